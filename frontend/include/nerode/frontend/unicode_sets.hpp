#pragma once

#include <vector>

#include "nerode/automata/range_set.hpp"

namespace nerode {

/// Each set that a Unicode property gives, once, as a pattern names it: `\p{Greek}`.
[[nodiscard]] std::vector<NamedSet> unicode_sets();

}  // namespace nerode
