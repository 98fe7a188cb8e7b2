#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>
#include "nerode/options.hpp"

namespace nerode {

/// The memory and the work that a job may use. Everything that can blow up takes one.
class Budget {
public:
    Budget() = default;
    explicit Budget(std::size_t bytes) : limit_{bytes} {}
    /// The options must outlive the budget.
    explicit Budget(const Options& options)
        : limit_{options.max_memory}, on_progress_{&options.on_progress} {}

    /// Tells whoever watches, and throws a `Failure::cancelled` if they say stop.
    void report(const Progress& progress) const;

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
    friend class Effort;

    [[noreturn]] void refuse(std::string_view work) const;
    [[nodiscard]] std::string help(std::string_view how_to_raise) const;

    std::size_t limit_ = default_max_memory;
    std::size_t held_ = 0;
    std::string_view advice_;
    const decltype(Options::on_progress)* on_progress_ = nullptr;
};

/// What one run of an algorithm has used. Memory alone does not bound one that is quadratic, so it
/// counts steps too, and reports them as progress. Counting keeps a refusal the same on every
/// machine. Algorithms weigh their steps so that one takes about a nanosecond.
class Effort {
public:
    /// The steps that each byte of the memory limit allows, or of its default if that is more.
    static constexpr std::size_t steps_per_byte = 4;

    /// `work` names the algorithm in messages, and must be a literal.
    Effort(const Budget& budget, std::string_view work) : budget_{budget}, work_{work} {}

    void hold(std::size_t bytes) const { budget_.require(bytes, work_); }
    void spend(std::size_t steps) {
        steps_ += steps;
        if (steps_ >= next_report_) report();
    }

private:
    static constexpr std::size_t steps_between_reports = 10'000'000;

    void report();

    Budget budget_;
    std::string_view work_;
    std::size_t steps_ = 0;
    std::size_t next_report_ = steps_between_reports;
};

}  // namespace nerode
