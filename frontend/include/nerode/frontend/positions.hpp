// The sets from which Glushkov's construction and its relatives start.
#pragma once

#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/frontend/syntax.hpp"

namespace nerode {

/// An occurrence of a leaf in a regex with its bounded repeats written out. They count from the
/// left.
enum class Position : std::uint32_t {};
using Positions = std::vector<Position>;

/// What is left of a regex to match. Equal regexes have equal numbers.
enum class Continuation : std::uint32_t { nothing = 0 };

struct PositionSets {
    struct Occurrence {
        NodeId leaf;
        Continuation after;  ///< What must match once this leaf has.
        Subsumption subsumption{};
        Positions follow{};  ///< Those that can come next, in order.
    };

    IdVector<Position, Occurrence> positions;
    Continuation whole{};
    bool is_nullable = false;  ///< It matches without passing any position.
    Positions first;           ///< Those that can start a match.
    Positions last;            ///< Those that can end one.
};

[[nodiscard]] PositionSets position_sets(const Syntax& syntax, NodeId regex, const Budget& budget);

}  // namespace nerode
