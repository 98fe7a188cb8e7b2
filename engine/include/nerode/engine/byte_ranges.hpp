#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "nerode/engine/kernels.hpp"
#include "nerode/engine/tables.hpp"

namespace nerode::engine {

// Tests of bytes, for direct code
//
// A set of bytes is given by the first and the last of each of its ranges: `is_in<'a', 'z'>(byte)`.
// A range whose last is below its first runs on through 0xFF and 0x00.

template <unsigned first, unsigned last, unsigned... rest>
constexpr bool compares_in(std::size_t byte) {
    const bool is_here = ((byte - first) & 0xFFU) <= ((last - first) & 0xFFU);
    if constexpr (sizeof...(rest) == 0) {
        return is_here;
    } else {
        return is_here || compares_in<rest...>(byte);
    }
}

template <unsigned... bounds>
inline constexpr std::array<bool, 256> members_of = [] {
    std::array<bool, 256> members{};
    for (std::size_t byte = 0; byte < 256; ++byte) members[byte] = compares_in<bounds...>(byte);
    return members;
}();

template <unsigned... bounds>
[[gnu::always_inline]] inline bool is_in(char byte) {
    if constexpr (sizeof...(bounds) == 2) {
        return compares_in<bounds...>(byte_of(byte));
    } else {
        return members_of<bounds...>[byte_of(byte)];
    }
}

#if defined(__GNUC__) && (defined(__SSE2__) || defined(__AARCH64EL__)) && !defined(NERODE_PORTABLE)

// Sixteen bytes at once, with what every such processor has, so that it can be inlined.
using Sixteen = unsigned char __attribute__((vector_size(16)));
using SignedSixteen = signed char __attribute__((vector_size(16)));

/// All ones for each byte of the set.
template <unsigned first, unsigned last, unsigned... rest>
[[gnu::always_inline]] inline SignedSixteen each_in(Sixteen bytes) {
    // SSE2 compares only signed numbers, so `first` is moved to the least of those.
    constexpr auto move = static_cast<unsigned char>(0x80U - first);
    constexpr auto only = static_cast<unsigned char>(first);
    const auto moved = reinterpret_cast<SignedSixteen>(bytes + move);
    constexpr auto limit = static_cast<signed char>(static_cast<int>((last - first) & 0xFFU) - 127);
    const auto here = first == last ? reinterpret_cast<SignedSixteen>(bytes == only)
                                    : reinterpret_cast<SignedSixteen>(moved < limit);
    if constexpr (sizeof...(rest) == 0) {
        return here;
    } else {
        return here | each_in<rest...>(bytes);
    }
}

#if defined(__SSE2__)
inline constexpr unsigned bits_per_flag = 1;
[[gnu::always_inline]] inline std::uint64_t flag_bits(SignedSixteen flags) {
    using Chars = char __attribute__((vector_size(16)));
    return static_cast<unsigned>(__builtin_ia32_pmovmskb128(reinterpret_cast<Chars>(flags)));
}
#else
inline constexpr unsigned bits_per_flag = 4;
[[gnu::always_inline]] inline std::uint64_t flag_bits(SignedSixteen flags) {
    return vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16(vreinterpretq_u16_s8(flags), 4)), 0);
}
#endif

/// Passes the bytes whose membership of the set is `passed`.
template <bool passed, unsigned... bounds>
[[gnu::always_inline]] inline const char* pass(const char* at, const char* end) {
    constexpr std::uint64_t all = ~std::uint64_t{0} >> (64 - 16 * bits_per_flag);
    for (; __builtin_expect(end - at >= 16, 1); at += 16) {
        Sixteen bytes;
        std::memcpy(&bytes, at, sizeof bytes);
        const std::uint64_t stops = flag_bits(each_in<bounds...>(bytes)) ^ (passed ? all : 0);
        if (stops != 0) return at + static_cast<unsigned>(__builtin_ctzll(stops)) / bits_per_flag;
    }
    while (at != end && is_in<bounds...>(*at) == passed) ++at;
    return at;
}

#else

template <bool passed, unsigned... bounds>
const char* pass(const char* at, const char* end) {
    while (at != end && is_in<bounds...>(*at) == passed) ++at;
    return at;
}

#endif

template <unsigned... bounds>
[[gnu::always_inline]] inline const char* skip_while(const char* at, const char* end) {
    return pass<true, bounds...>(at, end);
}

template <unsigned... bounds>
[[gnu::always_inline]] inline const char* skip_until(const char* at, const char* end) {
    return pass<false, bounds...>(at, end);
}

/// Passes spaces by fours, and so may leave some. Indentation is regular enough for its branch to
/// be predicted, and the next token then need not wait for the answer of a vector.
[[gnu::always_inline]] inline const char* skip_indent(const char* at, const char* end) {
    while (end - at >= 4 && std::memcmp(at, "    ", 4) == 0) at += 4;
    return at;
}

}  // namespace nerode::engine
