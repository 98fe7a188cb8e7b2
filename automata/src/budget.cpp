#include "nerode/automata/budget.hpp"

#include <fmt/format.h>

#include "nerode/error.hpp"

namespace nerode {
namespace {

std::string format_size(std::size_t bytes) {
    std::string_view unit = "bytes";
    for (const char* larger : {"KB", "MB", "GB"}) {
        if (bytes == 0 || bytes % 1024 != 0) break;
        bytes /= 1024;
        unit = larger;
    }
    return fmt::format("{} {}", bytes, unit);
}

}  // namespace

void Budget::report(const Progress& progress) const {
    if (on_progress_ == nullptr || !*on_progress_ || (*on_progress_)(progress)) return;
    throw Error{Failure::cancelled, "the work was cancelled"};
}

void Budget::refuse(std::string_view work) const {
    throw Error{Failure::limit,
                fmt::format("{} needs more than the memory limit of {}", work, format_size(limit_)),
                help("raise the limit with --max-memory")};
}

std::string Budget::help(std::string_view how_to_raise) const {
    return fmt::format("{}{}{}", advice_, advice_.empty() ? "" : ", or ", how_to_raise);
}

void Effort::report() {
    const std::size_t bytes = std::max(budget_.limit_, default_max_memory);
    if (steps_ / steps_per_byte > bytes) {
        throw Error{Failure::limit,
                    fmt::format("{} needs more work than a memory limit of {} allows", work_,
                                format_size(bytes)),
                    budget_.help("raise the limit with --max-memory, which allows more work too")};
    }
    next_report_ = steps_ + steps_between_reports;
    budget_.report({work_, steps_});
}

}  // namespace nerode
