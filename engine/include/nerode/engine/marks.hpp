#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "nerode/engine/tables.hpp"

namespace nerode::engine {

// From a block to tokens
//
// Marking gives a bit for each byte that opens a token, and for each of those that ends a kept one.
// A kept token begins at the opening before its end. With the first byte in the highest bit, one
// addition finds all of those: the carry from each end runs over the bytes that open nothing.
//
//     text        a b _ _ c d e ;        `_` is skipped
//     openings    1 0 1 0 1 0 0 1
//     ends        0 0 1 0 0 0 0 1
//     begins      1 0 0 0 1 0 0 0        (2 * ends + ~openings) & openings
//
// A table then turns eight bits at a time into offsets, and a skipped token has cost nothing.

/// How many bytes are marked at once: few enough for their tokens to stay in cache.
inline constexpr std::size_t slice = 2048;

/// A position in a block.
using Offset = std::uint16_t;

/// The number of set bits in each byte of `word`.
constexpr std::uint64_t counts_by_byte(std::uint64_t word) {
    word -= word >> 1U & 0x5555555555555555U;
    word = (word & 0x3333333333333333U) + (word >> 2U & 0x3333333333333333U);
    return (word + (word >> 4U)) & 0x0F0F0F0F0F0F0F0FU;
}

/// What listing a slice has found.
struct Listed {
    std::size_t kept;      // tokens that end in it
    std::size_t openings;  // of any token, skipped ones included
};

/// Two long numbers with a bit for each byte of a slice. They are built from the least significant
/// word, which is the end of the slice. A carry of 1 goes in there, so that the token which the
/// slice leaves unfinished has its begin too.
struct Marks {
    std::size_t words;
    std::size_t openings = 0;  // how many there are
    std::uint64_t carry;       // 1 if a kept token began before the words so far
    std::array<std::uint64_t, slice / 64> begins;
    std::array<std::uint64_t, slice / 64> ends;

    /// Returns the next carry.
    std::uint64_t set(std::size_t word, std::uint64_t opens, std::uint64_t after_skipped,
                      std::uint64_t carry_in) {
        openings += counts_by_byte(opens) * 0x0101010101010101U >> 56U;
        ends[word] = opens & ~after_skipped;
        const std::uint64_t sum = (ends[word] << 1U | carry_in) + ~opens;
        begins[word] = sum & opens;
        return ends[word] >> 63U | (sum < ~opens ? 1U : 0U);
    }
};

/// For each byte, how far each of its set bits is from the highest.
struct BitOffsets {
    alignas(16) Offset of[256][8];  // a plain array, which compilers fill in much sooner
};

inline constexpr BitOffsets bit_offsets = [] {
    BitOffsets table{};
    for (std::size_t bits = 0; bits < 256; ++bits) {
        Offset* out = table.of[bits];
        for (Offset offset = 0; offset < 8; ++offset) {
            if ((bits << offset & 0x80U) != 0) *out++ = offset;
        }
    }
    return table;
}();

/// Compilers fold this into a constant.
inline bool is_little_endian() {
    const std::uint16_t one = 1;
    std::uint8_t first_byte = 0;
    std::memcpy(&first_byte, &one, 1);
    return first_byte == 1;
}

/// Gathers flags, each 0 or 1, the first of them highest. A product moves eight into one byte.
inline std::uint64_t bits_of(const std::array<std::uint8_t, 64>& flags) {
    const std::uint64_t gather = is_little_endian() ? 0x8040201008040201U : 0x0102040810204080U;
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < flags.size(); i += 8) {
        std::uint64_t eight = 0;
        std::memcpy(&eight, &flags[i], sizeof eight);
        bits = bits << 8U | eight * gather >> 56U;
    }
    return bits;
}

template <class Row>
void portable_marks(const Row* block, const RowRanges& rows, Marks& marks) {
    const auto first_inner = static_cast<Row>(rows.first_inner);
    const auto first_skipped = static_cast<Row>(rows.first_skipped);
    const auto span = static_cast<Row>(rows.end_skipped - rows.first_skipped);
    marks.carry = 1;
    for (std::size_t word = 0; word < marks.words; ++word) {
        const Row* const cells = block + 64 * (marks.words - 1 - word);
        std::array<std::uint8_t, 64> opens{};
        std::array<std::uint8_t, 64> follows_skipped{};
        for (std::size_t i = 0; i < opens.size(); ++i) {
            opens[i] = cells[i] < first_inner;
            follows_skipped[i] = static_cast<Row>((cells - 1)[i] - first_skipped) < span;
        }
        marks.carry = marks.set(word, bits_of(opens), bits_of(follows_skipped), marks.carry);
    }
}

/// Writes eight offsets for each byte of `word`, and moves on by as many as it has bits.
inline Offset* append_word(Offset* out, std::uint64_t word, std::size_t first) {
    std::uint64_t counts = counts_by_byte(word);
    for (std::size_t byte = 0; byte < 8; ++byte, word <<= 8U, counts <<= 8U) {
        std::array<Offset, 8> offsets{};
        std::memcpy(&offsets, bit_offsets.of[word >> 56U], sizeof offsets);
        for (Offset& offset : offsets) offset = static_cast<Offset>(offset + first + 8 * byte);
        std::memcpy(out, &offsets, sizeof offsets);
        out += counts >> 56U;
    }
    return out;
}

inline std::size_t portable_offsets(const Marks& marks, std::size_t first, Offset* begins,
                                    Offset* ends) {
    Offset* const first_end = ends;
    for (std::size_t word = marks.words; word-- > 0; first += 64) {
        begins = append_word(begins, marks.begins[word], first);
        ends = append_word(ends, marks.ends[word], first);
    }
    return static_cast<std::size_t>(ends - first_end);
}

}  // namespace nerode::engine
