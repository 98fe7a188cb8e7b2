#pragma once

#include <cstddef>
#include <vector>

#include "nerode/automata/alphabet.hpp"

namespace nerode {

/// The minimal acyclic automaton for the UTF-8 forms of a set of characters.
/// Node 0 is the end and has no branches, the last node is the root, and branches lead downward.
struct Utf8Graph {
    struct Branch {
        RangeSet bytes;
        std::size_t target;
    };
    std::vector<std::vector<Branch>> nodes;
};

/// A set of bytes is its own form.
[[nodiscard]] Utf8Graph utf8_graph(const RangeSet& members, Unit unit = Unit::character);

}  // namespace nerode
