#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "nerode/engine/tables.hpp"

#if defined(__GNUC__) && defined(__x86_64__) && !defined(NERODE_PORTABLE)
#include <immintrin.h>
#define NERODE_ENGINE_AVX2
#elif defined(__GNUC__) && defined(__AARCH64EL__) && defined(__ARM_NEON) && !defined(NERODE_PORTABLE)
#include <arm_neon.h>
#define NERODE_ENGINE_NEON
#endif

namespace nerode::engine {

// Vector kernels
//
// Two jobs gain from vector code: listing the rows of a trail that open a token, and running through
// bytes that leave a row where it is. A kernel takes whole vectors from the front of its input, and
// portable code does the rest, or all of it where there is no kernel.

/// A position in a block.
using Offset = std::uint16_t;

/// A kernel may write this many offsets past those that it has found.
inline constexpr std::size_t kernel_slack = 8;

/// For each byte, the positions of its set bits.
alignas(16) inline constexpr std::array<std::array<Offset, 8>, 256> bit_positions = [] {
    std::array<std::array<Offset, 8>, 256> table{};
    for (std::size_t bits = 0; bits < table.size(); ++bits) {
        std::size_t count = 0;
        for (Offset bit = 0; bit < 8; ++bit) {
            if ((bits >> bit & 1U) != 0) table[bits][count++] = bit;
        }
    }
    return table;
}();

// NOLINTBEGIN(portability-simd-intrinsics)
#if defined(NERODE_ENGINE_AVX2)

inline bool has_vectors() {
    return __builtin_cpu_supports("avx2");
}

[[gnu::target("avx2")]] inline __m256i load_256(const void* from) {
    return _mm256_loadu_si256(static_cast<const __m256i*>(from));
}

[[gnu::target("avx2")]] inline __m128i load_128(const void* from) {
    return _mm_loadu_si128(static_cast<const __m128i*>(from));
}

/// One bit for each of 32 rows: whether it is at most `last`.
template <class Row>
[[gnu::target("avx2")]] std::uint32_t rows_up_to(const Row* rows, std::size_t last) {
    __m256i excess;
    if constexpr (sizeof(Row) == 1) {
        excess = _mm256_subs_epu8(load_256(rows), _mm256_set1_epi8(static_cast<char>(last)));
    } else {
        const __m256i limit = _mm256_set1_epi16(static_cast<short>(last));
        const __m256i packed = _mm256_packs_epi16(_mm256_subs_epu16(load_256(rows), limit),
                                                  _mm256_subs_epu16(load_256(rows + 16), limit));
        excess = _mm256_permute4x64_epi64(packed, 0b11'01'10'00);  // undoes the pack's order
    }
    const __m256i found = _mm256_cmpeq_epi8(excess, _mm256_setzero_si256());
    return static_cast<std::uint32_t>(_mm256_movemask_epi8(found));
}

template <class Row>
[[gnu::target("avx2,popcnt")]] Offset* vector_openings(const Row* trail, std::size_t& at, std::size_t end,
                                                      std::size_t last_opening, Offset* out) {
    __m128i base = _mm_set1_epi16(static_cast<short>(at));
    std::size_t next = at;
    for (; end - next >= 32; next += 32) {
        const std::uint32_t openings = rows_up_to(trail + next, last_opening);
#pragma GCC unroll 4
        for (unsigned shift = 0; shift < 32; shift += 8) {
            const std::uint32_t bits = openings >> shift & 0xFFU;
            const __m128i offsets = _mm_add_epi16(base, load_128(&bit_positions[bits]));
            _mm_storeu_si128(static_cast<__m128i*>(static_cast<void*>(out)), offsets);
            out += __builtin_popcount(bits);
            base = _mm_add_epi16(base, _mm_set1_epi16(8));
        }
    }
    at = next;
    return out;
}

[[gnu::target("avx2")]] inline const char* vector_skip(const ByteSet& set, const char* at, const char* end) {
    const __m256i low_half = _mm256_broadcastsi128_si256(load_128(set.data()));
    const __m256i high_half = _mm256_broadcastsi128_si256(load_128(set.data() + 16));
    const __m256i bits = _mm256_set1_epi64x(static_cast<long long>(0x8040201008040201U));
    for (; end - at >= 32; at += 32) {
        // A shuffle gives 0 for a byte whose top bit is set, so each half answers for its own.
        const __m256i bytes = load_256(at);
        const __m256i flipped = _mm256_xor_si256(bytes, _mm256_set1_epi8(-128));
        const __m256i element = _mm256_or_si256(_mm256_shuffle_epi8(low_half, bytes),
                                                _mm256_shuffle_epi8(high_half, flipped));
        const __m256i bit = _mm256_shuffle_epi8(
            bits, _mm256_and_si256(_mm256_srli_epi16(bytes, 4), _mm256_set1_epi8(7)));
        const int outside = _mm256_movemask_epi8(
            _mm256_cmpeq_epi8(_mm256_and_si256(element, bit), _mm256_setzero_si256()));
        if (outside != 0) return at + __builtin_ctz(static_cast<unsigned>(outside));
    }
    return at;
}

#elif defined(NERODE_ENGINE_NEON)

inline bool has_vectors() {
    return true;
}

template <class Row>
Offset* vector_openings(const Row* trail, std::size_t& at, std::size_t end, std::size_t last_opening,
                        Offset* out) {
    const uint16x8_t weights{1, 2, 4, 8, 16, 32, 64, 128};
    const uint16x8_t limit = vdupq_n_u16(static_cast<std::uint16_t>(last_opening));
    for (; end - at >= 8; at += 8) {
        uint16x8_t rows;
        if constexpr (sizeof(Row) == 1) {
            rows = vmovl_u8(vld1_u8(trail + at));
        } else {
            rows = vld1q_u16(trail + at);
        }
        const unsigned bits = vaddvq_u16(vandq_u16(vcleq_u16(rows, limit), weights));
        vst1q_u16(out, vaddq_u16(vdupq_n_u16(static_cast<Offset>(at)), vld1q_u16(bit_positions[bits].data())));
        out += __builtin_popcount(bits);
    }
    return out;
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

inline bool has_vectors() {
    return false;
}

template <class Row>
Offset* vector_openings(const Row* /*trail*/, std::size_t& /*at*/, std::size_t /*end*/,
                        std::size_t /*last_opening*/, Offset* out) {
    return out;
}

inline const char* vector_skip(const ByteSet& /*set*/, const char* at, const char* /*end*/) {
    return at;
}

#endif
// NOLINTEND(portability-simd-intrinsics)
#undef NERODE_ENGINE_AVX2
#undef NERODE_ENGINE_NEON

enum class Kernels { portable, vector };

inline Kernels best_kernels() {
    return has_vectors() ? Kernels::vector : Kernels::portable;
}

/// Appends to `out` the offsets from `at` to `end` whose rows open a token.
template <class Row>
Offset* list_openings(Kernels kernels, const Row* trail, std::size_t at, std::size_t end,
                      std::size_t first_inner, Offset* out) {
    if constexpr (sizeof(Row) <= 2) {
        if (kernels == Kernels::vector) out = vector_openings(trail, at, end, first_inner - 1, out);
    }
    for (; at < end; ++at) {
        *out = static_cast<Offset>(at);
        out += trail[at] < first_inner ? 1 : 0;
    }
    return out;
}

/// Passes bytes that lead from `row` back to it. It may stop early, but never late.
template <class Table>
const char* skip_loop(Kernels kernels, const Table& table, std::size_t row, const char* at, const char* end) {
    if (kernels == Kernels::vector && end - at >= 32) {
        return vector_skip(table.loops[table.loop_of[row]], at, end);
    }
    // No load here waits for the one before, as it does when the row may change.
    while (at != end && table.step(row, *at) == row) ++at;
    return at;
}

}  // namespace nerode::engine
