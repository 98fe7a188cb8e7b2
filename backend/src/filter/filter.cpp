#include "nerode/backend/filter.hpp"

#include <algorithm>

#include "filter/tools.hpp"

namespace nerode {

SearchFilter build_filter(const PackedTables& tables, std::size_t max_bytes) {
    // Past these, a filter would take long to build, and the cache would not hold it.
    constexpr std::size_t most_states = 32768;
    constexpr std::size_t most_cells = std::size_t{1} << 22U;
    const PrefixDfa prefixes = prefix_dfa(tables, std::min(most_states, max_bytes / 32));
    const Dfa& dfa = prefixes.dfa;

    SearchFilter filter;
    const double cost_of_probes = add_probes(prefixes, filter);
    const std::size_t max_cells = std::min(most_cells, max_bytes / sizeof(filter.moves[0]));
    // In cycles for each byte, with no lanes yet. A DFA that is cut short often hits in vain.
    const double cost_of_dfa = add_unanchored_dfa(dfa, max_cells, filter) == Extent::whole ? 4 : 40;
    filter.prefers_probes = cost_of_probes < cost_of_dfa;
    filter.is_anchored = std::ranges::all_of(dfa.row(PrefixDfa::before), [&](State start) {
        return std::ranges::count(dfa.row(start), State::dead) == std::ssize(dfa.row(start));
    });
    return filter;
}

}  // namespace nerode
