#include "nerode/automata/partition.hpp"

#include <algorithm>
#include <unordered_map>

#include "prefetch.hpp"

namespace nerode {

Partition partition_by_label(const Dfa& dfa) {
    Partition partition;
    partition.blocks.reserve(dfa.size());
    std::unordered_map<Label, Block> blocks;
    for (const State state : dfa.states()) {
        const auto fresh = id_at<Block>(blocks.size());
        partition.blocks.add(blocks.try_emplace(dfa.label(state), fresh).first->second);
    }
    partition.size = blocks.size();
    return partition;
}

std::vector<std::vector<State>> members(const Partition& partition) {
    std::vector<std::vector<State>> blocks(partition.size);
    for (const State state : partition.blocks.ids()) {
        blocks[index(partition[state])].push_back(state);
    }
    std::sort(blocks.begin(), blocks.end());
    return blocks;
}

Dfa quotient(const Dfa& dfa, const Partition& partition) {
    IdVector<Block, State> merged(partition.size, State::dead);
    IdVector<State, State> representatives;
    const auto state_for = [&](State original) {
        if (original == State::dead) return original;
        State& state = merged[partition[original]];
        if (state == State::dead) state = representatives.add(original);
        return state;
    };

    Dfa result{dfa.alphabet()};
    result.reserve(partition.size);
    for (const State start : dfa.starts()) result.add_start(state_for(start));
    while (result.size() < representatives.size()) {
        const State original = representatives[id_at<State>(result.size())];
        // Numbering is a chain of three lookups, each begun a little ahead of the next.
        const auto ahead = [&](std::size_t turns) {
            return representatives[id_at<State>(
                std::min(result.size() + turns, representatives.size() - 1))];
        };
        prefetch(dfa.row(ahead(2 * prefetch_distance)).data());
        for (const State target : dfa.row(ahead(prefetch_distance))) {
            if (target != State::dead) prefetch(&partition.blocks[target]);
        }
        for (const State target : dfa.row(ahead(prefetch_distance / 2))) {
            if (target != State::dead) prefetch(&merged[partition[target]]);
        }
        const State state = result.add_state(dfa.label(original));
        for (const Symbol symbol : dfa.symbols()) {
            result.set_move(state, symbol, state_for(dfa.next(original, symbol)));
        }
    }
    return result;
}

}  // namespace nerode
