#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "nerode/engine/marks.hpp"
#include "nerode/engine/tables.hpp"

namespace nerode::engine {

// Kernels for AVX-512
//
// Its byte permutes look up 64 classes at once, and its compress turns 64 bits into offsets.

// NOLINTBEGIN(portability-simd-intrinsics)
#if defined(__GNUC__) && defined(__x86_64__) && !defined(NERODE_PORTABLE)

#define NERODE_ENGINE_AVX512 [[gnu::target("avx512bw,avx512vbmi,avx512vbmi2,bmi2,popcnt")]] inline

inline bool has_avx512() {
    return __builtin_cpu_supports("avx512vbmi2") && __builtin_cpu_supports("avx512vbmi") &&
           __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("bmi2");
}

using WideBytes = char __attribute__((vector_size(64)));
using WideSignedBytes = signed char __attribute__((vector_size(64)));
using WideSignedCells = short __attribute__((vector_size(64)));
using WideCells = std::uint16_t __attribute__((vector_size(64)));

// GCC and Clang spell these two differently.

/// The first or the second 32 of `bytes`, as cells.
template <int half>
NERODE_ENGINE_AVX512 WideCells widened(WideBytes bytes) {
    using Eight = long long __attribute__((vector_size(64)));
    using Four = long long __attribute__((vector_size(32)));
    const Four part =
        __builtin_ia32_extracti64x4_mask(reinterpret_cast<Eight>(bytes), half, Four{}, 0xFF);
#if defined(__clang__)
    using Half = unsigned char __attribute__((vector_size(32)));
    return __builtin_convertvector(reinterpret_cast<Half>(part), WideCells);
#else
    using Half = char __attribute__((vector_size(32)));
    return reinterpret_cast<WideCells>(
        __builtin_ia32_pmovzxbw512_mask(reinterpret_cast<Half>(part), WideSignedCells{}, ~0U));
#endif
}

/// For each of `bytes`, the one of the 128 in `table` that its low seven bits number.
NERODE_ENGINE_AVX512 WideBytes looked_up(const WideBytes* table, WideBytes bytes) {
#if defined(__clang__)
    return __builtin_ia32_vpermi2varqi512(table[0], bytes, table[1]);
#else
    return __builtin_shuffle(table[0], table[1], bytes);
#endif
}

/// Writes for each byte where the column of its class starts. `size` is a multiple of 64.
NERODE_ENGINE_AVX512 void wide_columns(const std::uint8_t* classes, std::uint16_t rows,
                                       const char* text, std::size_t size, std::uint16_t* cells) {
    WideBytes table[4];
    std::memcpy(table, classes, sizeof table);
    for (std::size_t at = 0; at != size; at += 64) {
        WideBytes bytes;
        std::memcpy(&bytes, text + at, sizeof bytes);
        const WideBytes found = reinterpret_cast<WideSignedBytes>(bytes) < 0
                                    ? looked_up(table + 2, bytes)
                                    : looked_up(table, bytes);
        const WideCells first = widened<0>(found) * rows;
        const WideCells second = widened<1>(found) * rows;
        std::memcpy(cells + at, &first, sizeof first);
        std::memcpy(cells + at + 32, &second, sizeof second);
    }
}

/// One bit for each of 64 cells, the first lowest: whether it is below `limit`.
NERODE_ENGINE_AVX512 std::uint64_t cells_below(WideCells low, WideCells high, WideCells limit) {
    constexpr int less = 1;
    const auto bound = reinterpret_cast<WideSignedCells>(limit);
    return __builtin_ia32_kunpckdi(
        __builtin_ia32_ucmpw512_mask(reinterpret_cast<WideSignedCells>(high), bound, less, ~0U),
        __builtin_ia32_ucmpw512_mask(reinterpret_cast<WideSignedCells>(low), bound, less, ~0U));
}

/// Writes `base` plus the place of each of the bits, and up to 32 offsets more.
NERODE_ENGINE_AVX512 Offset* wide_append(Offset* out, std::uint64_t bits, WideCells base) {
    const WideBytes places{0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 11, 12, 13, 14, 15,
                           16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31,
                           32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47,
                           48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63};
    // Merged into `places` and not into zeros, for which some processors wait on an old value.
    const WideBytes chosen = __builtin_ia32_compressqi512_mask(places, places, bits);
    const int count = __builtin_popcountll(bits);
    const WideCells first = base + widened<0>(chosen);
    std::memcpy(out, &first, sizeof first);
    if (__builtin_expect(count > 32, 0)) {
        const WideCells second = base + widened<1>(chosen);
        std::memcpy(out + 32, &second, sizeof second);
    }
    return out + count;
}

/// As `list_slice`, in one pass forward. An opening counts as the begin of a kept token unless the
/// next opening follows a skipped one. If that is in a later word, the begin is taken back then.
NERODE_ENGINE_AVX512 Listed wide_list(const std::uint16_t* cells, std::size_t first,
                                      std::size_t words, const RowRanges& rows, Offset* begins,
                                      Offset* ends) {
    const WideCells first_inner = WideCells{} + static_cast<Offset>(rows.first_inner);
    const WideCells first_skipped = WideCells{} + static_cast<Offset>(rows.first_skipped);
    const WideCells span = static_cast<Offset>(rows.end_skipped) - first_skipped;
    WideCells base = WideCells{} + static_cast<Offset>(first);
    cells += first;
    std::uint64_t carry = cells[-1] >= rows.first_skipped && cells[-1] < rows.end_skipped ? 1 : 0;
    Offset* const first_end = ends;
    std::size_t openings = 0;
    for (++begins; words > 0; --words, cells += 64, base += 64) {
        WideCells low;
        WideCells high;
        std::memcpy(&low, cells, sizeof low);
        std::memcpy(&high, cells + 32, sizeof high);
        const std::uint64_t opens = cells_below(low, high, first_inner);
        const std::uint64_t skipped = cells_below(low - first_skipped, high - first_skipped, span);
        const std::uint64_t after_skipped = skipped << 1U | carry;
        carry = skipped >> 63U;
        const std::uint64_t by_opening = __builtin_ia32_pext_di(after_skipped, opens);
        begins = wide_append(begins - (by_opening & 1U),
                             __builtin_ia32_pdep_di(~by_opening >> 1U | 1ULL << 63U, opens), base);
        ends = wide_append(ends, __builtin_ia32_pdep_di(~by_opening, opens), base);
        openings += static_cast<std::size_t>(__builtin_popcountll(opens));
    }
    return {static_cast<std::size_t>(ends - first_end), openings};
}

#undef NERODE_ENGINE_AVX512

#else

// The last two are never called.

inline bool has_avx512() {
    return false;
}

inline void wide_columns(const std::uint8_t* /*classes*/, std::uint16_t /*rows*/,
                         const char* /*text*/, std::size_t /*size*/, std::uint16_t* /*cells*/) {}

inline Listed wide_list(const std::uint16_t* /*cells*/, std::size_t /*first*/,
                        std::size_t /*words*/, const RowRanges& /*rows*/, Offset* /*begins*/,
                        Offset* /*ends*/) {
    return {};
}

#endif
// NOLINTEND(portability-simd-intrinsics)

}  // namespace nerode::engine
