// Other forms of an automaton, for the same language.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/dfa.hpp"
#include "nerode/automata/nfa.hpp"

namespace nerode {

/// These two keep the states and their numbers.
[[nodiscard]] Nfa as_nfa(const Dfa& dfa);
/// Nothing unless `nfa` is deterministic as it stands.
[[nodiscard]] std::optional<Dfa> as_dfa(const Nfa& nfa, const Budget& budget = {});

/// The states that empty moves lead to from `states`, those included.
[[nodiscard]] StateSet epsilon_closure(const Nfa& nfa, std::span<const State> states);

/// What becomes of the labels of a closure, since a state has only one.
enum class ClosureLabels {
    least,  ///< The others are dropped, and no state is added.
    all,    ///< Each of the others has a new state without moves, which is entered alongside.
};

/// Gives each state the moves and the least label of its closure. The moves can grow quadratically.
[[nodiscard]] Nfa remove_epsilon(const Nfa& nfa, const Budget& budget = {},
                                 ClosureLabels kept = ClosureLabels::least);

/// Reads each character as its UTF-8 bytes. The states keep their numbers, and new ones follow.
[[nodiscard]] Nfa to_bytes(const Nfa& characters, const Budget& budget = {});

struct CharacterNfa {
    Nfa nfa;
    IdVector<State, State> originals;  ///< The states that lie between characters.
};

/// The inverse of `to_bytes`; nothing if the automaton can read what is not UTF-8.
[[nodiscard]] std::optional<CharacterNfa> to_characters(const Nfa& bytes,
                                                        const Budget& budget = {});

}  // namespace nerode
