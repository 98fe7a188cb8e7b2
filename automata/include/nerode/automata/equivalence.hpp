#pragma once

#include <optional>

#include "nerode/automata/dfa.hpp"
#include "nerode/automata/witness.hpp"

namespace nerode {

/// A shortest word that two DFAs give different labels, if there is one.
/// They must have the same alphabet and as many starts.
///
/// Hopcroft and Karp (1971): assume that the starts are equivalent, and so their successors,
/// keeping the assumptions in a union-find. Each pair visited joins two sets, so the cost is almost
/// linear.
[[nodiscard]] std::optional<Witness> find_difference(const Dfa& left, const Dfa& right);

}  // namespace nerode
