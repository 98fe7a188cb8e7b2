#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

namespace nerode {

/// The memory that a job may use. Everything that can blow up takes one.
class Budget {
public:
    static constexpr std::size_t default_bytes = std::size_t{1} << 30;

    Budget() = default;
    explicit Budget(std::size_t bytes) : limit_{bytes} {}

    /// Throws a `Failure::limit` that names `work` unless `bytes` fit.
    void require(std::size_t bytes, std::string_view work) const {
        if (bytes > limit_ || held_ > limit_ - bytes) refuse(work);
    }

    /// What is left while the caller holds on to `bytes`.
    [[nodiscard]] Budget less(std::size_t bytes) const {
        Budget rest = *this;
        rest.held_ += bytes;
        return rest;
    }

    /// The same budget, or a smaller one, for work that is worth only so much.
    [[nodiscard]] Budget at_most(std::size_t bytes) const {
        Budget part = *this;
        part.limit_ = std::min(limit_, held_ + bytes);
        return part;
    }

    /// The same budget, whose refusals suggest `advice`, which must be a literal.
    [[nodiscard]] Budget advising(std::string_view advice) const {
        Budget copy = *this;
        copy.advice_ = advice;
        return copy;
    }

private:
    [[noreturn]] void refuse(std::string_view work) const;

    std::size_t limit_ = default_bytes;
    std::size_t held_ = 0;
    std::string_view advice_;
};

}  // namespace nerode
