// Checks a reduction by its evidence. Each condition is about one state and its neighbours, and by
// induction on words they give what `reduce` promises. It takes O(m log m) for m moves.

#include <fmt/format.h>

#include <map>
#include <set>
#include <tuple>

#include "nerode/automata/reduce.hpp"

namespace nerode {
namespace {

/// The ways into a state: its starts, and the symbols and the sources of its moves.
using WaysIn = std::pair<std::set<std::size_t>, std::set<std::pair<Symbol, State>>>;

template <class Rename>
IdVector<State, WaysIn> ways_in(const Nfa& nfa, Rename rename) {
    IdVector<State, WaysIn> ways(nfa.size());
    for (std::size_t start = 0; start < nfa.starts().size(); ++start) {
        for (const State state : nfa.starts()[start]) ways[state].first.insert(start);
    }
    for (const State state : nfa.states()) {
        for (const auto [symbol, target] : nfa.moves(state)) {
            ways[target].second.emplace(symbol, rename(state));
        }
    }
    return ways;
}

Subsumption subsumption_in(const Nfa& nfa, State state) {
    return nfa.subsumptions().empty() ? Subsumption{} : nfa.subsumptions()[state];
}

/// A word must reach a state's image just if it reaches the state, and reach nothing else.
std::optional<State> wrongly_merged(const Nfa& nfa, const Reduction& reduction) {
    const auto& into = reduction.merged_into;
    const auto before = ways_in(nfa, [&](State state) { return into[state]; });
    const auto after = ways_in(reduction.half_way, [](State state) { return state; });
    for (const State state : nfa.states()) {
        const State image = into[state];
        const bool is_in_chain = subsumption_in(nfa, state).chain != Chain::none ||
                                 subsumption_in(nfa, image).chain != Chain::none;
        if (before[state] != after[image] || nfa.label(state) != reduction.half_way.label(image) ||
            (image != state && (after[state] != WaysIn{} || is_in_chain))) {
            return state;
        }
    }
    return std::nullopt;
}

/// A state of one rank must lead only to that rank, and do what the others of its future do.
std::optional<State> wrong_future(const Reduction& reduction, const PrecedenceOf& precedence_of) {
    using Behaviour = std::pair<std::optional<std::uint64_t>, std::set<std::pair<Symbol, Block>>>;
    const Nfa& nfa = reduction.half_way;
    std::map<Block, Behaviour> known;
    for (const State state : nfa.states()) {
        const std::uint32_t rank = reduction.ranks[state];
        if (rank == Reduction::several_ranks) continue;
        Behaviour behaviour;
        if (nfa.label(state) != Label::none) {
            if (precedence_of(nfa.label(state)).rank != rank) return state;
            behaviour.first = precedence_of(nfa.label(state)).variant;
        }
        for (const auto [symbol, target] : nfa.moves(state)) {
            if (reduction.ranks[target] != rank && reduction.ranks[target] != Reduction::no_rank) {
                return state;
            }
            behaviour.second.emplace(symbol, reduction.futures[target]);
        }
        if (known.try_emplace(reduction.futures[state], behaviour).first->second != behaviour) {
            return state;
        }
    }
    return std::nullopt;
}

/// A move or a start may lead to another state than before only if that has the same future and
/// rank. A start counts as a fault of the state 0.
std::optional<State> wrongly_redirected(const Reduction& reduction) {
    const auto kind_of = [&](State state) {
        const std::uint32_t rank = reduction.ranks[state];
        return std::tuple{reduction.futures[state], rank,
                          rank == Reduction::several_ranks ? state : State::dead};
    };
    using Kinds = std::set<std::pair<std::size_t, decltype(kind_of(State{}))>>;
    const auto moves_of = [&](const Nfa& nfa, State state) {
        Kinds moves;
        for (const Move move : nfa.moves(state)) {
            moves.emplace(index(move.symbol), kind_of(move.target));
        }
        return std::pair{nfa.label(state), moves};
    };
    const auto starts_of = [&](const Nfa& nfa) {
        Kinds starts;
        for (std::size_t start = 0; start < nfa.starts().size(); ++start) {
            for (const State state : nfa.starts()[start]) starts.emplace(start, kind_of(state));
        }
        return starts;
    };
    for (const State state : reduction.half_way.states()) {
        if (moves_of(reduction.half_way, state) != moves_of(reduction.nfa, state)) return state;
    }
    if (starts_of(reduction.half_way) != starts_of(reduction.nfa)) return State{};
    return std::nullopt;
}

/// The given chains must stay as they are. A new one must have one future, in order of rank.
std::optional<State> wrongly_chained(const Nfa& nfa, const Reduction& reduction) {
    std::set<Chain> given;
    std::map<Subsumption, State> added;
    for (const State state : nfa.states()) {
        const Subsumption before = subsumption_in(nfa, state);
        const Subsumption after = subsumption_in(reduction.nfa, state);
        if (before.chain != Chain::none) {
            if (after != before) return state;
            given.insert(before.chain);
        } else if (after.chain != Chain::none && !added.emplace(after, state).second) {
            return state;
        }
    }
    std::map<Chain, State> latest;
    for (const auto& [place, state] : added) {
        const State earlier =
            std::exchange(latest.try_emplace(place.chain, state).first->second, state);
        if (given.contains(place.chain) || reduction.ranks[state] >= Reduction::several_ranks ||
            reduction.futures[earlier] != reduction.futures[state] ||
            reduction.ranks[earlier] > reduction.ranks[state]) {
            return state;
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<Fault> check_reduced(const Nfa& nfa, const Reduction& reduction,
                                   const PrecedenceOf& precedence_of) {
    const auto fault = [](State state, const char* problem) {
        return Fault{Stage::reduce, 0, "", fmt::format("the state {} {}", index(state), problem)};
    };
    if (const auto state = wrongly_merged(nfa, reduction)) {
        return fault(*state, "is merged wrongly");
    }
    if (const auto state = wrong_future(reduction, precedence_of)) {
        return fault(*state, "has another future");
    }
    if (const auto state = wrongly_redirected(reduction)) {
        return fault(*state, "leads elsewhere");
    }
    if (const auto state = wrongly_chained(nfa, reduction)) {
        return fault(*state, "is not subsumed as claimed");
    }
    return std::nullopt;
}

}  // namespace nerode
