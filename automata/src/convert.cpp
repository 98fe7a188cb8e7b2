#include "nerode/automata/convert.hpp"

#include <algorithm>

#include "closure.hpp"

namespace nerode {

Nfa as_nfa(const Dfa& dfa) {
    NfaBuilder nfa;
    for (const State state : dfa.states()) {
        nfa.add_state(dfa.label(state));
        for (const Symbol symbol : dfa.symbols()) {
            const State target = dfa.next(state, symbol);
            if (target != State::dead) nfa.add_move(state, symbol, target);
        }
    }
    for (const State start : dfa.starts()) {
        nfa.add_start(start == State::dead ? StateSet{} : StateSet{start});
    }
    return std::move(nfa).build(dfa.alphabet());
}

std::optional<Dfa> as_dfa(const Nfa& nfa, const Budget& budget) {
    Dfa dfa{nfa.alphabet()};
    for (const StateSet& start : nfa.starts()) {
        if (start.size() > 1) return std::nullopt;
        dfa.add_start(start.empty() ? State::dead : start.front());
    }
    const auto compete = [](Move one, Move other) {
        return one.symbol == other.symbol && one.target != other.target;
    };
    for (const State state : nfa.states()) {
        const auto moves = nfa.moves(state);
        if (!nfa.empty_moves(state).empty() ||
            std::ranges::adjacent_find(moves, compete) != moves.end()) {
            return std::nullopt;
        }
    }
    budget.require(nfa.size() * (nfa.alphabet().size() + 1) * sizeof(State), "the table of moves");
    dfa.reserve(nfa.size());
    for (const State state : nfa.states()) {
        dfa.add_state(nfa.label(state));
        for (const auto [symbol, target] : nfa.moves(state)) dfa.set_move(state, symbol, target);
    }
    return dfa;
}

StateSet epsilon_closure(const Nfa& nfa, std::span<const State> states) {
    return Closure{nfa}.of(states);
}

}  // namespace nerode
