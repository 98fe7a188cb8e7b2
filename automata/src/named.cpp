#include "nerode/automata/named.hpp"

#include <algorithm>
#include <unordered_map>

#include "nerode/automata/convert.hpp"

namespace nerode {

void Names::make_distinct() {
    std::unordered_map<std::string, std::size_t> uses;
    for (std::string& name : states) {
        while (const std::size_t earlier = uses[name]++) {
            name += earlier == 1 ? "'" : '\'' + std::to_string(earlier);
        }
    }
}

NamedNfa as_characters(NamedNfa nfa, const Budget& budget) {
    if (nfa.automaton.alphabet().unit() != Unit::byte) return nfa;
    auto decoded = to_characters(nfa.automaton, budget);
    if (!decoded) return nfa;
    StateMask is_kept(nfa.automaton.size());
    for (const State state : decoded->originals) is_kept[state] = true;
    return {std::move(decoded->nfa), keep_names(nfa.names, is_kept)};
}

NamedDfa as_characters(const NamedDfa& dfa, const Budget& budget) {
    if (dfa.automaton.alphabet().unit() != Unit::byte) return dfa;
    NamedNfa nfa = as_characters(NamedNfa{as_nfa(dfa.automaton), dfa.names}, budget);
    return {as_dfa(nfa.automaton, budget).value(), std::move(nfa.names)};
}

NamedNfa with_start_states(NamedNfa nfa) {
    if (std::ranges::count(nfa.automaton.starts(), StateSet{}) == 0) return nfa;

    NfaBuilder copy{nfa.automaton};
    const State dead = copy.add_state();
    for (const StateSet& start : nfa.automaton.starts()) {
        copy.add_start(start.empty() ? StateSet{dead} : start);
    }
    if (!nfa.names.states.empty()) nfa.names.states.add("dead");
    nfa.names.make_distinct();
    return {std::move(copy).build(nfa.automaton.alphabet()), std::move(nfa.names)};
}

Names keep_names(const Names& names, const StateMask& chosen) {
    Names kept = names.without_states();
    for (const State state : names.states.ids()) {
        if (chosen[state]) kept.states.add(names.states[state]);
    }
    return kept;
}

}  // namespace nerode
