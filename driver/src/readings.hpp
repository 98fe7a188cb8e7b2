// An automaton with the starts, labels and names that people see.
#pragma once

#include "data.hpp"

namespace nerode {

/// Which of its two meanings an automaton is taken in.
enum class Reading {
    /// The texts that match as a whole, in the initial mode.
    language,
    /// The token that each text is, in each mode and context. Starts and labels have names.
    tokens,
};

/// `tokens` for what has named tokens, several regexes, or trailing context.
[[nodiscard]] Reading natural_reading(const Automaton& automaton);

// These throw for the language of rules with trailing context, which have none.

/// At the stage that it has reached.
[[nodiscard]] NamedNfa read_nfa(const Automaton& automaton, Reading reading,
                                const Options& options);
/// Determinized, if it was not. A minimal one stays minimal.
[[nodiscard]] NamedDfa read_dfa(const Automaton& automaton, Reading reading,
                                const Options& options);

/// Throws if one reads names and the other comes from rules.
void require_combinable(const Automaton& left, const Automaton& right);

/// Brings automata over bytes and over characters to one unit: characters if they allow it.
void unify_units(NamedDfa& left, NamedDfa& right, const Options& options);

}  // namespace nerode
