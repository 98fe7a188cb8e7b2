#pragma once

#include <cstdint>

#include "nerode/automata/dfa.hpp"

namespace nerode {

[[nodiscard]] constexpr std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
    hash *= 0x9E3779B97F4A7C15U;
    return (hash ^ hash >> 29U) + value;
}

/// A quick proof that no two states are equivalent, and that none is dead. False proves nothing.
///
/// Each round hashes a state's label with the last round's hashes of its targets. Equivalent states
/// always hash alike, so hashes that all differ are a proof. A round is one pass with no branches,
/// but sees only one symbol further, so this gives up where only long words tell states apart.
[[nodiscard]] bool have_distinct_fingerprints(const Dfa& dfa);

}  // namespace nerode
