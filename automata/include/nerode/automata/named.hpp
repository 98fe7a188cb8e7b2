// Automata with the names that files and people give their states, starts and labels.
#pragma once

#include <string>
#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/dfa.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/automata/trim.hpp"

namespace nerode {

/// What files and people call the parts of an automaton.
struct Names {
    IdVector<State, std::string> states{};  ///< Empty for q0, q1, ...
    std::vector<std::string> starts{};      ///< Empty for a single start with no name.
    IdVector<Label, std::string> labels{};  ///< Empty for a plain acceptor.

    [[nodiscard]] std::string of(State state) const {
        return states.empty() ? 'q' + std::to_string(index(state)) : states[state];
    }

    [[nodiscard]] Names without_states() const { return {{}, starts, labels}; }
    /// Of states that share a name, calls the second `name'` and the third `name'2`.
    void make_distinct();
};

template <class Automaton>
struct Named {
    Automaton automaton;
    Names names{};
};

using NamedNfa = Named<Nfa>;
using NamedDfa = Named<Dfa>;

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
