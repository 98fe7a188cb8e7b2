// Building the two tools of a filter. Each fills in its own part.
#pragma once

#include "filter/prefix_dfa.hpp"
#include "nerode/backend/filter.hpp"

namespace nerode {

/// Gives a guess at what the probes cost, in cycles for each byte of text.
double add_probes(const PrefixDfa& prefixes, SearchFilter& filter);

enum class Extent { whole, cut_short };

/// The rows that do not fit into `max_cells` are replaced by a hit.
Extent add_unanchored_dfa(const Dfa& prefixes, std::size_t max_cells, SearchFilter& filter);

}  // namespace nerode
