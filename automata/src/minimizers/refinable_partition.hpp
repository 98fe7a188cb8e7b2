#pragma once

#include <span>
#include <utility>
#include <vector>

#include "nerode/automata/partition.hpp"
#include "prefetch.hpp"

namespace nerode {

/// A partition whose blocks split in time proportional to the states that were marked
/// (Valmari and Lehtinen, 2008). Each block is a slice of one array, with its marked states first.
class RefinablePartition {
public:
    static constexpr std::size_t bytes_per_state = 32;

    explicit RefinablePartition(const Partition& initial)
        : states_(initial.blocks.size()), places_(initial.blocks.size()), slices_(initial.size) {
        for (const Block block : initial.blocks) ++slices_[block].end;
        std::uint32_t first = 0;
        for (Slice& slice : slices_) {
            const std::uint32_t size = slice.end;
            slice = {first, first, first};
            first += size;
        }
        for (const State state : initial.blocks.ids()) {
            const Block block = initial[state];
            places_[state] = {block, slices_[block].end};
            states_[slices_[block].end++] = state;
        }
    }

    [[nodiscard]] std::size_t size() const { return slices_.size(); }

    [[nodiscard]] std::span<const State> members(Block block) const {
        return {states_.data() + slices_[block].first, states_.data() + slices_[block].end};
    }

    /// Starts to fetch what marking `state` will read.
    void expect(State state) const { prefetch(&places_[state]); }

    /// A state may be marked once between two splits.
    void mark(std::span<const State> states) {
        for (std::size_t i = 0; i < states.size(); ++i) {
            if (i + 2 * prefetch_distance < states.size()) {
                prefetch(&places_[states[i + 2 * prefetch_distance]]);
                const Place soon = places_[states[i + prefetch_distance]];
                if (soon.position != alone) {
                    prefetch(&slices_[soon.block]);
                    prefetch(&states_[soon.position]);
                }
            }
            mark(states[i]);
        }
    }

    /// Parts the marked states of each block from the others, and clears the marks.
    /// The smaller half gets a new number. Calls `on_split(larger, smaller)` for each split.
    template <class OnSplit>
    void split(OnSplit on_split) {
        for (const Block block : touched_) {
            const auto [first, middle, end] = slices_[block];
            slices_[block].unmarked = first;
            if (middle == end) continue;
            Slice smaller{first, first, middle};
            Slice larger{middle, middle, end};
            if (middle - first > end - middle) std::swap(smaller, larger);
            slices_[block] = larger;
            const Block added = slices_.add(smaller);
            for (const State state : members(added)) places_[state].block = added;
            for (const Slice& half : {smaller, larger}) {
                if (half.end - half.first == 1) places_[states_[half.first]].position = alone;
            }
            on_split(block, added);
        }
        touched_.clear();
    }

    [[nodiscard]] Partition result() const {
        Partition partition{{}, size()};
        partition.blocks.reserve(places_.size());
        for (const Place place : places_) partition.blocks.add(place.block);
        return partition;
    }

private:
    /// The position of a state that has a block to itself. Marking it then reads nothing more.
    static constexpr std::uint32_t alone = UINT32_MAX;

    struct Place {
        Block block;
        std::uint32_t position;
    };
    struct Slice {
        std::uint32_t first;
        std::uint32_t unmarked;
        std::uint32_t end;
    };

    void mark(State state) {
        Place& place = places_[state];
        if (place.position == alone) return;
        Slice& slice = slices_[place.block];
        if (slice.unmarked == slice.first) touched_.push_back(place.block);
        const State displaced = states_[slice.unmarked];
        std::swap(states_[place.position], states_[slice.unmarked]);
        places_[displaced].position = place.position;
        place.position = slice.unmarked++;
    }

    std::vector<State> states_;
    IdVector<State, Place> places_;
    IdVector<Block, Slice> slices_;
    std::vector<Block> touched_;
};

}  // namespace nerode
