#pragma once

#include <string>
#include <vector>

#include "nerode/automata/dfa.hpp"
#include "nerode/automata/nfa.hpp"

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

}  // namespace nerode
