// Chooses default rows (Aho, Sethi and Ullman, section 3.9), by clustering.
//
// States that are alike send most of their moves to one target: all the prefixes of keywords go to
// the state for names. So a round groups the states by the commonest target among their exceptions,
// and lets each group vote on a row, column by column. The row is kept if the exceptions that it
// spares take more room than it does. States that still have many meet again in the next round.
//
// That leaves states whose targets are their own, as along `[a-z]{1,63}`. Such states can share the
// shape of their rows instead.
//
// compact.hpp does a like job for the engine, whose steps must have no branch. Its form holds at
// most 255 columns and 256 default rows, and no shapes, which is too little for real lex files.
//
// A round sorts the exceptions of each state, and is otherwise linear in the size of the DFA.

#include "lex/default_rows.hpp"

#include <algorithm>
#include <map>

namespace nerode {
namespace {

using StateGroup = std::vector<State>;

constexpr std::size_t most_rounds = 12;

std::size_t count_differences(std::span<const State> one, std::span<const State> other) {
    std::size_t count = 0;
    for (std::size_t at = 0; at < one.size(); ++at) count += one[at] == other[at] ? 0U : 1U;
    return count;
}

State commonest(std::vector<State> states) {
    std::ranges::sort(states);
    std::span<const State> longest;
    for (auto first = states.begin(); first != states.end();) {
        const auto last = std::upper_bound(first, states.end(), *first);
        if (last - first > std::ssize(longest)) longest = {first, last};
        first = last;
    }
    return longest.front();
}

/// In each column, the target that most of the group has, if there is one (Boyer and Moore, 1981).
std::vector<State> majority_row(const Dfa& dfa, const StateGroup& group) {
    std::vector<State> row(dfa.alphabet().size());
    std::vector<std::size_t> leads(row.size());
    for (const State state : group) {
        const std::span<const State> moves = dfa.row(state);
        for (std::size_t at = 0; at < row.size(); ++at) {
            if (leads[at] == 0) row[at] = moves[at];
            leads[at] = row[at] == moves[at] ? leads[at] + 1 : leads[at] - 1;
        }
    }
    return row;
}

// In bytes, for the usual cell of two.
constexpr std::size_t exception_cost = 3;
std::size_t row_cost(const Dfa& dfa) {
    return 2 * (dfa.alphabet().size() + 2);
}

/// Says whether the group has got a new row.
bool offer_row(DefaultRows& defaults, const Dfa& dfa, const StateGroup& group) {
    std::vector<State> row = majority_row(dfa, group);
    StateGroup takers;
    std::size_t spared = 0;
    for (const State state : group) {
        const std::size_t before = defaults.exceptions(dfa, state).size();
        const std::size_t after = count_differences(dfa.row(state), row);
        if (after >= before) continue;
        takers.push_back(state);
        spared += before - after;
    }
    if (spared * exception_cost <= row_cost(dfa)) return false;
    const DefaultId added = defaults.rows.add(std::move(row));
    for (const State state : takers) defaults.default_of[state] = added;
    return true;
}

std::map<State, StateGroup> groups_by_target(const DefaultRows& defaults, const Dfa& dfa,
                                             const StateGroup& states) {
    std::map<State, StateGroup> groups;
    for (const State state : states) {
        std::vector<State> targets;
        for (const Symbol symbol : defaults.exceptions(dfa, state)) {
            if (dfa.next(state, symbol) != State::dead) targets.push_back(dfa.next(state, symbol));
        }
        if (targets.size() > 1) groups[commonest(std::move(targets))].push_back(state);
    }
    return groups;
}

RowShape shape_of(std::span<const State> moves) {
    RowShape shape;
    std::map<State, Symbol> firsts{{State::dead, Symbol::epsilon}};
    for (const State target : moves) {
        shape.push_back(firsts.try_emplace(target, id_at<Symbol>(shape.size())).first->second);
    }
    return shape;
}

/// The first symbol for each target.
std::vector<Symbol> leaders_of(const RowShape& shape) {
    std::vector<Symbol> leaders;
    for (std::size_t at = 0; at < shape.size(); ++at) {
        if (index(shape[at]) == at) leaders.push_back(shape[at]);
    }
    return leaders;
}

/// A state now pays for its exceptions and for its share of a row, and takes a shape that is
/// cheaper.
void offer_shapes(DefaultRows& defaults, const Dfa& dfa) {
    struct Offer {
        StateGroup takers;
        std::size_t saving = 0;
    };
    IdVector<DefaultId, std::size_t> users(defaults.rows.size());
    for (const DefaultId id : defaults.default_of) ++users[id];

    std::map<RowShape, Offer> offers;
    for (const State state : dfa.states()) {
        const std::size_t before = defaults.exceptions(dfa, state).size() * exception_cost +
                                   row_cost(dfa) / users[defaults.default_of[state]];
        if (before <= 2 * exception_cost) continue;
        RowShape shape = shape_of(dfa.row(state));
        const std::size_t after = leaders_of(shape).size() * exception_cost;
        if (after == 0 || after >= before) continue;
        Offer& offer = offers[std::move(shape)];
        offer.takers.push_back(state);
        offer.saving += before - after;
    }
    for (const auto& [shape, offer] : offers) {
        if (offer.saving <= row_cost(dfa)) continue;
        const DefaultId added = defaults.rows.add(shape);
        for (const State state : offer.takers) defaults.default_of[state] = added;
    }
}

}  // namespace

std::vector<Symbol> DefaultRows::exceptions(const Dfa& dfa, State state) const {
    if (const auto* shape = std::get_if<RowShape>(&rows[default_of[state]])) {
        return leaders_of(*shape);
    }
    const auto& row = std::get<std::vector<State>>(rows[default_of[state]]);
    const std::span<const State> moves = dfa.row(state);
    std::vector<Symbol> symbols;
    for (std::size_t at = 0; at < row.size(); ++at) {
        if (moves[at] != row[at]) symbols.push_back(id_at<Symbol>(at));
    }
    return symbols;
}

DefaultRows no_default_rows(const Dfa& dfa) {
    DefaultRows defaults;
    defaults.rows.add(std::vector(dfa.alphabet().size(), State::dead));
    defaults.default_of.resize(dfa.size(), DefaultId::dead);
    return defaults;
}

DefaultRows choose_default_rows(const Dfa& dfa) {
    DefaultRows defaults = no_default_rows(dfa);
    StateGroup pending;
    for (const State state : dfa.states()) pending.push_back(state);
    for (std::size_t round = 0; round < most_rounds; ++round) {
        const auto groups = groups_by_target(defaults, dfa, pending);
        pending.clear();
        for (const auto& [target, group] : groups) {
            if (offer_row(defaults, dfa, group)) {
                pending.insert(pending.end(), group.begin(), group.end());
            }
        }
    }
    for (const State state : dfa.states()) {
        if (defaults.exceptions(dfa, state).size() * exception_cost > row_cost(dfa)) {
            give_own_row(defaults, dfa, state);
        }
    }
    offer_shapes(defaults, dfa);
    return defaults;
}

void give_own_row(DefaultRows& defaults, const Dfa& dfa, State state) {
    const std::span<const State> moves = dfa.row(state);
    defaults.default_of[state] = defaults.rows.add(std::vector(moves.begin(), moves.end()));
}

}  // namespace nerode
