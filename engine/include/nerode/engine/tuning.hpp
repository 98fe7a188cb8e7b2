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
    std::size_t long_token = 20;       // and so does input with more bytes than this for each token
    std::size_t serial_repair = 32;    // steps, after which a lane is redone in lanes of its own
    std::size_t free_cells = 0;  // of an expanded table; 8 bytes of input pay for each further one
};

}  // namespace nerode::engine
