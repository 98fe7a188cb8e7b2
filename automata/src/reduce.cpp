// Reduces an NFA by bisimulation in both directions (Ilie and Yu, 2003).
//
// States with the same past are merged, and then those with the same future. Those whose futures
// differ only in the rank of their labels become a chain. Both partitions are found as in Moore's
// minimizer: each round splits the blocks by their neighbours' blocks. A round takes O(m log m) for
// m moves, and there are about as many as the longest branch has states. An NFA that would need too
// many is left as it is.

#include "nerode/automata/reduce.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "nerode/automata/interner.hpp"

namespace nerode {
namespace {

using Neighbours = IdVector<State, std::vector<Move>>;
using Signature = std::vector<std::uint64_t>;

Neighbours successors_in(const Nfa& nfa) {
    Neighbours successors;
    for (const State state : nfa.states()) {
        successors.add({nfa.moves(state).begin(), nfa.moves(state).end()});
    }
    return successors;
}

Neighbours predecessors_in(const Nfa& nfa) {
    Neighbours predecessors(nfa.size());
    for (const State state : nfa.states()) {
        for (const auto [symbol, target] : nfa.moves(state)) {
            predecessors[target].push_back({symbol, state});
        }
    }
    return predecessors;
}

/// The coarsest partition whose blocks agree in their first signatures and their neighbours'
/// blocks.
IdVector<State, Block> bisimulation(IdVector<State, Signature> signatures,
                                    const Neighbours& neighbours, Effort& effort) {
    constexpr std::size_t most_visits = 20'000'000;
    IdVector<State, Block> blocks(neighbours.size());
    for (std::size_t count = 0, visits = 0; visits <= most_visits;) {
        Interner<Block, Signature> split;
        for (const State state : blocks.ids()) blocks[state] = split.intern(signatures[state]);
        if (std::exchange(count, split.size()) == split.size()) return blocks;
        for (const State state : blocks.ids()) {
            Signature& signature = signatures[state];
            signature.clear();
            for (const auto [symbol, other] : neighbours[state]) {
                signature.push_back(std::uint64_t{index(symbol)} << 32U | index(blocks[other]));
            }
            std::sort(signature.begin(), signature.end());
            signature.erase(std::unique(signature.begin(), signature.end()), signature.end());
            signature.push_back(index(blocks[state]));
            visits += 4 + neighbours[state].size();
            effort.spend(200 + 10 * neighbours[state].size());
        }
    }
    for (const State state : blocks.ids()) blocks[state] = id_at<Block>(index(state));
    return blocks;
}

bool is_in_chain(const Nfa& nfa, State state) {
    return !nfa.subsumptions().empty() && nfa.subsumptions()[state].chain != Chain::none;
}

/// A state in a chain stays by itself, since another future would undo its rank.
IdVector<State, State> first_with_same_past(const Nfa& nfa, Effort& effort) {
    IdVector<State, Signature> signatures;
    for (const State state : nfa.states()) {
        signatures.add(
            {index(nfa.label(state)), is_in_chain(nfa, state) ? index(state) : nfa.size()});
    }
    for (std::size_t start = 0; start < nfa.starts().size(); ++start) {
        for (const State state : nfa.starts()[start]) signatures[state].push_back(start);
    }
    const IdVector<State, Block> blocks =
        bisimulation(std::move(signatures), predecessors_in(nfa), effort);
    IdVector<Block, State> firsts(nfa.size(), State::dead);
    IdVector<State, State> merged_into;
    for (const State state : nfa.states()) {
        merged_into.add(firsts[blocks[state]] = std::min(firsts[blocks[state]], state));
    }
    return merged_into;
}

Nfa merged(const Nfa& nfa, const IdVector<State, State>& into) {
    NfaBuilder result;
    for (const State state : nfa.states()) {
        result.add_state(into[state] == state ? nfa.label(state) : Label::none);
    }
    // A state has the ways in of every state that it stands for, so its own are enough.
    std::vector<std::pair<State, Move>> arcs;
    for (const State state : nfa.states()) {
        for (const Move move : nfa.moves(state)) {
            if (into[move.target] == move.target) arcs.emplace_back(into[state], move);
        }
    }
    std::sort(arcs.begin(), arcs.end());
    arcs.erase(std::unique(arcs.begin(), arcs.end()), arcs.end());
    for (const auto& [source, move] : arcs) result.add_move(source, move.symbol, move.target);
    for (StateSet start : nfa.starts()) {
        std::erase_if(start, [&](State state) { return into[state] != state; });
        result.add_start(std::move(start));
    }
    return std::move(result).build(nfa.alphabet());
}

IdVector<State, std::uint32_t> ranks_ahead(const Nfa& nfa, const PrecedenceOf& precedence_of) {
    IdVector<State, std::uint32_t> ranks(nfa.size(), Reduction::no_rank);
    std::vector<State> changed;
    const auto add = [&](State state, std::uint32_t rank) {
        if (ranks[state] == rank || ranks[state] == Reduction::several_ranks) return;
        ranks[state] = ranks[state] == Reduction::no_rank ? rank : Reduction::several_ranks;
        changed.push_back(state);
    };
    for (const State state : nfa.states()) {
        if (nfa.label(state) != Label::none) add(state, precedence_of(nfa.label(state)).rank);
    }
    const Neighbours predecessors = predecessors_in(nfa);
    while (!changed.empty()) {
        const State state = changed.back();
        changed.pop_back();
        for (const Move move : predecessors[state]) add(move.target, ranks[state]);
    }
    return ranks;
}

IdVector<State, Block> futures_of(const Reduction& reduction, const PrecedenceOf& precedence_of,
                                  Effort& effort) {
    const Nfa& nfa = reduction.half_way;
    IdVector<State, Signature> signatures;
    for (const State state : nfa.states()) {
        const bool stays_alone = reduction.ranks[state] == Reduction::several_ranks;
        Signature signature{stays_alone ? index(state) : nfa.size()};
        if (nfa.label(state) != Label::none) {
            signature.push_back(precedence_of(nfa.label(state)).variant);
        }
        signatures.add(std::move(signature));
    }
    return bisimulation(std::move(signatures), successors_in(nfa), effort);
}

/// Each move and each start leads to the first state of the same future and rank.
Nfa redirected(const Nfa& given, const Reduction& reduction) {
    const Nfa& nfa = reduction.half_way;
    std::map<std::pair<Block, std::uint32_t>, State> firsts;
    const auto first_like = [&](State state) {
        if (is_in_chain(given, state)) return state;
        return firsts.try_emplace({reduction.futures[state], reduction.ranks[state]}, state)
            .first->second;
    };
    NfaBuilder result;
    for (const State state : nfa.states()) {
        result.add_state(nfa.label(state));
        for (const auto [symbol, target] : nfa.moves(state)) {
            result.add_move(state, symbol, first_like(target));
        }
    }
    for (const StateSet& start : nfa.starts()) {
        std::set<State> states;
        for (const State state : start) states.insert(first_like(state));
        result.add_start({states.begin(), states.end()});
    }
    return std::move(result).build(nfa.alphabet());
}

/// The chains of `given`, and one for each future.
IdVector<State, Subsumption> all_chains(const Nfa& given, const Reduction& reduction) {
    IdVector<State, Subsumption> subsumptions = given.subsumptions();
    subsumptions.resize(given.size());
    std::vector<bool> is_taken(given.size());
    std::vector<State> members;
    for (const State state : given.states()) {
        if (is_in_chain(given, state)) {
            is_taken[index(subsumptions[state].chain)] = true;
        } else if (reduction.ranks[state] < Reduction::several_ranks) {
            members.push_back(state);
        }
    }
    std::ranges::stable_sort(members, {}, [&](State state) { return reduction.ranks[state]; });

    IdVector<Block, Chain> chains(given.size(), Chain::none);
    std::size_t free = 0;
    for (std::uint32_t rank = 0; rank < members.size(); ++rank) {
        Chain& chain = chains[reduction.futures[members[rank]]];
        for (; chain == Chain::none; ++free) {
            if (!is_taken[free]) chain = id_at<Chain>(free);
        }
        subsumptions[members[rank]] = {chain, rank};
    }
    return subsumptions;
}

}  // namespace

Reduction reduce(const Nfa& nfa, const PrecedenceOf& precedence_of, const Budget& budget) {
    Effort effort{budget, "reducing the NFA"};
    effort.hold(6 * nfa.bytes() + 250 * nfa.size());
    Reduction reduction;
    reduction.merged_into = first_with_same_past(nfa, effort);
    reduction.half_way = merged(nfa, reduction.merged_into);
    reduction.ranks = ranks_ahead(reduction.half_way, precedence_of);
    reduction.futures = futures_of(reduction, precedence_of, effort);
    reduction.nfa = redirected(nfa, reduction);
    reduction.nfa.set_subsumptions(all_chains(nfa, reduction));
    return reduction;
}

}  // namespace nerode
