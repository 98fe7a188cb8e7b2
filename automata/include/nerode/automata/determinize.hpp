#pragma once

#include <optional>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/dfa.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/automata/trace.hpp"

namespace nerode {

/// Makes a DFA by the subset construction (Rabin and Scott, 1959).
///
/// A DFA state is the set of NFA states that some word leads to, closed under empty moves. Only the
/// sets that a start reaches are built, breadth-first; n NFA states can still give 2^n of them.
[[nodiscard]] Dfa determinize(const Nfa& nfa, const Budget& budget = {},
                              const Resolver& resolve = least_label, Trace* trace = nullptr);

/// The same, but it gives up once the subsets have more than `most_members` in all.
[[nodiscard]] std::optional<Dfa> determinize_if_small(const Nfa& nfa, std::size_t most_members,
                                                      const Budget& budget,
                                                      const Resolver& resolve);

}  // namespace nerode
