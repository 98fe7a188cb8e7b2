#pragma once

#include <cstddef>
#include <vector>

#include "nerode/automata/dfa.hpp"
#include "nerode/backend/pack.hpp"

namespace nerode {

/// The matcher's DFA, up to the first moment at which a match is certain. A filter needs no more.
///
/// Assertions are gone from it. A match that depends on the next byte is certain after that byte,
/// and the end of the text counts as the end of a line. There is a start for each context.
struct PrefixDfa {
    /// Stands for all matches, and has no moves.
    static constexpr State matched{0};
    /// No text leads here. Each byte leads from here to the start for the position after that byte.
    static constexpr State before{1};

    Dfa dfa;
    IdVector<State, std::size_t> rows;  ///< Of the tables, for the states other than those two.
};

/// Keeps the `max_states` states that are nearest to the starts. Moves to others lead to `matched`.
[[nodiscard]] PrefixDfa prefix_dfa(const PackedTables& tables, std::size_t max_states);

}  // namespace nerode
