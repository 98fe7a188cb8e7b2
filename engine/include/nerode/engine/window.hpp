#pragma once

#include <cstddef>
#include <string_view>

#include "nerode/engine/tables.hpp"

namespace nerode::engine {

/// The part of the input that is in memory. Positions count from the start of the whole input.
struct Window {
    const char* data = nullptr;
    std::size_t first = 0;
    std::size_t end = 0;
    bool is_last = true;  // no more input follows

    [[nodiscard]] static constexpr Window whole(std::string_view text) {
        return {text.data(), 0, text.size(), true};
    }

    [[nodiscard]] constexpr const char* at(std::size_t position) const {
        return data + (position - first);
    }
    [[nodiscard]] constexpr std::size_t position_of(const char* byte) const {
        return first + static_cast<std::size_t>(byte - data);
    }
    [[nodiscard]] constexpr Context before(std::size_t position) const {
        return position == 0 ? Context::edge : byte_contexts[byte_of(*at(position - 1))];
    }
    [[nodiscard]] constexpr Context after(std::size_t position) const {
        return position == end ? Context::edge : byte_contexts[byte_of(*at(position))];
    }

    /// Past the UTF-8 character at `position`, or past one byte if there is none. More than `end`
    /// if only further input can tell.
    [[nodiscard]] constexpr std::size_t end_of_character(std::size_t position) const {
        const std::size_t lead = byte_of(*at(position));
        if (lead < 0xC2 || lead > 0xF4) return position + 1;
        const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        // A narrower second byte rules out overlong forms, surrogates and what is past U+10FFFF.
        std::size_t low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        std::size_t high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        for (std::size_t next = position + 1; next < position + length; ++next) {
            if (next == end) return is_last ? position + 1 : end + 1;
            if (byte_of(*at(next)) < low || byte_of(*at(next)) > high) return position + 1;
            low = 0x80;
            high = 0xBF;
        }
        return position + length;
    }
};

}  // namespace nerode::engine
