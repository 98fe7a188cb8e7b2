#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>

namespace nerode::engine {

// Lanes
//
// A table loop waits for one load after another. Cutting a block into lanes and stepping them in
// turn keeps several loads in flight, and with a fused table no branch depends on the text.

inline constexpr std::size_t lane_count = 8;
/// Off a multiple of 4,096, or the lanes would share their cache sets.
inline constexpr std::size_t full_lane = 4128;

using LaneRows = std::array<std::size_t, lane_count>;

/// With the lanes' length a constant, all their rows fit in registers. Eight short streams defeat
/// the processor's prefetcher, so this fetches the next block.
template <class Steps, class Row, class... Rows>
void step_full_lanes(Steps steps, const char* text, [[maybe_unused]] const char* next_block,
                     Row* block, Rows... rows) {
    for (const char* const end = text + full_lane; text != end; text += 2, block += 2) {
#if defined(__GNUC__)
        __builtin_prefetch(next_block, 0, 2);
        next_block += 2 * lane_count;
#endif
        std::size_t at = 0;
        ((rows = steps(rows, text + at, block + at), at += full_lane), ...);
    }
}

/// Records the row after each byte of the lanes, whose `length` is a multiple of 4. The text may go
/// on.
template <class Steps, class Row>
[[gnu::noinline]] void step_lanes(Steps steps, std::string_view text, std::size_t length,
                                  LaneRows rows, Row* block) {
    if (length == full_lane) {
        const std::size_t ahead =
            std::min(lane_count * full_lane, text.size() - lane_count * full_lane);
        return step_full_lanes(steps, text.data(), text.data() + ahead, block, rows[0], rows[1],
                               rows[2], rows[3], rows[4], rows[5], rows[6], rows[7]);
    }
    for (std::size_t turn = 0; turn < length; turn += 4) {
        const char* bytes = text.data() + turn;
        Row* cells = block + turn;
        for (std::size_t& row : rows) {
            row = steps(steps(row, bytes, cells), bytes + 2, cells + 2);
            bytes += length;
            cells += length;
        }
    }
}

}  // namespace nerode::engine
