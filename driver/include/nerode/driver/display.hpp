// Forms of a named automaton that are easier on people.
#pragma once

#include "nerode/automata/budget.hpp"
#include "nerode/automata/named.hpp"
#include "nerode/automata/trim.hpp"

namespace nerode {

/// Over characters, if the automaton is over bytes and reads only UTF-8. Otherwise as it is.
[[nodiscard]] NamedNfa as_characters(NamedNfa nfa, const Budget& budget);
[[nodiscard]] NamedDfa as_characters(const NamedDfa& dfa, const Budget& budget);

/// Gives the starts that accept nothing a state, since a table or a picture needs one to point at.
[[nodiscard]] NamedNfa with_start_states(NamedNfa nfa);

/// The names that are left after `keep_states`.
[[nodiscard]] Names keep_names(const Names& names, const StateMask& chosen);

template <class Automaton>
[[nodiscard]] Named<Automaton> keep_states(const Named<Automaton>& named, const StateMask& chosen) {
    return {keep_states(named.automaton, chosen), keep_names(named.names, chosen)};
}

}  // namespace nerode
