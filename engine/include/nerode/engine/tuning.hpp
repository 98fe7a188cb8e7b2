#pragma once

#include <cstddef>

#include "nerode/engine/kernels.hpp"
#include "nerode/engine/lanes.hpp"

namespace nerode::engine {

/// The choices that decide speed and never a token. Tests vary them to reach every path.
struct Tuning {
    Kernels kernels = best_kernels();
    std::size_t longest_block = full_block;
    std::size_t shortest_block = 256;  // less input than this takes the plain loop,
    std::size_t long_token = 16;       // and so does input with this many bytes for each token
    std::size_t first_tokens = 2;      // taken plainly: a file often opens with one long comment
    std::size_t serial_repair = 32;    // steps, after which a lane is redone in lanes of its own
    std::size_t free_cells = 0;  // of an expanded table; 8 bytes of input pay for each further one
};

/// A generated `scan` has its direct code inlined. In a small lexer, such as one for a data format,
/// that code has few branches to mispredict, and takes less than half the time for a token. So the
/// plain loop is preferred for shorter tokens, and starts with enough of them to judge their
/// length.
template <class Table>
Tuning tuning_to_scan(const Table& table) {
    constexpr std::size_t most_small_rows = 128;
    Tuning tuning;
    if (table.rows.count <= most_small_rows) {
        tuning.long_token = 8;
        tuning.first_tokens = 16;
    }
    return tuning;
}

}  // namespace nerode::engine
