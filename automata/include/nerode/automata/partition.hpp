#pragma once

#include <vector>

#include "nerode/automata/dfa.hpp"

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

/// The states of each block, in order. Blocks are sorted by their first state.
[[nodiscard]] std::vector<std::vector<State>> members(const Partition& partition);

/// Merges each block, whose states must behave alike, into one state.
///
/// Numbers the result breadth-first from the starts, so equal partitions give identical automata.
[[nodiscard]] Dfa quotient(const Dfa& dfa, const Partition& partition);

}  // namespace nerode
