#pragma once

#include <cstddef>

#include "nerode/engine/speculation.hpp"

namespace nerode::engine {

/// Lanes cost the same for every byte, and the plain loop for every token. So each stretch of input
/// goes to whichever would have been faster on the last.
class Pace {
public:
    void count(std::size_t tokens) { tokens_ += tokens; }

    bool prefers_lanes(std::size_t position, const Tuning& tuning) {
        if (position < plain_until_) return false;
        const bool tokens_are_long = position - first_ > tokens_ * tuning.long_token;
        // Lanes do not see skipped tokens. If the plain loop met many, it is not tried again soon.
        if (first_ < plain_until_ && !tokens_are_long) {
            lanes_until_ = position + 256 * tuning.longest_lane;
        }
        first_ = position;
        tokens_ = 0;
        if (tokens_are_long && position >= lanes_until_) {
            plain_until_ = position + 2 * tuning.longest_lane;
        }
        return position >= plain_until_;
    }

private:
    std::size_t first_ = 0;  // of the stretch
    std::size_t tokens_ = 0;
    std::size_t plain_until_ = 0;
    std::size_t lanes_until_ = 0;
};

}  // namespace nerode::engine
