#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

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
    const bool can_compress = __builtin_cpu_supports("avx512vbmi2") &&
                              __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("bmi2");
    return can_compress ? Kernels::avx512 : Kernels::vector;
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

using WideBytes = char __attribute__((vector_size(64)));
using WideCells = short __attribute__((vector_size(64)));
using WideOffsets = Offset __attribute__((vector_size(64)));
using UnsignedBytes = unsigned char __attribute__((vector_size(32)));

/// One bit for each of 64 cells, the first lowest: whether it is one of the `count` from `first`
/// on.
[[gnu::target("avx512bw")]] inline std::uint64_t wide_cells_within(const std::uint16_t* cells,
                                                                   Offset first, Offset count) {
    constexpr int less = 1;
    std::uint64_t bits = 0;
#pragma GCC unroll 2
    for (std::size_t i = 0; i < 64; i += 32) {
        WideOffsets half;
        std::memcpy(&half, cells + i, sizeof half);
        bits |= std::uint64_t{__builtin_ia32_ucmpw512_mask(
                    reinterpret_cast<WideCells>(half - first),
                    reinterpret_cast<WideCells>(WideOffsets{} + count), less, ~0U)}
                << i;
    }
    return bits;
}

/// One half of `bytes`, as offsets.
template <std::size_t half>
[[gnu::target("avx512bw")]] WideOffsets widened(WideBytes bytes) {
    UnsignedBytes part;
    std::memcpy(&part, reinterpret_cast<const char*>(&bytes) + 32 * half, sizeof part);
#if defined(__clang__)
    return __builtin_convertvector(part, WideOffsets);
#else  // for which GCC 12 takes four instructions
    return reinterpret_cast<WideOffsets>(
        __builtin_ia32_pmovzxbw512_mask(reinterpret_cast<Bytes>(part), WideCells{}, ~0U));
#endif
}

/// Writes `base` plus the place of each of the bits, and up to 32 offsets more.
[[gnu::target("avx512bw,avx512vbmi2,popcnt")]] inline Offset* wide_append(Offset* out,
                                                                          std::uint64_t bits,
                                                                          WideOffsets base) {
    const WideBytes places{0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 11, 12, 13, 14, 15,
                           16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31,
                           32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47,
                           48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63};
    // Merged into `places` and not into zeros, for which some processors wait on an old value.
    const WideBytes chosen = __builtin_ia32_compressqi512_mask(places, places, bits);
    const int count = __builtin_popcountll(bits);
    const WideOffsets low = base + widened<0>(chosen);
    std::memcpy(out, &low, sizeof low);
    if (count > 32) {
        const WideOffsets high = base + widened<1>(chosen);
        std::memcpy(out + 32, &high, sizeof high);
    }
    return out + count;
}

/// As `list_slice`, in one pass forward. Every opening is taken for the begin of a kept token
/// unless the next follows a skipped one. If that is in a later word, the begin is taken back then.
[[gnu::target("avx512bw,avx512vbmi2,bmi2,popcnt")]] inline Listed wide_list(
    const std::uint16_t* cells, std::size_t first, std::size_t words, const RowRanges& rows,
    Offset* begins, Offset* ends) {
    const auto first_inner = static_cast<Offset>(rows.first_inner);
    const auto first_skipped = static_cast<Offset>(rows.first_skipped);
    const auto span = static_cast<Offset>(rows.end_skipped - rows.first_skipped);
    WideOffsets base = WideOffsets{} + static_cast<Offset>(first);
    Offset* const first_end = ends;
    std::size_t openings = 0;
    ++begins;
    for (cells += first; words > 0; --words, cells += 64, base += 64) {
        const std::uint64_t opens = wide_cells_within(cells, 0, first_inner);
        const std::uint64_t after_skipped = wide_cells_within(cells - 1, first_skipped, span);
        const std::uint64_t by_opening = __builtin_ia32_pext_di(after_skipped, opens);
        const std::uint64_t opens_skipped = __builtin_ia32_pdep_di(by_opening >> 1U, opens);
        begins = wide_append(begins - (by_opening & 1U), opens & ~opens_skipped, base);
        ends = wide_append(ends, opens & ~after_skipped, base);
        openings += static_cast<std::size_t>(__builtin_popcountll(opens));
    }
    return {static_cast<std::size_t>(ends - first_end), openings};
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

/// Lists the kept tokens that end in the `words` times 64 cells from `first` on. `begins[0]` is
/// where the token begins that is under way there, and afterwards the begin past the last end is.
/// It reads the cell before the first, and may write 32 offsets too many.
template <class Row>
Listed list_slice(Kernels kernels, const Row* cells, std::size_t first, std::size_t words,
                  const RowRanges& rows, Offset* begins, Offset* ends) {
    Marks marks;
    marks.words = words;
    if constexpr (sizeof(Row) == 2) {
#if defined(NERODE_ENGINE_AVX2)
        if (kernels == Kernels::avx512) return wide_list(cells, first, words, rows, begins, ends);
#endif
        (kernels == Kernels::portable ? portable_marks<Row> : vector_marks)(cells + first, rows,
                                                                            marks);
    } else {
        portable_marks(cells + first, rows, marks);
    }
    // The first begin stays only if the carry has run out of the slice.
    const auto list = kernels == Kernels::portable ? portable_offsets : vector_offsets;
    return {list(marks, first, begins + marks.carry, ends), marks.openings};
}

#undef NERODE_ENGINE_AVX2
#undef NERODE_ENGINE_NEON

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
