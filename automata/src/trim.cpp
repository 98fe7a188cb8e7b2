#include "nerode/automata/trim.hpp"

#include "predecessors.hpp"

namespace nerode {
namespace {

/// Marks `seeds` and all that they lead to. `neighbours(state, visit)` visits one step's worth.
template <class Neighbours>
StateMask flood(std::size_t size, const std::vector<State>& seeds, Neighbours neighbours) {
    StateMask marked(size);
    std::vector<State> queue;
    const auto visit = [&](State state) {
        if (state == State::dead || marked[state]) return;
        marked[state] = true;
        queue.push_back(state);
    };
    for (const State seed : seeds) visit(seed);
    for (std::size_t done = 0; done < queue.size(); ++done) neighbours(queue[done], visit);
    return marked;
}

}  // namespace

StateMask reachable(const Dfa& dfa) {
    return flood(dfa.size(), dfa.starts(), [&](State state, auto visit) {
        for (const State target : dfa.row(state)) visit(target);
    });
}

StateMask coreachable(const Dfa& dfa) {
    std::vector<State> accepting;
    for (const State state : dfa.states()) {
        if (dfa.label(state) != Label::none) accepting.push_back(state);
    }
    const Predecessors predecessors{dfa};
    return flood(dfa.size(), accepting, [&](State state, auto visit) {
        for (const auto arrival : predecessors.of(state)) visit(arrival.source);
    });
}

StateMask useful(const Dfa& dfa) {
    StateMask both = reachable(dfa);
    const StateMask live = coreachable(dfa);
    for (const State state : dfa.states()) both[state] = both[state] && live[state];
    return both;
}

Dfa keep_states(const Dfa& dfa, const StateMask& chosen) {
    IdVector<State, State> numbers(dfa.size(), State::dead);
    std::size_t count = 0;
    for (const State state : dfa.states()) {
        if (chosen[state]) numbers[state] = id_at<State>(count++);
    }
    if (count == dfa.size()) return dfa;
    const auto renumber = [&](State state) {
        return state == State::dead ? state : numbers[state];
    };

    Dfa kept{dfa.alphabet()};
    kept.reserve(count);
    for (const State start : dfa.starts()) kept.add_start(renumber(start));
    for (const State state : dfa.states()) {
        if (!chosen[state]) continue;
        const State copy = kept.add_state(dfa.label(state));
        for (const Symbol symbol : dfa.symbols()) {
            kept.set_move(copy, symbol, renumber(dfa.next(state, symbol)));
        }
    }
    return kept;
}

Dfa remove_unreachable(const Dfa& dfa) {
    return keep_states(dfa, reachable(dfa));
}

Dfa remove_dead(const Dfa& dfa) {
    return keep_states(dfa, coreachable(dfa));
}

Dfa trim(const Dfa& dfa) {
    return keep_states(dfa, useful(dfa));
}

}  // namespace nerode
