#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "nerode/engine/search.hpp"

namespace nerode::engine {

// The tables of a search filter
//
// A filter passes over text in which no match starts. It may offer a position in vain, but never
// leaves out one at which a match starts. The matcher alone decides what matches. A filter has two
// tools, the probes and the unanchored DFA. Both read the end of the text as one more newline.
//
// The probes. Every match holds a *site*: `width` bytes that pass all the probes. A probe looks at
// one offset in the site. It gives a set of up to eight alternatives, as bits, for the low half of
// the byte there, and another for the high half. A site passes if one alternative is in every set.
// What a match has before its site is its *lead*. For `[a-z]+ing`, the site is a letter and `ing`,
// and the lead is any number of letters.
//
// The unanchored DFA. A *thread* is a run of the matcher's DFA from one position. A row stands for
// the threads that are under way, and every byte starts a new one. When any of them matches, all
// are dropped, and the row is `hit`. The order of the rows tells where the oldest thread began:
//
//     hit | idle rows: no thread | opening rows: only the thread of this byte | inner rows

struct FilterSettings {
    static constexpr std::uint32_t unbounded = UINT32_MAX;

    std::uint32_t probe_count = 0;  // 2, 3, 4 or 8
    std::uint32_t width = 0;        // from 1 to `widest_site`
    std::uint32_t longest_lead = 0;
    std::uint32_t first_opening = 0;
    std::uint32_t first_inner = 0;
    bool is_anchored = false;     // a match can start only where the text does
    bool prefers_probes = false;  // a guess at the better tool, for the start of a search
};

inline constexpr std::size_t widest_site = 16;

/// The numbers of a filter, laid out for speed. The arrays that it is made from must outlive it.
struct FilterTables : FilterSettings {
    static constexpr std::size_t hit = 0;

    /// The 16 sets for a half of a byte, four times over, so that they fill any vector.
    using Sets = std::array<std::uint8_t, 64>;

    struct Probe {
        alignas(64) Sets low{};
        Sets high{};
    };

    /// `nibbles` has for each probe 16 sets for the low halves, and then 16 for the high ones.
    /// `starts` says for each byte where its column of `moves` starts.
    constexpr FilterTables(const FilterSettings& settings, const std::uint8_t* offset_of_probe,
                           const std::uint8_t* nibbles, const std::uint8_t* is_in_lead,
                           const std::uint32_t* starts, const std::uint16_t* moves)
        : FilterSettings{settings}, offsets{offset_of_probe}, in_lead{is_in_lead} {
        for (std::size_t i = 0; i < 64 * std::size_t{probe_count}; ++i) {
            probes[i / 64].low[i % 64] = nibbles[i / 64 * 32 + i % 16];
            probes[i / 64].high[i % 64] = nibbles[i / 64 * 32 + 16 + i % 16];
        }
        for (std::size_t byte = 0; byte < columns.size(); ++byte) {
            columns[byte] = moves + starts[byte];
        }
    }

    const std::uint8_t* offsets;  // by probe
    const std::uint8_t* in_lead;  // by byte, whether a lead can hold it
    std::array<Probe, 8> probes{};
    std::array<const std::uint16_t*, 256> columns{};  // by byte, the next row by row

    /// The alternatives that a probe allows for a byte.
    [[nodiscard]] constexpr unsigned alternatives(std::size_t probe, char byte) const {
        return probes[probe].low[byte_of(byte) % 16] & probes[probe].high[byte_of(byte) / 16];
    }

    [[nodiscard]] constexpr std::size_t step(std::size_t row, char byte) const {
        return columns[byte_of(byte)][row];
    }
};

}  // namespace nerode::engine
