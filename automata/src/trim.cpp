#include "nerode/automata/trim.hpp"

#include <algorithm>

#include "nerode/automata/hash_interner.hpp"
#include "nerode/automata/operations.hpp"
#include "predecessors.hpp"
#include "prefetch.hpp"

namespace nerode {
namespace {

State end_of(State target) {
    return target;
}
State end_of(Move move) {
    return move.target;
}
State end_of(Predecessors::Arrival arrival) {
    return arrival.source;
}

struct IgnoreStep {
    void operator()(State /*state*/, State /*neighbour*/) const {}
};

/// Marks `seeds` and all that they lead to, breadth-first. `neighbours(state)` is a span of what
/// one step leads to. `on_step(state, neighbour)` sees every step.
template <class Neighbours, class OnStep = IgnoreStep>
StateMask flood(std::size_t size, const std::vector<State>& seeds, Neighbours neighbours,
                OnStep on_step = {}) {
    StateMask marked(size);
    // A state is written in any case and kept only if new: that branch would be unpredictable.
    std::vector<State> queue(size + 1);
    std::size_t count = 0;
    const auto visit = [&](State state) {
        if (state == State::dead) return;
        queue[count] = state;
        count += marked[state] ? 0U : 1U;
        marked[state] = true;
    };
    for (const State seed : seeds) visit(seed);
    for (std::size_t done = 0; done < count; ++done) {
        prefetch(neighbours(queue[std::min(done + prefetch_distance, count - 1)]).data());
        for (const auto& each : neighbours(queue[done])) {
            on_step(queue[done], end_of(each));
            visit(end_of(each));
        }
    }
    return marked;
}

template <class Automaton>
std::vector<State> accepting_states(const Automaton& automaton) {
    std::vector<State> accepting;
    for (const State state : automaton.states()) {
        if (automaton.label(state) != Label::none) accepting.push_back(state);
    }
    return accepting;
}

StateMask both(StateMask one, const StateMask& other) {
    for (const State state : one.ids()) one[state] = one[state] && other[state];
    return one;
}

/// The new number of each chosen state, and `dead` for the others.
IdVector<State, State> numbers_of(const StateMask& chosen) {
    IdVector<State, State> numbers(chosen.size(), State::dead);
    std::size_t count = 0;
    for (const State state : chosen.ids()) {
        if (chosen[state]) numbers[state] = id_at<State>(count++);
    }
    return numbers;
}

/// Chains are numbered anew, since they must stay below the number of states.
IdVector<State, Subsumption> kept_subsumptions(const Nfa& nfa, const StateMask& chosen) {
    IdVector<State, Subsumption> kept;
    HashInterner<Chain, Chain> chains;
    for (const State state : nfa.subsumptions().ids()) {
        const auto [chain, rank] = nfa.subsumptions()[state];
        if (chosen[state]) kept.add({chain == Chain::none ? chain : chains.intern(chain), rank});
    }
    return kept;
}

}  // namespace

StateMask reachable(const Dfa& dfa) {
    return reachable(dfa, dfa.starts());
}

StateMask reachable(const Dfa& dfa, const std::vector<State>& seeds) {
    return flood(dfa.size(), seeds, [&](State state) { return dfa.row(state); });
}

StateMask coreachable(const Dfa& dfa) {
    const Predecessors predecessors{dfa};
    return flood(dfa.size(), accepting_states(dfa),
                 [&](State state) { return predecessors.of(state); });
}

StateMask useful(const Dfa& dfa) {
    return both(reachable(dfa), coreachable(dfa));
}

Dfa keep_states(const Dfa& dfa, const StateMask& chosen) {
    const auto count = static_cast<std::size_t>(std::count(chosen.begin(), chosen.end(), true));
    if (count == dfa.size()) return dfa;
    const IdVector<State, State> numbers = numbers_of(chosen);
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

Dfa trim(const Dfa& dfa) {
    return keep_states(dfa, useful(dfa));
}

StateMask reachable(const Nfa& nfa) {
    std::vector<State> starts;
    for (const StateSet& start : nfa.starts()) {
        starts.insert(starts.end(), start.begin(), start.end());
    }
    return flood(nfa.size(), starts, [&](State state) { return nfa.moves(state); });
}

StateMask coreachable(const Nfa& nfa) {
    return reachable(reverse(nfa));
}

StateMask useful(const Nfa& nfa) {
    return both(reachable(nfa), coreachable(nfa));
}

Nfa keep_states(const Nfa& nfa, const StateMask& chosen) {
    const IdVector<State, State> numbers = numbers_of(chosen);
    NfaBuilder kept;
    for (const State state : nfa.states()) {
        if (!chosen[state]) continue;
        const State copy = kept.add_state(nfa.label(state));
        for (const auto [symbol, target] : nfa.moves(state)) {
            if (chosen[target]) kept.add_move(copy, symbol, numbers[target]);
        }
    }
    for (StateSet start : nfa.starts()) {
        for (State& state : start) state = numbers[state];
        std::erase(start, State::dead);
        kept.add_start(std::move(start));
    }
    Nfa result = std::move(kept).build(nfa.alphabet());
    result.set_subsumptions(kept_subsumptions(nfa, chosen));
    return result;
}

Nfa trim(const Nfa& nfa) {
    return keep_states(nfa, useful(nfa));
}

IdVector<State, Label> nearest_labels(const Nfa& nfa) {
    IdVector<State, Label> labels;
    for (const State state : nfa.states()) labels.add(nfa.label(state));
    const Nfa backward = reverse(nfa);
    const auto inherit = [&](State state, State source) {
        if (labels[source] == Label::none) labels[source] = labels[state];
    };
    flood(
        nfa.size(), accepting_states(nfa), [&](State state) { return backward.moves(state); },
        inherit);
    return labels;
}

}  // namespace nerode
