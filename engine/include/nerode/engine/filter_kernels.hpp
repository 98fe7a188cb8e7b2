#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "nerode/engine/filter_tables.hpp"
#include "nerode/engine/kernels.hpp"

#if defined(__GNUC__) && defined(__x86_64__) && !defined(NERODE_PORTABLE)
#define NERODE_FILTER_X86
#elif defined(__GNUC__) && defined(__AARCH64EL__) && defined(__ARM_NEON) && \
    !defined(NERODE_PORTABLE)
#include <arm_neon.h>
#define NERODE_FILTER_NEON
#endif

namespace nerode::engine {

// Probing 64 sites at once
//
// A byte shuffle looks up a whole vector of half bytes in a table of 16, so a probe takes two
// shuffles. This is the idea of Hyperscan's Teddy (Wang and others, 2019), with probes at any
// offsets, and for classes as well as literals.

/// A group of 64 sites, with a bit for each that passes. The first site has the lowest.
struct Sites {
    const char* first;
    std::uint64_t passing;
};

/// Probes the groups at `at`, `at + 64` and so on, but none after `last`, until a site passes.
/// Gives that group, or the one that it would probe next.
using ProbeKernel = Sites (*)(const FilterTables& filter, const char* at, const char* last);

template <std::size_t count>
Sites probe_portably(const FilterTables& filter, const char* at, const char* last) {
    for (; at <= last; at += 64) {
        std::uint64_t passing = 0;
        for (std::size_t site = 0; site < 64; ++site) {
            unsigned left = 0xFF;
            for (std::size_t i = 0; i < count && left != 0; ++i) {
                left &= filter.alternatives(i, at[site + filter.offsets[i]]);
            }
            if (left != 0) passing |= std::uint64_t{1} << site;
        }
        if (passing != 0) return {at, passing};
    }
    return {at, 0};
}

// NOLINTBEGIN(portability-simd-intrinsics)
#if defined(NERODE_FILTER_X86)

using engine::Bytes;
using engine::Cells;
using engine::load;
using engine::WideBytes;
using engine::WideCells;

[[gnu::target("avx2")]] inline Bytes look_up(const FilterTables::Sets& sets, Bytes halves) {
    return __builtin_ia32_pshufb256(load<Bytes>(sets.data()), halves & 15);
}

[[gnu::target("avx2")]] inline std::uint64_t nonzero_bytes(Bytes bytes) {
    return ~static_cast<std::uint32_t>(
        __builtin_ia32_pmovmskb256(reinterpret_cast<Bytes>(bytes == 0)));
}

template <std::size_t count>
[[gnu::target("avx2")]] Sites probe_with_avx2(const FilterTables& filter, const char* at,
                                              const char* last) {
    for (; at <= last; at += 64) {
        Bytes left[2]{~Bytes{}, ~Bytes{}};
#pragma GCC unroll 16
        for (std::size_t i = 0; i < 2 * count; ++i) {
            const auto bytes = load<Bytes>(at + filter.offsets[i / 2] + i % 2 * 32);
            const auto upper = reinterpret_cast<Bytes>(reinterpret_cast<Cells>(bytes) >> 4);
            left[i % 2] &= look_up(filter.probes[i / 2].low, bytes) &
                           look_up(filter.probes[i / 2].high, upper);
        }
        if (nonzero_bytes(left[0] | left[1]) != 0) {
            return {at, nonzero_bytes(left[0]) | nonzero_bytes(left[1]) << 32U};
        }
    }
    return {at, 0};
}

/// A permute uses six bits of each index. With the sets in all four quarters, the upper two do not
/// matter, which saves masking them.
[[gnu::target("avx512bw,avx512vbmi")]] inline WideBytes look_up(const FilterTables::Sets& sets,
                                                                WideBytes halves) {
    WideBytes table;
    std::memcpy(&table, sets.data(), sizeof table);
#if defined(__clang__)
    return __builtin_ia32_permvarqi512(table, halves);
#else
    return __builtin_ia32_permvarqi512_mask(table, halves, WideBytes{}, ~0ULL);
#endif
}

template <std::size_t count>
[[gnu::target("avx512bw,avx512vbmi")]] Sites probe_with_avx512(const FilterTables& filter,
                                                               const char* at, const char* last) {
    constexpr int not_equal = 4;
    for (; at <= last; at += 64) {
        WideBytes left = ~WideBytes{};
#pragma GCC unroll 8
        for (std::size_t i = 0; i < count; ++i) {
            WideBytes bytes;
            std::memcpy(&bytes, at + filter.offsets[i], sizeof bytes);
            const auto upper = reinterpret_cast<WideBytes>(reinterpret_cast<WideCells>(bytes) >> 4);
            left &= look_up(filter.probes[i].low, bytes) & look_up(filter.probes[i].high, upper);
        }
        const std::uint64_t passing =
            __builtin_ia32_cmpb512_mask(left, WideBytes{}, not_equal, ~0ULL);
        if (passing != 0) return {at, passing};
    }
    return {at, 0};
}

#elif defined(NERODE_FILTER_NEON)

/// For 16 sites, all ones where one passes.
template <std::size_t count>
uint8x16_t passing_neon(const FilterTables& filter, const char* at) {
    uint8x16_t left = vdupq_n_u8(0xFF);
#pragma GCC unroll 8
    for (std::size_t i = 0; i < count; ++i) {
        const uint8x16_t bytes =
            vld1q_u8(reinterpret_cast<const std::uint8_t*>(at + filter.offsets[i]));
        left &= vqtbl1q_u8(vld1q_u8(filter.probes[i].low.data()), bytes & vdupq_n_u8(15)) &
                vqtbl1q_u8(vld1q_u8(filter.probes[i].high.data()), vshrq_n_u8(bytes, 4));
    }
    return vtstq_u8(left, left);
}

template <std::size_t count>
Sites probe_with_neon(const FilterTables& filter, const char* at, const char* last) {
    const uint8x16_t bits = vreinterpretq_u8_u64(vdupq_n_u64(0x8040201008040201U));
    for (; at <= last; at += 64) {
        const auto quarter = [&](std::size_t i) {
            return passing_neon<count>(filter, at + 16 * i) & bits;
        };
        // Three rounds of adding neighbours turn each eight bytes into one.
        const uint8x16_t sums =
            vpaddq_u8(vpaddq_u8(quarter(0), quarter(1)), vpaddq_u8(quarter(2), quarter(3)));
        const std::uint64_t passing =
            vgetq_lane_u64(vreinterpretq_u64_u8(vpaddq_u8(sums, sums)), 0);
        if (passing != 0) return {at, passing};
    }
    return {at, 0};
}

#endif
// NOLINTEND(portability-simd-intrinsics)

template <std::size_t count>
ProbeKernel probe_kernel([[maybe_unused]] Kernels kernels) {
#if defined(NERODE_FILTER_X86)
    if (kernels == Kernels::avx512 && __builtin_cpu_supports("avx512vbmi")) {
        return probe_with_avx512<count>;
    }
    if (kernels != Kernels::portable) return probe_with_avx2<count>;
#elif defined(NERODE_FILTER_NEON)
    if (kernels != Kernels::portable) return probe_with_neon<count>;
#endif
    return probe_portably<count>;
}

#undef NERODE_FILTER_X86
#undef NERODE_FILTER_NEON

inline ProbeKernel probe_kernel(Kernels kernels, std::size_t count) {
    switch (count) {
        case 2: return probe_kernel<2>(kernels);
        case 3: return probe_kernel<3>(kernels);
        case 4: return probe_kernel<4>(kernels);
        default: return probe_kernel<8>(kernels);
    }
}

/// The place of the lowest bit that is set. There must be one.
inline std::size_t lowest_site(std::uint64_t passing) {
#if defined(__GNUC__)
    return static_cast<std::size_t>(__builtin_ctzll(passing));
#else
    std::size_t site = 0;
    while ((passing >> site & 1U) == 0) ++site;
    return site;
#endif
}

}  // namespace nerode::engine
