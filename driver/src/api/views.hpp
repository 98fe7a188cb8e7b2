// An `Automaton` in one of the two meanings of frontend/views.hpp.
#pragma once

#include "automaton_data.hpp"

namespace nerode {

enum class View { language, tokens };

/// `tokens` for what has named tokens, several regexes, or trailing context.
[[nodiscard]] View natural_view(const Automaton& automaton);

// These throw for the language of rules with trailing context, which have none.

/// At the stage that it has reached.
[[nodiscard]] NamedNfa view_nfa(const Automaton& automaton, View view, const Options& options);
/// Determinized, if it was not. A minimal one stays minimal.
[[nodiscard]] NamedDfa view_dfa(const Automaton& automaton, View view, const Options& options);

[[nodiscard]] bool has_trailing_context(const Automaton& automaton);

/// Throws if one reads names and the other comes from rules.
void require_combinable(const Automaton& left, const Automaton& right);

/// Brings automata over bytes and over characters to one unit: characters if they allow it.
void unify_units(NamedDfa& left, NamedDfa& right, const Options& options);

}  // namespace nerode
