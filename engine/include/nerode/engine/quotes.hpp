#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "nerode/engine/byte_ranges.hpp"

namespace nerode::engine {

// Quotes
//
// Most strings open and close with the same quote, so an odd number of those before a place says
// that it is inside one. That is wrong after a quote in a comment, and so it is only a guess.

struct Quote {
    char byte = 0;
    std::size_t length = 0;  // 1 or 3, or else there is no quote
};

/// The quote that leads from the row `entry` to the row `inside`, and that ends a token from there.
template <class Table>
Quote quote_of(const Table& table, std::size_t entry, std::size_t inside) {
    for (char byte = '!'; byte <= '~'; ++byte) {
        if (table.step(inside, byte) == inside) continue;
        std::size_t opened = entry;
        std::size_t closed = inside;
        for (std::size_t length = 1; length <= 3; ++length) {
            opened = table.step(opened, byte);
            closed = table.step(closed, byte);
            const bool opens = table.step(opened, ' ') == inside;
            const bool closes = table.ends_token(closed, table.step(closed, ' ')) &&
                                table.kind_of[closed] != Table::special;
            if (opens && closes && length != 2) return {byte, length};
        }
    }
    return {};
}

/// Whether a quote ends at `at`, for one byte or for each of a vector's. A single one after a
/// backslash is taken to be escaped.
template <class Value, std::size_t length>
[[gnu::always_inline]] inline auto ends_quote(unsigned char quote, const char* at) {
    const auto before = [at](std::size_t distance) {
        Value value;
        std::memcpy(&value, at - distance, sizeof value);
        return value;
    };
    if constexpr (length == 1) {
        return (before(0) == quote) & (before(1) != '\\');
    } else {
        return (before(0) == quote) & (before(1) == quote) & (before(2) == quote);
    }
}

#if defined(__GNUC__) && (defined(__SSE2__) || defined(__AARCH64EL__)) && !defined(NERODE_PORTABLE)

/// Without vectors, counting would cost more than wrong guesses do.
inline constexpr bool may_count_quotes = true;

/// Whether an odd number of quotes end from `at` to `end`. It reads the bytes before `at`.
template <std::size_t length>
bool has_odd_quotes(unsigned char quote, const char* at, const char* end) {
    SignedSixteen odd{};
    for (; end - at >= 32; at += 32) {
        odd ^= ends_quote<Sixteen, length>(quote, at) ^ ends_quote<Sixteen, length>(quote, at + 16);
    }
    unsigned count = static_cast<unsigned>(__builtin_popcountll(flag_bits(odd))) / bits_per_flag;
    for (; at != end; ++at) count += ends_quote<unsigned char, length>(quote, at) != 0 ? 1U : 0U;
    return count % 2 != 0;
}

#else

inline constexpr bool may_count_quotes = false;

template <std::size_t length>
bool has_odd_quotes(unsigned char /*quote*/, const char* /*at*/, const char* /*end*/) {
    return false;
}

#endif

/// The same from `from` to `to` in a text. Each is 0, or at least the length of the quote.
inline bool has_odd_quotes(Quote quote, const char* text, std::size_t from, std::size_t to) {
    const auto byte = static_cast<unsigned char>(quote.byte);
    if (quote.length == 3) return has_odd_quotes<3>(byte, text + (from == 0 ? 2 : from), text + to);
    if (from > 0) return has_odd_quotes<1>(byte, text + from, text + to);
    return (text[0] == quote.byte) != has_odd_quotes<1>(byte, text + 1, text + to);
}

}  // namespace nerode::engine
