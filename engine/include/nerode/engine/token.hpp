#pragma once

#include <cstddef>
#include <string_view>

#include "nerode/engine/marks.hpp"

namespace nerode::engine {

template <class Kind>
struct Token {
    Kind kind{};
    std::string_view text;
    std::size_t offset = 0;  // in bytes, from the start of the input
};

/// Tokens as arrays, for a caller that `Scanner` cannot be inlined into. Token `i` is the text from
/// `begins[i]` to `ends[i] + extra`, which count from `text`, at the position `first`.
struct Batch {
    const char* text;
    std::size_t first;
    const Offset* begins;
    const Offset* ends;
    std::size_t extra;
    std::size_t size;

    /// A token of any length.
    static Batch of_one(std::string_view text, std::size_t first) {
        static constexpr Offset zero = 0;
        return {text.data(), first, &zero, &zero, text.size(), 1};
    }
};

}  // namespace nerode::engine
