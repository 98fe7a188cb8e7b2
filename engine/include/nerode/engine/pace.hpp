#pragma once

#include <algorithm>
#include <cstddef>

#include "nerode/engine/tuning.hpp"

namespace nerode::engine {

/// Decides how far to read ahead. Lanes cost the same for every byte of a block, whether its tokens
/// are used or not, and the plain loop costs mostly by the token. So blocks grow while they pay.
/// After one that did not comes a pause, in which the plain loop takes some tokens, twice as many
/// each time. If the tokens were long, another pause follows, and if not, a small block tries
/// again. The work on blocks is therefore linear in the text that is used.
class Pace {
public:
    /// Text that is too short for a block needs no further decision.
    Pace(std::size_t size, const Tuning& tuning)
        : plain_tokens{size < tuning.shortest_block ? size : tuning.first_tokens},
          last_pause_{plain_tokens} {}

    /// How many the plain loop is to take before the lanes get another chance.
    std::size_t plain_tokens;

    /// Listing `bytes` of the block has found this many tokens, skipped ones included.
    void listed(std::size_t bytes, std::size_t tokens) {
        listed_bytes_ += bytes;
        listed_tokens_ += tokens;
    }
    /// The list has given the tokens of this many bytes in a row.
    void used(std::size_t bytes) {
        used_bytes_ += bytes;
        ++exits_;
        misses_ = 0;
    }
    /// Steering costs about seven more tokens on the list, and nothing in the plain loop.
    void steered() { exits_ += 7; }
    /// The list could not be joined. That may well last, as in another mode, so each miss in a row
    /// waits one token longer.
    void missed() { plain_tokens = misses_++; }

    /// The size of the block at `position`, with `rest` bytes left. It is 0 if there is to be none.
    std::size_t next_block(std::size_t position, std::size_t rest, const Tuning& tuning) {
        if (size_ == 0 ? had_long_tokens(position, tuning) : !has_paid(tuning)) {
            paused_at_ = position;
            last_pause_ = plain_tokens = next_pause_;
            next_pause_ = std::min(2 * next_pause_, longest_pause);
            limit_ = trial_block;
            return size_ = 0;
        }
        last_pause_ = 0;
        if (size_ != 0) {
            if (size_ > trial_block) next_pause_ = std::max(next_pause_ / 4, shortest_pause);
            limit_ = std::max(limit_, 4 * size_);
        }
        if (rest < tuning.shortest_block) {
            plain_tokens = std::min(rest, next_pause_);
            return size_ = 0;
        }
        listed_bytes_ = listed_tokens_ = used_bytes_ = exits_ = misses_ = 0;
        return size_ = std::min({rest, limit_, tuning.longest_block});
    }

private:
    static constexpr std::size_t trial_block = 1024;
    static constexpr std::size_t shortest_pause = 32;
    static constexpr std::size_t longest_pause = 16384;

    /// Most of the block must have been used, and for enough tokens.
    [[nodiscard]] bool has_paid(const Tuning& tuning) const {
        const std::size_t tokens = listed_tokens_ * used_bytes_ / (listed_bytes_ + 1);
        return 4 * used_bytes_ >= 3 * size_ && tokens >= size_ / tuning.long_token + exits_;
    }

    /// Whether the pause that ends at `position` had `long_token` bytes for each token. Skipped
    /// text mostly adds only bytes. A few tokens say nothing.
    [[nodiscard]] bool had_long_tokens(std::size_t position, const Tuning& tuning) const {
        return last_pause_ >= 8 && position > paused_at_ &&
               (position - paused_at_) / last_pause_ >= tuning.long_token;
    }

    std::size_t paused_at_ = 0;
    std::size_t last_pause_;  // tokens
    std::size_t next_pause_ = shortest_pause;
    std::size_t limit_ = full_block;

    // Of the last block.
    std::size_t size_ = 0;  // 0 in a pause
    std::size_t listed_bytes_ = 0;
    std::size_t listed_tokens_ = 0;
    std::size_t used_bytes_ = 0;
    std::size_t exits_ = 0;   // what leaving the list has cost, in tokens
    std::size_t misses_ = 0;  // in a row
};

}  // namespace nerode::engine
