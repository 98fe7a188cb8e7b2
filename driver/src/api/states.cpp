#include <fmt/format.h>

#include "nerode/automata/convert.hpp"
#include "nerode/automata/questions.hpp"
#include "nerode/automaton.hpp"
#include "nerode/text/suggest.hpp"
#include "views.hpp"

namespace nerode {
namespace {

std::vector<std::string> names_of(const Names& names, const StateMask& chosen) {
    std::vector<std::string> listed;
    for (const State state : chosen.ids()) {
        if (chosen[state]) listed.push_back(names.of(state));
    }
    return listed;
}

/// Keeps the states that `choose(graph)` marks. A minimal DFA has none to lose.
template <class Choose>
Automaton with_states(const Automaton& automaton, Choose choose) {
    const AutomatonData& data = data_of(automaton);
    if (data.is_minimal()) return automaton;
    return data.with_graph([&](const auto& graph) {
        const StateMask chosen = choose(graph);
        return with_graph(data, keep_states(graph, chosen), keep_names(data.names(), chosen),
                          data.statistics);
    });
}

NamedDfa natural_dfa(const Automaton& automaton, const Options& options) {
    return view_dfa(automaton, natural_view(automaton), options);
}

}  // namespace

std::vector<std::string> reachable_states(const Automaton& automaton) {
    const auto [nfa, names] = as_named_nfa(data_of(automaton));
    return names_of(names, reachable(nfa));
}

std::vector<std::string> coreachable_states(const Automaton& automaton) {
    const auto [nfa, names] = as_named_nfa(data_of(automaton));
    return names_of(names, coreachable(nfa));
}

std::vector<std::string> epsilon_closure(const Automaton& automaton, std::string_view state) {
    const auto [nfa, names] = as_named_nfa(data_of(automaton));
    for (const State each : nfa.states()) {
        if (names.of(each) != state) continue;
        StateMask is_member(nfa.size());
        for (const State member : epsilon_closure(nfa, {&each, 1})) is_member[member] = true;
        return names_of(names, is_member);
    }
    throw Error{Failure::input, fmt::format("no state is named {}", cite(state))};
}

Automaton remove_unreachable(const Automaton& automaton, const Options& /*options*/) {
    return with_states(automaton, [](const auto& graph) { return reachable(graph); });
}

Automaton remove_dead(const Automaton& automaton, const Options& /*options*/) {
    return with_states(automaton, [](const auto& graph) { return coreachable(graph); });
}

Automaton remove_epsilon(const Automaton& automaton, const Options& options) {
    const AutomatonData& data = data_of(automaton);
    if (data.nfa() == nullptr) return automaton;
    // Which of several rules wins depends on what follows, so none of them can be dropped yet.
    const auto kept = data.from_rules() != nullptr ? ClosureLabels::all : ClosureLabels::least;
    return with_graph(data, remove_epsilon(*data.nfa(), Budget{options}, kept), data.names(),
                      data.statistics);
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
