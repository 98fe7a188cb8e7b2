#include <fmt/format.h>

#include "nerode/automata/convert.hpp"
#include "nerode/automata/questions.hpp"
#include "nerode/automaton.hpp"
#include "nerode/driver/display.hpp"
#include "nerode/text/suggest.hpp"
#include "readings.hpp"

namespace nerode {
namespace {

/// As it stands, with the starts and the labels of the pipeline if it comes from rules.
NamedNfa graph_of(const Automaton& automaton) {
    const AutomatonData& data = data_of(automaton);
    return data.nfa() != nullptr ? *data.nfa()
                                 : NamedNfa{as_nfa(data.dfa().automaton), data.dfa().names};
}

std::vector<std::string> names_of(const Names& names, const StateMask& chosen) {
    std::vector<std::string> listed;
    for (const State state : chosen.ids()) {
        if (chosen[state]) listed.push_back(names.of(state));
    }
    return listed;
}

/// The result is one like a file's, so its states need not suit the checks against rules.
template <class Edit>
Automaton edited(const Automaton& automaton, const Options& options, Edit edit) {
    const NamedNfa nfa = read_nfa(automaton, natural_reading(automaton), options);
    return automaton_of({.graph = edit(nfa), .is_about_text = data_of(automaton).is_about_text});
}

NamedDfa natural_dfa(const Automaton& automaton, const Options& options) {
    return read_dfa(automaton, natural_reading(automaton), options);
}

}  // namespace

std::vector<std::string> reachable_states(const Automaton& automaton) {
    const auto [nfa, names] = graph_of(automaton);
    return names_of(names, reachable(nfa));
}

std::vector<std::string> coreachable_states(const Automaton& automaton) {
    const auto [nfa, names] = graph_of(automaton);
    return names_of(names, coreachable(nfa));
}

std::vector<std::string> epsilon_closure(const Automaton& automaton, std::string_view state) {
    const auto [nfa, names] = graph_of(automaton);
    for (const State each : nfa.states()) {
        if (names.of(each) != state) continue;
        StateMask is_member(nfa.size());
        for (const State member : epsilon_closure(nfa, {&each, 1})) is_member[member] = true;
        return names_of(names, is_member);
    }
    throw Error{Failure::input, fmt::format("no state is named {}", cite(state))};
}

Automaton remove_unreachable(const Automaton& automaton, const Options& options) {
    return edited(automaton, options,
                  [](const NamedNfa& nfa) { return keep_states(nfa, reachable(nfa.automaton)); });
}

Automaton remove_dead(const Automaton& automaton, const Options& options) {
    return edited(automaton, options,
                  [](const NamedNfa& nfa) { return keep_states(nfa, coreachable(nfa.automaton)); });
}

Automaton remove_epsilon(const Automaton& automaton, const Options& options) {
    return edited(automaton, options, [&](const NamedNfa& nfa) {
        return NamedNfa{remove_epsilon(nfa.automaton, Budget{options}), nfa.names};
    });
}

bool is_complete(const Automaton& automaton, const Options& options) {
    return is_complete(natural_dfa(automaton, options).automaton);
}

bool is_minimal(const Automaton& automaton, const Options& options) {
    return is_minimal(natural_dfa(automaton, options).automaton, Budget{options});
}

bool are_isomorphic(const Automaton& left, const Automaton& right, const Options& options) {
    require_combinable(left, right);
    NamedDfa one = natural_dfa(left, options);
    NamedDfa other = natural_dfa(right, options);
    unify_units(one, other, options);
    return one.names.starts == other.names.starts && one.names.labels == other.names.labels &&
           are_isomorphic(one.automaton, other.automaton);
}

}  // namespace nerode
