#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "nerode/engine/marks.hpp"

namespace nerode::engine {

// Lanes
//
// A table loop waits for one load after another. Cutting a block into lanes and stepping them in
// turn keeps several loads in flight, and with a fused table no branch depends on the text.
//
// The loops here know nothing of tokens. They take `steps(row, text, cells)`, which reads two
// bytes, writes the row after each to its cell, and returns the second.

/// A full block has eight lanes, whose length is a constant so that their rows fit in registers.
/// It is off a multiple of 1,024, or the lanes would share their cache sets.
inline constexpr std::size_t full_lane = 1056;
inline constexpr std::size_t full_block = 8 * full_lane;

template <std::size_t count>
using LaneRows = std::array<std::size_t, count>;

inline std::size_t load_pair(const char* text) {
    std::uint16_t pair = 0;
    std::memcpy(&pair, text, sizeof pair);
    return pair;
}

inline std::size_t first_of(std::size_t pair) {
    return is_little_endian() ? pair & 0xFFU : pair >> 8U;
}

inline std::size_t second_of(std::size_t pair) {
    return is_little_endian() ? pair >> 8U : pair & 0xFFU;
}

/// Takes the two steps one by one, with `move(row, byte)`.
template <class Moves>
struct SingleSteps {
    Moves move;

    template <class Row>
    [[gnu::always_inline]] std::size_t operator()(std::size_t row, const char* text,
                                                  Row* cells) const {
        const std::size_t pair = load_pair(text);
        cells[0] = static_cast<Row>(row = move(row, first_of(pair)));
        cells[1] = static_cast<Row>(row = move(row, second_of(pair)));
        return row;
    }
};

/// Lanes start at several places at once, and in a file that is not in cache each would wait.
/// It must be inlined, since GCC drops a call to a function that only prefetches.
[[gnu::always_inline]] inline void prefetch_first_block([[maybe_unused]] std::string_view text) {
#if defined(__GNUC__)
    constexpr std::size_t cache_line = 64;
    const std::size_t end = std::min(text.size(), full_block);
    for (std::size_t at = cache_line; at < end; at += cache_line) __builtin_prefetch(&text[at]);
#endif
}

/// Eight short streams defeat the processor's prefetcher, so this fetches the next block.
template <class Steps, class Row, class... Rows>
void step_full_lanes(Steps steps, const char* text, [[maybe_unused]] const char* next_block,
                     Row* cells, Rows... rows) {
    for (const char* const end = text + full_lane; text != end; text += 2, cells += 2) {
#if defined(__GNUC__)
        __builtin_prefetch(next_block, 0, 2);
        next_block += 2 * sizeof...(rows);
#endif
        std::size_t at = 0;
        ((rows = steps(rows, text + at, cells + at), at += full_lane), ...);
    }
}

/// Steps a full block. The text may go on.
template <class Steps, class Row>
[[gnu::noinline]] void step_lanes(Steps steps, std::string_view text, const LaneRows<8>& rows,
                                  Row* cells) {
    const std::size_t ahead = std::min(full_block, text.size() - full_block);
    step_full_lanes(steps, text.data(), text.data() + ahead, cells, rows[0], rows[1], rows[2],
                    rows[3], rows[4], rows[5], rows[6], rows[7]);
}

/// Steps four lanes of any even length. That leaves registers for their addresses, and short text
/// has fewer guesses to put right.
template <class Steps, class Row>
[[gnu::noinline]] void step_lanes(Steps steps, const char* text, std::size_t length,
                                  const LaneRows<4>& rows, Row* cells) {
    auto [first, second, third, fourth] = rows;
    for (const char* const end = text + length; text != end; text += 2, cells += 2) {
        first = steps(first, text, cells);
        second = steps(second, text + length, cells + length);
        third = steps(third, text + 2 * length, cells + 2 * length);
        fourth = steps(fourth, text + 3 * length, cells + 3 * length);
    }
}

}  // namespace nerode::engine
