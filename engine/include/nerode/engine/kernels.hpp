#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "nerode/engine/avx512.hpp"
#include "nerode/engine/marks.hpp"
#include "nerode/engine/tables.hpp"

#if defined(__GNUC__) && defined(__x86_64__) && !defined(NERODE_PORTABLE)

#define NERODE_ENGINE_AVX2
#elif defined(__GNUC__) && defined(__AARCH64EL__) && defined(__ARM_NEON) && \
    !defined(NERODE_PORTABLE)
#include <arm_neon.h>
#define NERODE_ENGINE_NEON
#endif

namespace nerode::engine {

// Vector kernels
//
// Three jobs gain from vector code: marking the ends of tokens in a block, listing the marks, and
// running through bytes that leave a row where it is. Each also has a portable form. With AVX-512,
// one kernel does the first two at once.

/// Each needs all that those before it need. `vector` is AVX2 or NEON.
enum class Kernels : std::uint8_t { portable, vector, avx512 };

// NOLINTBEGIN(portability-simd-intrinsics)
#if defined(NERODE_ENGINE_AVX2)

// Written with the vector types of GCC and Clang, since <immintrin.h> takes longer to compile than
// all the rest of a scanner.
using Bytes = char __attribute__((vector_size(32)));
using Cells = short __attribute__((vector_size(32)));
using UnsignedCells = unsigned short __attribute__((vector_size(32)));
using Quads = long long __attribute__((vector_size(32)));
using HalfBytes = char __attribute__((vector_size(16)));
using HalfQuads = long long __attribute__((vector_size(16)));
using Offsets = Offset __attribute__((vector_size(16)));

inline Kernels best_kernels() {
    if (!__builtin_cpu_supports("avx2")) return Kernels::portable;
    return has_avx512() ? Kernels::avx512 : Kernels::vector;
}

template <class Vector>
[[gnu::target("avx2")]] Vector load(const void* from) {
    Vector vector;
    std::memcpy(&vector, from, sizeof vector);
    return vector;
}

/// One bit for each of 32 comparisons, the first of them highest.
[[gnu::target("avx2")]] inline std::uint64_t bits_of(Cells first_half, Cells second_half) {
    const Bytes backward{15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0,
                         15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0};
    const Bytes bytes =
        __builtin_ia32_pshufb256(__builtin_ia32_packsswb256(first_half, second_half), backward);
    const Quads ordered = __builtin_ia32_permdi256(reinterpret_cast<Quads>(bytes), 0b01'11'00'10);
    return static_cast<std::uint32_t>(__builtin_ia32_pmovmskb256(reinterpret_cast<Bytes>(ordered)));
}

/// One bit for each of 64 cells: whether it is one of the `count` from `first` on.
[[gnu::target("avx2")]] inline std::uint64_t cells_within(const std::uint16_t* cells,
                                                          std::size_t first, std::size_t count) {
    // AVX2 compares only signed numbers, so `first` is moved to the least of those.
    const auto move = static_cast<unsigned short>(0x8000 - first);
    const auto limit = static_cast<short>(0x8000 + count);
    Cells within[4];
#pragma GCC unroll 4
    for (std::size_t i = 0; i < 4; ++i) {
        within[i] = reinterpret_cast<Cells>(load<UnsignedCells>(cells + 16 * i) + move) < limit;
    }
    return bits_of(within[0], within[1]) << 32U | bits_of(within[2], within[3]);
}

[[gnu::target("avx2,popcnt")]] inline void vector_marks(const std::uint16_t* block,
                                                        const RowRanges& rows, Marks& marks) {
    const std::size_t first_inner = rows.first_inner;
    const std::size_t first_skipped = rows.first_skipped;
    const std::size_t span = rows.end_skipped - first_skipped;
    const std::size_t words = marks.words;
    std::uint64_t carry = 1;
    block += 64 * words;
    for (std::size_t word = 0; word < words; ++word) {
        block -= 64;
        const std::uint64_t skipped = cells_within(block, first_skipped, span);
        const std::uint64_t before = block[-1] - first_skipped < span ? 1 : 0;
        carry = marks.set(word, cells_within(block, 0, first_inner), before << 63U | skipped >> 1U,
                          carry);
    }
    marks.carry = carry;
}

[[gnu::target("avx2,popcnt")]] inline Offset* append_offsets(Offset* out, std::size_t bits,
                                                             Offsets base) {
    const Offsets offsets = base + load<Offsets>(bit_offsets.of[bits]);
    std::memcpy(out, &offsets, sizeof offsets);
    return out + __builtin_popcountll(bits);
}

/// Lists twice: first the bytes of the marks that are not 0, and then the bits of just those.
[[gnu::target("avx2,popcnt")]] inline std::size_t vector_offsets(const Marks& marks,
                                                                 std::size_t first, Offset* begins,
                                                                 Offset* ends) {
    std::array<Offset, slice / 8 + 8> busy;
    Offset* busy_end = busy.data();
    Offsets base{};
    for (std::size_t word = marks.words; word-- > 0; base += 8) {
        const HalfQuads both{static_cast<long long>(marks.begins[word] | marks.ends[word]), 0};
        const int bits = __builtin_ia32_pmovmskb128(
            reinterpret_cast<HalfBytes>(reinterpret_cast<HalfBytes>(both) != 0));
        busy_end = append_offsets(busy_end, static_cast<unsigned>(bits), base);
    }
    // In memory, the bytes of the marks run backward through the text.
    const std::size_t last = 8 * marks.words - 1;
    const auto* const begin_bytes =
        reinterpret_cast<const std::uint8_t*>(marks.begins.data()) + last;
    const auto* const end_bytes = reinterpret_cast<const std::uint8_t*>(marks.ends.data()) + last;
    const Offsets origin = Offsets{} + static_cast<Offset>(first);
    Offset* const first_end = ends;
    for (const Offset* at = busy.data(); at != busy_end; ++at) {
        const std::size_t begin_bits = *(begin_bytes - *at);
        const std::size_t end_bits = *(end_bytes - *at);
        base = origin + ((Offsets{} + *at) << 3);
        begins = append_offsets(begins, begin_bits, base);
        ends = append_offsets(ends, end_bits, base);
    }
    return static_cast<std::size_t>(ends - first_end);
}

[[gnu::target("avx2")]] inline const char* vector_skip(const ByteSet& set, const char* at,
                                                       const char* end) {
    const auto halves = load<Quads>(set.data());
    const auto low_half = reinterpret_cast<Bytes>(__builtin_ia32_permdi256(halves, 0b01'00'01'00));
    const auto high_half = reinterpret_cast<Bytes>(__builtin_ia32_permdi256(halves, 0b11'10'11'10));
    const auto bits =
        reinterpret_cast<Bytes>(Quads{} + static_cast<long long>(0x8040201008040201U));
    for (; end - at >= 32; at += 32) {
        // A shuffle gives 0 for a byte whose top bit is set, so each half answers for its own.
        const auto bytes = load<Bytes>(at);
        const Bytes element = __builtin_ia32_pshufb256(low_half, bytes) |
                              __builtin_ia32_pshufb256(high_half, bytes ^ '\x80');
        const auto upper = reinterpret_cast<Bytes>(reinterpret_cast<Cells>(bytes) >> 4);
        const auto outside = (element & __builtin_ia32_pshufb256(bits, upper & 7)) == 0;
        const int stops = __builtin_ia32_pmovmskb256(reinterpret_cast<Bytes>(outside));
        if (stops != 0) return at + __builtin_ctz(static_cast<unsigned>(stops));
    }
    return at;
}

#elif defined(NERODE_ENGINE_NEON)

inline Kernels best_kernels() {
    return Kernels::vector;
}

inline void vector_marks(const std::uint16_t* block, const RowRanges& rows, Marks& marks) {
    const uint16x8_t weights{128, 64, 32, 16, 8, 4, 2, 1};
    const uint16x8_t first_inner = vdupq_n_u16(static_cast<std::uint16_t>(rows.first_inner));
    const uint16x8_t first_skipped = vdupq_n_u16(static_cast<std::uint16_t>(rows.first_skipped));
    const uint16x8_t span =
        vdupq_n_u16(static_cast<std::uint16_t>(rows.end_skipped - rows.first_skipped));
    marks.carry = 1;
    for (std::size_t word = 0; word < marks.words; ++word) {
        const std::uint16_t* cells = block + 64 * (marks.words - 1 - word);
        std::uint64_t openings = 0;
        std::uint64_t after_skipped = 0;
        for (std::size_t i = 0; i < 8; ++i, cells += 8) {
            const uint16x8_t opens = vcltq_u16(vld1q_u16(cells), first_inner);
            const uint16x8_t skips =
                vcltq_u16(vsubq_u16(vld1q_u16(cells - 1), first_skipped), span);
            openings = openings << 8U | vaddvq_u16(vandq_u16(opens, weights));
            after_skipped = after_skipped << 8U | vaddvq_u16(vandq_u16(skips, weights));
        }
        marks.carry = marks.set(word, openings, after_skipped, marks.carry);
    }
}

inline std::size_t vector_offsets(const Marks& marks, std::size_t first, Offset* begins,
                                  Offset* ends) {
    return portable_offsets(marks, first, begins, ends);  // which compilers turn into NEON
}

inline const char* vector_skip(const ByteSet& set, const char* at, const char* end) {
    const uint8x16x2_t elements{{vld1q_u8(set.data()), vld1q_u8(set.data() + 16)}};
    const uint8x16_t bits = vreinterpretq_u8_u64(vdupq_n_u64(0x8040201008040201U));
    for (; end - at >= 16; at += 16) {
        const uint8x16_t bytes = vld1q_u8(reinterpret_cast<const std::uint8_t*>(at));
        const uint8x16_t element = vqtbl2q_u8(elements, vsliq_n_u8(bytes, vshrq_n_u8(bytes, 7), 4));
        const uint8x16_t inside = vtstq_u8(element, vqtbl1q_u8(bits, vshrq_n_u8(bytes, 4)));
        // Narrowing leaves four bits for each byte.
        const uint8x8_t nibbles = vshrn_n_u16(vreinterpretq_u16_u8(inside), 4);
        const std::uint64_t outside = ~vget_lane_u64(vreinterpret_u64_u8(nibbles), 0);
        if (outside != 0) return at + __builtin_ctzll(outside) / 4;
    }
    return at;
}

#else

inline Kernels best_kernels() {
    return Kernels::portable;
}

inline void vector_marks(const std::uint16_t* /*block*/, const RowRanges& /*rows*/,
                         Marks& /*marks*/) {}

inline std::size_t vector_offsets(const Marks& marks, std::size_t first, Offset* begins,
                                  Offset* ends) {
    return portable_offsets(marks, first, begins, ends);
}

inline const char* vector_skip(const ByteSet& /*set*/, const char* at, const char* /*end*/) {
    return at;
}

#endif
// NOLINTEND(portability-simd-intrinsics)
#undef NERODE_ENGINE_AVX2
#undef NERODE_ENGINE_NEON

/// Lists the kept tokens that end in the `words` times 64 cells from `first` on. `begins[0]` is
/// where the token begins that is under way there, and afterwards the begin past the last end is.
/// It reads the cell before the first, and may write 32 offsets too many.
template <class Row>
Listed list_slice(Kernels kernels, const Row* cells, std::size_t first, std::size_t words,
                  const RowRanges& rows, Offset* begins, Offset* ends) {
    Marks marks;
    marks.words = words;
    if constexpr (sizeof(Row) == 2) {
        if (kernels == Kernels::avx512) return wide_list(cells, first, words, rows, begins, ends);
        (kernels == Kernels::portable ? portable_marks<Row> : vector_marks)(cells + first, rows,
                                                                            marks);
    } else {
        portable_marks(cells + first, rows, marks);
    }
    // The first begin stays only if the carry has run out of the slice.
    const auto list = kernels == Kernels::portable ? portable_offsets : vector_offsets;
    return {list(marks, first, begins + marks.carry, ends), marks.openings};
}

/// Passes bytes that lead from `row` back to it. It may stop early, but never late.
template <class Table>
const char* skip_loop(Kernels kernels, const Table& table, std::size_t row, const char* at,
                      const char* end) {
    if (kernels != Kernels::portable && end - at >= 32) {
        return vector_skip(table.loops[table.loop_of[row]], at, end);
    }
    // No load here waits for the one before, as it does when the row may change.
    while (at != end && table.step(row, *at) == row) ++at;
    return at;
}

}  // namespace nerode::engine
