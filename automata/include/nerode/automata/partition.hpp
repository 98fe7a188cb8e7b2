#pragma once

#include <vector>

#include "nerode/automata/dfa.hpp"
#include "nerode/automata/hash_interner.hpp"

namespace nerode {

enum class Block : std::uint32_t { dead = UINT32_MAX };

/// Puts each state in one of `size` blocks, numbered from 0.
struct Partition {
    IdVector<State, Block> blocks;
    std::size_t size = 0;

    /// The dead state is alone in its block.
    [[nodiscard]] Block operator[](State state) const {
        return state == State::dead ? Block::dead : blocks[state];
    }
};

/// One block for each label: where every refinement starts.
[[nodiscard]] Partition partition_by_label(const Dfa& dfa);

/// Splits each block by what `key_of(state)` gives: a block, a label or another identifier.
template <class KeyOf>
void refine(Partition& partition, KeyOf key_of) {
    struct Key {
        Block block;
        decltype(key_of(State{})) rest;
        bool operator==(const Key&) const = default;
    };
    HashInterner<Block, Key> blocks;
    for (const State state : partition.blocks.ids()) {
        partition.blocks[state] = blocks.intern({partition[state], key_of(state)});
    }
    partition.size = blocks.size();
}

/// The states of each block, in order. Blocks are sorted by their first state.
[[nodiscard]] std::vector<std::vector<State>> members(const Partition& partition);

/// Merges each block, whose states must behave alike, into one state.
///
/// Numbers the result breadth-first from the starts, so equal partitions give identical automata.
[[nodiscard]] Dfa quotient(const Dfa& dfa, const Partition& partition);

}  // namespace nerode
