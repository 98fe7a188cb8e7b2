#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "nerode/engine/kernels.hpp"
#include "nerode/engine/lanes.hpp"
#include "nerode/engine/tables.hpp"
#include "nerode/engine/window.hpp"

namespace nerode::engine {

/// The choices that decide speed and never a token. Tests vary them to reach every path.
struct Tuning {
    Kernels kernels = best_kernels();
    std::size_t longest_lane = 4128;  // off a multiple of 4,096, or lanes would share cache sets
    std::size_t shortest_lane = 16;
    std::size_t shortest_block = 16;  // less input than this takes the plain loop
    std::size_t long_token = 48;      // and so does input whose mean token is longer than this
};

/// A token as a block lists it.
struct Listed {
    Offset begin;
    Offset end;
    std::uint32_t action;
};

/// A stretch of input with its trail, which it turns into lists of tokens a slice at a time.
template <class Table>
class Block {
public:
    using Row = typename Table::Row;

    // NOLINTNEXTLINE(modernize-use-equals-default): that would let `Block{}` zero the arrays.
    Block() {}

    [[nodiscard]] std::size_t first() const { return first_; }
    [[nodiscard]] std::size_t end() const { return first_ + size_; }
    [[nodiscard]] std::size_t row_at(std::size_t position) const { return trail()[position - first_]; }

    [[nodiscard]] const Listed* list() const { return list_.data(); }
    [[nodiscard]] std::size_t list_size() const { return list_size_; }
    /// Where the first token starts that is in no list so far.
    [[nodiscard]] std::size_t unlisted() const { return first_ + unlisted_; }

    /// Takes as much of the window as fits, from a token that starts at `position` in the row `entry`.
    void load(const Table& table, const Tuning& tuning, const Window& text, std::size_t position,
              std::size_t entry, std::size_t guess) {
        first_ = position;
        size_ = std::min(text.end - position, lane_count * tuning.longest_lane);
        if (size_ > std::max(short_trail_.size(), long_trail_.size())) long_trail_.resize(size_);
        std::size_t lane = size_ / lane_count / steps_per_turn * steps_per_turn;
        if (lane < tuning.shortest_lane) lane = 0;
        lay_trail(tuning.kernels, table, text.at(position), size_, lane, entry, guess, trail());
        skip_to(position);
    }

    void clear() { first_ = size_ = 0; }

    /// Empties the list, and lets the next one begin with the token at `position`.
    void skip_to(std::size_t position) {
        unlisted_ = position - first_;
        searched_ = unlisted_ + 1;
        list_size_ = 0;
    }

    [[nodiscard]] bool has_slice() const { return searched_ < size_; }

    /// Lists the tokens that end in the next slice, but for skipped ones. Returns how many end there.
    std::size_t list_slice(const Table& table, Kernels kernels, const Window& text) {
        const std::size_t slice_end = std::min(searched_ + slice, size_);
        std::array<Offset, slice + kernel_slack> ends;
        const Offset* const last =
            list_openings(kernels, trail(), searched_, slice_end, table.rows.first_inner, ends.data());
        searched_ = slice_end;

        const Row* const rows = trail();
        const Row* const action_of = table.action_of;
        if (table.looks_ahead) {
            list_tokens(table, ends.data(), last, [&](std::size_t end) {
                return table.action(rows[end - 1], byte_contexts[byte_of(*text.at(first_ + end))]);
            });
        } else {
            list_tokens(table, ends.data(), last, [=](std::size_t end) { return action_of[rows[end - 1]]; });
        }
        return static_cast<std::size_t>(last - ends.data());
    }

private:
    static constexpr std::size_t slice = 1024;  // small enough for its list to stay in cache

    /// Writes every token, and moves on only after one that is kept, so that skipping is no branch.
    template <class ActionAt>
    void list_tokens(const Table& table, const Offset* ends, const Offset* last, ActionAt action_at) {
        const std::uint32_t first_kept = table.ranges.first_kept;
        auto begin = static_cast<Offset>(unlisted_);
        std::size_t count = 0;
        for (; ends != last; ++ends) {
            const Offset end = *ends;
            const std::uint32_t action = action_at(end);
            list_[count] = {begin, end, action};
            count += action >= first_kept ? 1 : 0;
            begin = end;
        }
        unlisted_ = begin;
        list_size_ = count;
    }

    [[nodiscard]] Row* trail() { return long_trail_.empty() ? short_trail_.data() : long_trail_.data(); }
    [[nodiscard]] const Row* trail() const {
        return long_trail_.empty() ? short_trail_.data() : long_trail_.data();
    }

    std::size_t first_ = 0;
    std::size_t size_ = 0;
    std::size_t searched_ = 0;  // for openings
    std::size_t unlisted_ = 0;
    std::size_t list_size_ = 0;
    std::vector<Row> long_trail_;
    std::array<Row, slice> short_trail_;  // so that short input needs no allocation
    std::array<Listed, slice> list_;
};

}  // namespace nerode::engine
