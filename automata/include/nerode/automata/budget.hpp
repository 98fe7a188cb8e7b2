#pragma once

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
    void require(std::size_t bytes, std::string_view work, std::string_view advice = {}) const {
        if (bytes > limit_ || held_ > limit_ - bytes) refuse(work, advice);
    }

    /// What is left while the caller holds on to `bytes`.
    [[nodiscard]] Budget less(std::size_t bytes) const {
        Budget rest = *this;
        rest.held_ += bytes;
        return rest;
    }

private:
    [[noreturn]] void refuse(std::string_view work, std::string_view advice) const;

    std::size_t limit_ = default_bytes;
    std::size_t held_ = 0;
};

}  // namespace nerode
