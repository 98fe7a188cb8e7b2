#include <fmt/format.h>

#include <array>

#include "nerode/automata/checks.hpp"
#include "nerode/error.hpp"
#include "nerode/text/quote.hpp"

namespace nerode {

void require_no_fault(const std::optional<Fault>& fault) {
    if (!fault) return;
    constexpr std::array stages{"Thompson's construction", "the subset construction", "trimming",
                                "minimization", "table packing"};
    const std::string from = fault->start == 0 ? "" : fmt::format(" from start {}", fault->start);
    throw Error{Failure::check,
                fmt::format("{} failed its check: after {}{}, {}", stages[index(fault->stage)],
                            quote(fault->example), from, fault->problem),
                "this is a fault in nerode, not in your source; please report it with the source"};
}

}  // namespace nerode
