#pragma once

#include <functional>
#include <map>
#include <span>
#include <string_view>
#include <vector>

#include "construction/absent.hpp"
#include "nerode/automata/budget.hpp"
#include "nerode/automata/utf8_graph.hpp"
#include "nerode/frontend/parts.hpp"
#include "nerode/frontend/syntax.hpp"
#include "nerode/lexicon/ordered_nfa.hpp"

namespace nerode {

/// Thompson's construction with its moves in order of preference, from the tree as written.
///
/// It works from the end backward: each call is given the state that comes next, and returns the
/// state before. The NFA is linear in the size of the regex with its repeats written out.
class OrderedThompson {
public:
    /// Groups get tags for the `parts` that they stand for.
    OrderedThompson(const Syntax& syntax, const PartList& parts, const Budget& budget);

    State build(NodeId node, State next);
    State tag(std::uint32_t slot, State next);
    /// Prefers the earlier of the `targets`.
    State fork(std::span<const State> targets);

    [[nodiscard]] OrderedNfa finish(State start) &&;

private:
    State build(const OneOf& one, State next);
    State build(const Sequence& sequence, State next);
    State build(const Choice& choice, State next);
    State build(const Repeat& repeat, State next);
    State build(const Assertion& assertion, State next);
    State build(const Absent& absent, State next);
    State build(const Group& group, State next);

    State loop(const Repeat& repeat, State next);
    State turn_or_leave(Greed greed, State turn, State leave);
    std::vector<std::uint32_t> enter(const Group& group);
    bool is_nullable(NodeId node);

    void add_byte_moves(const RangeSet& bytes, State target);
    void add_empty_move(std::uint32_t guard, State target);
    /// Makes a state of the moves that were added since the last.
    State add_state();

    const Syntax& syntax_;
    const PartList& parts_;
    Budget budget_;
    OrderedNfa nfa_;
    std::vector<bool> is_open_;  // by part: the node being built lies in a group for it
    std::map<SetId, Utf8Graph> graphs_;
    std::map<NodeId, bool> nullable_;
    AbsentDfas absent_dfas_;
};

}  // namespace nerode
