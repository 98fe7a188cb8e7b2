#pragma once

#include <functional>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/dfa.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/automata/trace.hpp"

namespace nerode {

/// The DFA with the fewest states that gives every word the same label from every start.
/// It has no dead states, and is numbered breadth-first. Each minimizer is in src/minimizers.
[[nodiscard]] Dfa minimize(const Dfa& dfa, Minimizer minimizer = Minimizer::hopcroft,
                           const Budget& budget = {});

/// `minimize` without its trimming. `dfa` must have no dead states, or else be complete.
[[nodiscard]] Dfa merge_equivalent_states(const Dfa& dfa, Minimizer minimizer,
                                          const Budget& budget = {}, Trace* trace = nullptr);

/// Watson's algorithm, which asks `should_stop` before each pair of states that it tests.
/// Whenever it stops, the result is equivalent to `dfa` and no larger.
[[nodiscard]] Dfa minimize_until(const Dfa& dfa, const std::function<bool()>& should_stop,
                                 const Budget& budget = {});

/// Brzozowski's algorithm, straight from an NFA: the same as `minimize(determinize(nfa))`.
[[nodiscard]] Dfa brzozowski(const Nfa& nfa, const Budget& budget = {}, Trace* trace = nullptr);

}  // namespace nerode
