// Three NFAs without empty moves, all read off the sets of positions.hpp.
//
// - Glushkov's (1961; Berry and Sethi, 1986), which Watson (1995) calls left-biased: a start, and a
//   state for having just read each position.
// - Its right-biased mirror: a final state, and a state for being about to read each position.
// - Antimirov's (1996), whose states are the partial derivatives of the regex. It is Glushkov's
//   with the positions of equal continuation merged (Champarnaud and Ziadi, 2002).
//
// For n positions each has at most n + 1 states, apart from those inside a character, and up to n²
// moves. Assertions, `(?~...)` and trailing context still need empty moves.

#include "construction/position_automata.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "nerode/frontend/positions.hpp"

namespace nerode {
namespace {

struct Fragment {
    StateSet starts;
    StateSet finals;
};

class PositionAutomaton {
public:
    PositionAutomaton(GuardedNfaBuilder& builder, NodeId regex)
        : builder_{builder}, sets_{position_sets(builder.syntax(), regex, builder.budget())} {}

    Fragment glushkov() {
        const State start = builder_.add_state();
        for (const Position position : sets_.positions.ids()) add_state_for(position);
        return enter_positions_from(start);
    }

    Fragment antimirov() {
        const State start = builder_.add_state();
        std::map<Continuation, State> known{{sets_.whole, start}};
        for (const Position position : sets_.positions.ids()) {
            const auto [same, is_new] = known.try_emplace(sets_.positions[position].after);
            if (is_new) {
                same->second = add_state_for(position);
            } else {
                states_.add(same->second);
            }
        }
        return enter_positions_from(start);
    }

    Fragment reverse_glushkov() {
        const State final = builder_.add_state();
        for (const Position position : sets_.positions.ids()) add_state_for(position);
        for (const Position position : sets_.positions.ids()) {
            StateSet targets = states_of(sets_.positions[position].follow);
            if (std::ranges::binary_search(sets_.last, position)) targets.push_back(final);
            builder_.add_leaf({&states_[position], 1}, sets_.positions[position].leaf, targets);
        }
        return {with_if_nullable(final, states_of(sets_.first)), {final}};
    }

private:
    State add_state_for(Position position) {
        const State state = builder_.add_state();
        states_.add(state);
        const auto [chain, rank] = sets_.positions[position].subsumption;
        if (chain != Chain::none) {
            auto& subsumptions = builder_.nfa().subsumptions;
            subsumptions.resize(builder_.size());
            subsumptions[state] = {
                chains_.try_emplace(chain, id_at<Chain>(index(state))).first->second, rank};
        }
        return state;
    }

    /// Each position is read on the way into its state.
    Fragment enter_positions_from(State start) {
        std::map<std::pair<State, NodeId>, std::set<State>> sources;
        const auto enter = [&](State source, const Positions& next) {
            for (const Position position : next) {
                sources[{states_[position], sets_.positions[position].leaf}].insert(source);
            }
        };
        enter(start, sets_.first);
        for (const Position position : sets_.positions.ids()) {
            enter(states_[position], sets_.positions[position].follow);
        }
        for (const auto& [way_in, from] : sources) {
            builder_.add_leaf(StateSet{from.begin(), from.end()}, way_in.second,
                              {&way_in.first, 1});
        }
        return {{start}, with_if_nullable(start, states_of(sets_.last))};
    }

    [[nodiscard]] StateSet states_of(const Positions& positions) const {
        StateSet states;
        for (const Position position : positions) states.push_back(states_[position]);
        return states;
    }

    [[nodiscard]] StateSet with_if_nullable(State state, StateSet states) const {
        if (sets_.is_nullable) states.insert(states.begin(), state);
        return states;
    }

    GuardedNfaBuilder& builder_;
    PositionSets sets_;
    IdVector<Position, State> states_;
    std::map<Chain, Chain> chains_;  // each is numbered for its first state
};

Fragment fragment_of(GuardedNfaBuilder& builder, NodeId regex, Construction construction) {
    PositionAutomaton automaton{builder, regex};
    switch (construction) {
        case Construction::reverse_glushkov: return automaton.reverse_glushkov();
        case Construction::antimirov: return automaton.antimirov();
        default: return automaton.glushkov();
    }
}

Fragment fragment_of(GuardedNfaBuilder& builder, const Goal& goal, Construction construction) {
    if (goal.dfa != nullptr) {
        Fragment copy{{builder.add_state()}, {builder.add_state()}};
        builder.add_copy(copy.starts, *goal.dfa, copy.finals);
        return copy;
    }
    const std::size_t first_state = builder.size();
    const std::size_t first_read = builder.nfa().reads.size();
    Fragment whole = fragment_of(builder, goal.pattern.head, construction);
    if (goal.head == Goal::Head::not_empty) {
        // Only reading a byte leads from the first copy of the head to a second.
        builder.shift_reads(first_read, builder.nfa().reads.size(), builder.size() - first_state);
        whole.finals = fragment_of(builder, goal.pattern.head, construction).finals;
    }
    if (!goal.pattern.tail) return whole;

    const Fragment tail = fragment_of(builder, *goal.pattern.tail, construction);
    const State between = builder.add_state();
    for (const State state : whole.finals) builder.nfa().epsilon_moves.push_back({state, between});
    for (const State state : tail.starts) builder.nfa().epsilon_moves.push_back({between, state});
    return {whole.starts, tail.finals};
}

}  // namespace

void add_position_entry(GuardedNfaBuilder& nfa, const std::vector<Goal>& goals,
                        Construction construction) {
    StateSet entry;
    for (const Goal& goal : goals) {
        nfa.begin(goal.rule);
        const auto [starts, finals] = fragment_of(nfa, goal, construction);
        entry.insert(entry.end(), starts.begin(), starts.end());
        for (const State state : finals) nfa.nfa().rules[state] = goal.rule;
    }
    nfa.nfa().entries.push_back(std::move(entry));
}

}  // namespace nerode
