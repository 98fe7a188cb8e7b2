#pragma once

#include <span>
#include <vector>

#include "nerode/engine/part_nfa.hpp"
#include "nerode/lexicon/lexicon.hpp"

namespace nerode {

/// An NFA over bytes whose moves are in Perl's order of preference. It is what lazy quantifiers and
/// the parts of a token start from, and its arrays are those of an `engine::PartNfa`.
struct OrderedNfa {
    using ByteMove = engine::PartNfa::ByteMove;
    using EmptyMove = engine::PartNfa::EmptyMove;

    static constexpr State accept{engine::PartNfa::accept};
    static constexpr std::uint32_t no_slot = engine::PartNfa::no_slot;
    static constexpr std::uint32_t unguarded = 0xFFFF;

    /// One more than there are states. At first there is only `accept`, which has no moves.
    std::vector<engine::PartNfa::State> offsets{{0, 0}, {0, 0}};
    std::vector<ByteMove> byte_moves;
    std::vector<EmptyMove> empty_moves;
    State start = accept;
    std::uint32_t slot_count = 0;
    /// If not, no guard tells contexts apart.
    bool has_assertion = false;

    [[nodiscard]] std::size_t size() const { return offsets.size() - 1; }
    [[nodiscard]] std::span<const ByteMove> byte_moves_of(State state) const {
        return {byte_moves.data() + offsets[index(state)].first_byte_move,
                byte_moves.data() + offsets[index(state) + 1].first_byte_move};
    }
    [[nodiscard]] std::span<const EmptyMove> empty_moves_of(State state) const {
        return {empty_moves.data() + offsets[index(state)].first_empty_move,
                empty_moves.data() + offsets[index(state) + 1].first_empty_move};
    }
    [[nodiscard]] std::size_t bytes() const {
        return offsets.capacity() * sizeof(offsets[0]) + byte_moves.capacity() * sizeof(ByteMove) +
               empty_moves.capacity() * sizeof(EmptyMove);
    }

    [[nodiscard]] engine::PartNfa view() const {
        return {offsets.data(),     byte_moves.data(),
                empty_moves.data(), static_cast<std::uint32_t>(size()),
                slot_count,         static_cast<std::uint32_t>(start)};
    }
};

}  // namespace nerode
