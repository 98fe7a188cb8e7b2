#include "nerode/automata/budget.hpp"

#include <fmt/format.h>

#include "nerode/automata/error.hpp"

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

void Budget::refuse(std::string_view work) const {
    throw Error{Failure::limit,
                fmt::format("{} needs more than the memory limit of {}", work, format_size(limit_)),
                fmt::format("{}{}raise the limit with --max-memory", advice_,
                            advice_.empty() ? "" : ", or ")};
}

}  // namespace nerode
