#pragma once

#include <algorithm>
#include <cstddef>

#include "nerode/engine/speculation.hpp"

namespace nerode::engine {

/// Decides how far to read ahead. Lanes cost the same for every byte of a block, whether its tokens
/// are used or not, and the plain loop costs mostly by the token. So blocks grow while they pay.
/// After one that did not, the plain loop takes some tokens, twice as many each time, and then a
/// small block tries again. The work on blocks is therefore linear in the text that is used.
class Pace {
public:
    /// Counts a token. While this is true, the plain loop is to take it.
    bool waits() {
        if (wait_ == 0) return false;
        --wait_;
        return true;
    }
    void wait(std::size_t tokens) { wait_ = tokens; }

    /// Listing `bytes` of the block has found this many tokens, skipped ones included.
    void listed(std::size_t bytes, std::size_t tokens) {
        listed_bytes_ += bytes;
        listed_tokens_ += tokens;
    }
    /// The list has given the tokens of this many bytes in a row.
    void used(std::size_t bytes) {
        used_bytes_ += bytes;
        ++exits_;
    }

    /// The size of the next block, when `rest` bytes are left. It is 0 if there is to be none yet.
    std::size_t next_block(std::size_t rest, const Tuning& tuning) {
        const std::size_t longest = lane_count * tuning.longest_lane;
        if (size_ != 0 && !has_paid(tuning)) {
            wait_ = pause_;
            pause_ = std::min(2 * pause_, longest_pause);
            limit_ = trial_block;
            return size_ = 0;
        }
        if (size_ != 0) {
            pause_ = std::max(pause_ / 2, shortest_pause);
            limit_ = std::max(limit_, std::min(8 * size_, longest));
        }
        if (rest < tuning.shortest_block) {
            wait_ = shortest_pause;
            return size_ = 0;
        }
        listed_bytes_ = listed_tokens_ = used_bytes_ = exits_ = 0;
        return size_ = std::min({rest, limit_, longest});
    }

private:
    static constexpr std::size_t first_block = 8192;
    static constexpr std::size_t trial_block = 1024;
    static constexpr std::size_t shortest_pause = 32;
    static constexpr std::size_t longest_pause = 4096;

    /// In units of what lanes spend on a byte. Leaving the list costs about as much as a token.
    [[nodiscard]] bool has_paid(const Tuning& tuning) const {
        const std::size_t tokens = listed_tokens_ * used_bytes_ / (listed_bytes_ + 1);
        return tokens * tuning.long_token >= size_ + exits_ * tuning.long_token / 2;
    }

    std::size_t wait_ = 0;
    std::size_t pause_ = shortest_pause;
    std::size_t limit_ = first_block;

    // Of the last block.
    std::size_t size_ = 0;
    std::size_t listed_bytes_ = 0;
    std::size_t listed_tokens_ = 0;
    std::size_t used_bytes_ = 0;
    std::size_t exits_ = 0;
};

}  // namespace nerode::engine
