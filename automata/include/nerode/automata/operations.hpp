// Operations on languages. Each reads an automaton as an acceptor: any label but `none` accepts,
// and only the first start counts. Two operands may have different alphabets, as `join` allows.
#pragma once

#include "nerode/automata/budget.hpp"
#include "nerode/automata/dfa.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/automata/trace.hpp"

namespace nerode {

/// Sends every missing move to a trap state, which is added last if one is needed.
/// Unlike the rest, this keeps labels and starts.
[[nodiscard]] Dfa complete(const Dfa& dfa);
/// The words over the DFA's own alphabet that it rejects. `widen` it first for a larger one.
[[nodiscard]] Dfa complement(const Dfa& dfa);
/// Every prefix of an accepted word. The states stay as they are.
[[nodiscard]] Dfa prefix_closure(const Dfa& dfa);

/// The states keep their numbers.
[[nodiscard]] Nfa reverse(const Nfa& nfa);
/// The states of `first`, then those of `second`.
[[nodiscard]] Nfa concatenate(const Nfa& first, const Nfa& second);
/// Adds one state, the new start.
[[nodiscard]] Nfa star(const Nfa& nfa);

struct Product {
    Dfa dfa;
    IdVector<State, StatePair> pairs;  ///< The operands' states; either may be dead.
};

// These run both operands at once, and so build at most a state for each pair (Rabin and Scott,
// 1959).
[[nodiscard]] Product unite(const Dfa& left, const Dfa& right, const Budget& budget = {});
[[nodiscard]] Product intersect(const Dfa& left, const Dfa& right, const Budget& budget = {});
[[nodiscard]] Product subtract(const Dfa& left, const Dfa& right, const Budget& budget = {});
/// Synchronous composition: both move on a symbol that both alphabets have, and one alone on its
/// own.
[[nodiscard]] Product synchronize(const Dfa& left, const Dfa& right, const Budget& budget = {});

}  // namespace nerode
