#pragma once

#include <bitset>
#include <vector>

#include "filter/prefix_dfa.hpp"

namespace nerode {

using ByteBits = std::bitset<256>;

/// A stretch that every match holds. See engine/filter_tables.hpp.
struct Site {
    static constexpr std::size_t most_alternatives = 8;

    /// Each has the bytes that it allows at each offset. They are equally long, and never empty.
    std::vector<std::vector<ByteBits>> alternatives;
    ByteBits lead{};
    std::uint32_t longest_lead = 0;
    /// The site ends where a match leaves these states. With none, it starts the match.
    std::vector<State> states_before{};
};

/// The site at the start of a match, and then some that end further in.
[[nodiscard]] std::vector<Site> find_sites(const Dfa& prefixes);

}  // namespace nerode
