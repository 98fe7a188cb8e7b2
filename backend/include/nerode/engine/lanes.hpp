#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "nerode/engine/kernels.hpp"
#include "nerode/engine/tables.hpp"

namespace nerode::engine {

// Lanes
//
// A table loop waits for one load after another. Cutting a block into lanes and stepping them in turn
// keeps several loads in flight, and with a fused table no branch depends on the text. Only the first
// lane knows its first row; the others guess, and are then redone from the true row until they meet
// their own trail (speculation as in Luchaup, Smith, Estan and Jha, 2009). The result is exact.

inline constexpr std::size_t lane_count = 8;
inline constexpr std::size_t steps_per_turn = 4;

/// Steps each lane over its `length` bytes, from the rows in `rows`.
template <class Table>
void step_lanes(const Table table, const char* text, std::size_t length,
                std::array<std::size_t, lane_count> rows, typename Table::Row* trail) {
    for (std::size_t at = 0; at < length; at += steps_per_turn) {
        const char* bytes = text + at;
        auto* record = trail + at;
#pragma GCC unroll 1
        for (std::size_t lane = 0; lane < lane_count; ++lane) {
            std::size_t row = rows[lane];
#pragma GCC unroll 4
            for (std::size_t i = 0; i < steps_per_turn; ++i) {
                row = table.step(row, bytes[lane * length + i]);
                record[lane * length + i] = static_cast<typename Table::Row>(row);
            }
            rows[lane] = row;
        }
    }
}

/// Redoes the trail from `at` until it agrees with what is there, or up to `end`. Returns where.
template <class Table>
std::size_t repair(Kernels kernels, const Table table, const char* text, std::size_t at,
                   std::size_t end, typename Table::Row* trail) {
    std::size_t row = trail[at - 1];
    while (at < end) {
        const auto next = static_cast<typename Table::Row>(table.step(row, text[at]));
        if (next == trail[at]) break;
        trail[at++] = next;
        if (next == row && next >= table.rows.first_inner) {
            const auto stop = static_cast<std::size_t>(skip_loop(kernels, table, row, text + at, text + end) - text);
            if (stop == at) continue;
            const bool has_met = trail[stop - 1] == next;
            std::fill(trail + at, trail + stop, next);
            at = stop;
            if (has_met) break;
        }
        row = next;
    }
    return at;
}

/// Records the row after each of `size` bytes, starting from `row`. Lanes are `lane_length` long,
/// which may be 0, and start from `guess`. What they leave over is stepped alone.
template <class Table>
void lay_trail(Kernels kernels, const Table table, const char* text, std::size_t size,
               std::size_t lane_length, std::size_t row, std::size_t guess, typename Table::Row* trail) {
    const std::size_t in_lanes = lane_count * lane_length;
    if (in_lanes > 0) {
        std::array<std::size_t, lane_count> rows{};
        rows.fill(guess);
        rows[0] = row;
        step_lanes(table, text, lane_length, rows, trail);
        for (std::size_t at = lane_length; at < in_lanes; at += lane_length) {
            repair(kernels, table, text, at, at + lane_length, trail);
        }
        row = trail[in_lanes - 1];
    }
    for (std::size_t at = in_lanes; at < size; ++at) {
        row = table.step(row, text[at]);
        trail[at] = static_cast<typename Table::Row>(row);
    }
}

}  // namespace nerode::engine
