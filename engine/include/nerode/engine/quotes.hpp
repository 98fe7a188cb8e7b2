#pragma once

#include <cstddef>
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
/// A space stands for any ordinary byte.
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

/// Whether the last byte of a quote is at `at`. One of one byte is escaped after any backslash.
inline bool ends_quote(Quote quote, const char* text, std::size_t at) {
    if (text[at] != quote.byte) return false;
    if (quote.length == 1) return at == 0 || text[at - 1] != '\\';
    return at >= 2 && text[at - 1] == quote.byte && text[at - 2] == quote.byte;
}

#if defined(__GNUC__) && (defined(__SSE2__) || defined(__AARCH64EL__)) && !defined(NERODE_PORTABLE)

/// Without vectors, counting would cost more than wrong guesses do.
inline constexpr bool may_count_quotes = true;

/// As `ends_quote`, for sixteen places.
template <std::size_t length>
[[gnu::always_inline]] inline SignedSixteen each_ends_quote(unsigned char quote, const char* at) {
    const auto before = [at](std::size_t distance) {
        Sixteen bytes;
        std::memcpy(&bytes, at - distance, sizeof bytes);
        return bytes;
    };
    if constexpr (length == 1) {
        return reinterpret_cast<SignedSixteen>((before(0) == quote) & (before(1) != '\\'));
    } else {
        return reinterpret_cast<SignedSixteen>((before(0) == quote) & (before(1) == quote) &
                                               (before(2) == quote));
    }
}

/// As `has_odd_quotes`, for a multiple of 32 bytes. It reads the two before `at`.
template <std::size_t length>
bool has_odd_quotes_by_vectors(char byte, const char* at, const char* end) {
    const auto quote = static_cast<unsigned char>(byte);
    SignedSixteen odd{};
    for (; at != end; at += 32) {
        odd ^= each_ends_quote<length>(quote, at) ^ each_ends_quote<length>(quote, at + 16);
    }
    return static_cast<unsigned>(__builtin_popcountll(flag_bits(odd))) / bits_per_flag % 2 != 0;
}

#else

inline constexpr bool may_count_quotes = false;

template <std::size_t length>
bool has_odd_quotes_by_vectors(char /*byte*/, const char* /*at*/, const char* /*end*/) {
    return false;  // never called
}

#endif

/// Whether an odd number of quotes end in `text[at, end)`.
inline bool has_odd_quotes(Quote quote, const char* text, std::size_t at, std::size_t end) {
    bool is_odd = false;
    for (; at != end && (at < 2 || (end - at) % 32 != 0); ++at) {
        is_odd = is_odd != ends_quote(quote, text, at);
    }
    const auto rest =
        quote.length == 1 ? has_odd_quotes_by_vectors<1> : has_odd_quotes_by_vectors<3>;
    return is_odd != rest(quote.byte, text + at, text + end);
}

}  // namespace nerode::engine
