#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "nerode/engine/parts.hpp"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace nerode::engine {

// The likely path
//
// Most tokens of a kind pass the same states: a line of a log has the same fields each time. When
// the tables are constants, the compiler unrolls one such path into straight code, in which states,
// links and tags are constants too. A loop is passed 16 bytes at a time. Every move is still
// tested, and a token that leaves the path goes on in `match_rest`. So a bad guess costs only time.

/// A guess at the move that leaves a state: on a letter or a digit if it can, else on punctuation,
/// else on a control byte.
constexpr std::uint32_t likely_move(const PartDfa& dfa, std::uint32_t state) {
    for (int i = 0; i < 128; ++i) {
        const std::uint32_t move = dfa.move(state, static_cast<char>(i < 80 ? '0' + i : 127 - i));
        if (PartDfa::low(move) != state && move != PartDfa::dead) return move;
    }
    return PartDfa::dead;
}

enum class Does { stay, leave };

/// The first byte from `byte` on that stays in `state`, or that leaves it. 256 if there is none.
constexpr int first_that(Does does, const PartDfa& dfa, std::uint32_t state, int byte) {
    const auto stays = [&] { return dfa.move(state, static_cast<char>(byte)) == state; };
    while (byte < 256 && stays() != (does == Does::stay)) ++byte;
    return byte;
}

#ifdef __SSE2__
/// Marks the `bytes` that leave `state` and are `from` or more, with a comparison for each range.
template <const PartDfa& dfa, std::uint32_t state, int from = 0>
[[gnu::always_inline]] inline __m128i leaving(__m128i bytes) {
    constexpr int first = first_that(Does::leave, dfa, state, from);
    constexpr int end = first_that(Does::stay, dfa, state, first);
    if constexpr (first == end) {
        return _mm_setzero_si128();
    } else if constexpr (first + 1 == end) {
        const __m128i is_it = _mm_cmpeq_epi8(bytes, _mm_set1_epi8(static_cast<char>(first)));
        return _mm_or_si128(is_it, leaving<dfa, state, end>(bytes));
    } else {
        const __m128i offset = _mm_sub_epi8(bytes, _mm_set1_epi8(static_cast<char>(first)));
        const __m128i most = _mm_set1_epi8(static_cast<char>(end - first - 1));
        const __m128i is_within = _mm_cmpeq_epi8(_mm_min_epu8(offset, most), offset);
        return _mm_or_si128(is_within, leaving<dfa, state, end>(bytes));
    }
}
#endif

/// The first position from `at` on whose byte leaves `state`, or else the end.
template <const PartDfa& dfa, std::uint32_t state>
[[gnu::always_inline]] inline std::size_t pass_loop(std::string_view text, std::size_t at) {
#ifdef __SSE2__
    constexpr std::size_t width = sizeof(__m128i);
    while (text.size() >= width && at != text.size()) {
        // The last load overlaps the one before, so as to stay within the text.
        const std::size_t first = std::min(at, text.size() - width);
        const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(&text[first]));
        const int mask = _mm_movemask_epi8(leaving<dfa, state>(bytes)) >> (at - first);
        if (mask != 0) {
            return at + static_cast<unsigned>(__builtin_ctz(static_cast<unsigned>(mask)));
        }
        at = first + width;
    }
#endif
    while (at != text.size() && dfa.move(state, text[at]) == state) ++at;
    return at;
}

template <const PartDfa& dfa, std::uint32_t tag>
void note_tags(std::size_t position, std::size_t* slots) {
    if constexpr (dfa.tags[tag] != 0) {
        note_tag(slots[dfa.tags[tag] - 1], position);
        note_tags<dfa, tag + 1>(position, slots);
    }
}

/// As `match_rest` before the edge of the text, with the next `steps` likely moves unrolled.
template <const PartDfa& dfa, std::uint32_t state, int steps>
[[gnu::always_inline]] inline std::uint32_t match_likely(std::string_view text, std::size_t at,
                                                         std::size_t* slots) {
    constexpr std::uint32_t likely = likely_move(dfa, state);
    if constexpr (likely != PartDfa::dead && steps > 0) {
        constexpr bool has_loop = first_that(Does::stay, dfa, state, 0) < 256;
        if constexpr (has_loop) at = pass_loop<dfa, state>(text, at);
        if (at != text.size() && dfa.move(state, text[at]) == likely) {
            const std::uint32_t thread =
                match_likely<dfa, PartDfa::low(likely), steps - 1>(text, at + 1, slots);
            constexpr std::uint32_t first_link = PartDfa::high(likely);
            if (first_link == 0 || thread == no_thread) return thread;
            if (thread != 0) return follow_link(dfa, dfa.links[first_link + thread], at, slots);
            note_tags<dfa, PartDfa::high(dfa.links[first_link])>(at, slots);
            return PartDfa::low(dfa.links[first_link]);
        }
    }
    return match_rest(dfa, state, text, at, Context::edge, slots);
}

/// As the other `find_parts`, for tables that are constants, with `steps` moves unrolled.
template <const PartDfa& dfa, int steps>
void find_parts(std::string_view token, std::size_t* slots) {
    if (match_likely<dfa, dfa.starts[0], steps>(token, 0, slots) != no_thread) return;
    find_parts(dfa, token, slots);
}

}  // namespace nerode::engine
