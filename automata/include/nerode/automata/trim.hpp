// Reachability, and the removal of states that cannot matter. All take linear time, and the states
// that stay keep their order.
#pragma once

#include "nerode/automata/dfa.hpp"
#include "nerode/automata/nfa.hpp"

namespace nerode {

/// A yes or no for each state.
using StateMask = IdVector<State, bool>;

/// The states that some start leads to.
[[nodiscard]] StateMask reachable(const Dfa& dfa);
/// The states that `seeds` lead to, those included.
[[nodiscard]] StateMask reachable(const Dfa& dfa, const std::vector<State>& seeds);
/// The states that lead to a label other than `none`. The rest are dead.
[[nodiscard]] StateMask coreachable(const Dfa& dfa);
/// The states that are both.
[[nodiscard]] StateMask useful(const Dfa& dfa);

/// Keeps the chosen states. Moves to the others go missing.
[[nodiscard]] Dfa keep_states(const Dfa& dfa, const StateMask& chosen);

/// Removes unreachable and dead states.
[[nodiscard]] Dfa trim(const Dfa& dfa);

[[nodiscard]] StateMask reachable(const Nfa& nfa);
[[nodiscard]] StateMask coreachable(const Nfa& nfa);
[[nodiscard]] StateMask useful(const Nfa& nfa);
/// The states that stay must keep all the labels that they lead to, or `Subsumption` would not
/// hold.
[[nodiscard]] Nfa keep_states(const Nfa& nfa, const StateMask& chosen);
[[nodiscard]] Nfa trim(const Nfa& nfa);

/// For each state, the nearest label that it leads to; `none` if it is dead.
[[nodiscard]] IdVector<State, Label> nearest_labels(const Nfa& nfa);

}  // namespace nerode
