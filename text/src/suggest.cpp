#include "nerode/text/suggest.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <vector>
#include "nerode/text/strings.hpp"

namespace nerode {
namespace {

constexpr std::size_t longest_name = 60;

/// The fewest insertions, deletions, changes and swaps of neighbours between two names
/// (optimal string alignment, after Wagner and Fischer, 1974). Quadratic, and names are short.
std::size_t edit_distance(std::string_view one, std::string_view other) {
    const std::size_t width = other.size() + 1;
    std::vector<std::size_t> table((one.size() + 1) * width);
    const auto cost = [&](std::size_t i, std::size_t j) -> auto& {
        return table[i * width + j];
    };
    const auto same = [&](std::size_t i, std::size_t j) { return one[i - 1] == other[j - 1]; };
    for (std::size_t i = 0; i <= one.size(); ++i) {
        for (std::size_t j = 0; j <= other.size(); ++j) {
            cost(i, j) = i + j;
            if (i == 0 || j == 0) continue;
            cost(i, j) = std::min({cost(i - 1, j) + 1, cost(i, j - 1) + 1,
                                   cost(i - 1, j - 1) + (same(i, j) ? 0 : 1)});
            if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j)) {
                cost(i, j) = std::min(cost(i, j), cost(i - 2, j - 2) + 1);
            }
        }
    }
    return table.back();
}

}  // namespace

std::string suggest(std::string_view name, std::span<const std::string> candidates) {
    if (name.size() > longest_name) return {};
    const std::size_t most_edits = std::max<std::size_t>(name.size() / 3, 1);
    std::size_t least_cost = 2 * (most_edits + 1);
    std::string help;
    for (const std::string& candidate : candidates) {
        if (candidate.size() > name.size() + most_edits) continue;
        // Among equals, a wrong letter is likelier than a missing or an extra one.
        const std::size_t cost = 2 * edit_distance(lower_case(name), lower_case(candidate)) +
                                 (candidate.size() == name.size() ? 0 : 1);
        if (cost >= least_cost) continue;
        least_cost = cost;
        help = fmt::format("did you mean {}?", cite(candidate));
    }
    return help;
}

std::string cite(std::string_view name) {
    return fmt::format("'{}{}'", name.substr(0, longest_name),
                       name.size() > longest_name ? "..." : "");
}

}  // namespace nerode
