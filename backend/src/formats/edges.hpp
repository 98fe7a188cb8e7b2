#pragma once

#include <string>
#include <vector>

#include "nerode/automata/named.hpp"

namespace nerode {

/// All the moves from one state to another.
struct Edge {
    State target;
    std::vector<Symbol> symbols;  ///< Without `epsilon`.
    bool has_empty_move = false;
};

[[nodiscard]] std::vector<Edge> edges_from(const Nfa& nfa, State state);

/// The bytes or characters that an edge reads.
[[nodiscard]] RangeSet members_of(const Alphabet& alphabet, const Edge& edge);

/// For a picture: `a, b`, `[0-9a-f]` or `arrive, ε`. A very long class is cut short.
[[nodiscard]] std::string edge_caption(const Alphabet& alphabet, const Edge& edge);

/// A state's name, and below it the token that it accepts, if that has one.
[[nodiscard]] std::vector<std::string> state_caption(const NamedNfa& nfa, State state);

}  // namespace nerode
