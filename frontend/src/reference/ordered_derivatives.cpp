#include "reference/ordered_derivatives.hpp"

#include <algorithm>

#include "overloaded.hpp"

namespace nerode::reference {
namespace {

/// Whether each node can match without reading, if all assertions hold.
IdVector<NodeId, bool> nullable_nodes(const Syntax& syntax) {
    IdVector<NodeId, bool> is_nullable;
    const auto must_read = [&](NodeId node) { return !is_nullable[node]; };
    const Overloaded by_kind{
        [](const OneOf&) { return false; },
        [](const Assertion&) { return true; },
        [](const Absent&) { return true; },
        [](const LookAround&) { return true; },
        [&](const Sequence& sequence) { return std::ranges::none_of(sequence.parts, must_read); },
        [&](const Choice& choice) { return !std::ranges::all_of(choice.branches, must_read); },
        [&](const Repeat& repeat) { return repeat.min == 0 || !must_read(repeat.body); },
        [&](const Group& group) { return !must_read(group.body); }};
    for (const NodeId node : syntax.nodes()) is_nullable.add(std::visit(by_kind, syntax[node]));
    return is_nullable;
}

}  // namespace

OrderedDerivatives::OrderedDerivatives(const Syntax& syntax, Effort& effort)
    : syntax_{syntax},
      plain_{syntax, effort},
      matched_{plain_.id_of(Derivatives::matched(RuleId{}))},
      is_nullable_{nullable_nodes(syntax)} {}

const OrderedDerivatives::Moves& OrderedDerivatives::moves(TermId id, Context before,
                                                           Context after) {
    moves_.reads.clear();
    moves_.epsilon_moves.clear();
    const Term term = plain_[id];
    const Cursor at{term, before, only(after)};
    if (term.is_last() || term.node == Term::end_of_head) {
        unfold_without_choice(at);
        return moves_;
    }
    const Overloaded by_kind{
        [&](const OneOf&) { unfold_without_choice(at); },
        [&](const Assertion&) { unfold_without_choice(at); },
        [&](const Absent&) { unfold_without_choice(at); },
        [](const LookAround&) {},  // no such rule takes a first match or has parts
        [&](const auto& node) { this->unfold(node, term); }};
    std::visit(by_kind, syntax_[term.node]);
    return moves_;
}

void OrderedDerivatives::unfold_without_choice(const Cursor& at) {
    successors_.clear();
    plain_.unfold(at, successors_);
    for (const auto& [symbol, cursor] : successors_) {
        if (symbol == Symbol::epsilon) {
            leave(at.term);
        } else {
            moves_.reads.push_back({symbol, plain_.id_of(cursor.term)});
        }
    }
}

/// Goes into `child`, and comes back with the given progress.
void OrderedDerivatives::descend(const Term& term, NodeId child, std::size_t progress) {
    const TermId rest = plain_.id_of({term.node, static_cast<std::uint32_t>(progress), term.rest});
    moves_.epsilon_moves.push_back(prefixed(child, rest));
}

void OrderedDerivatives::unfold(const Sequence& sequence, const Term& term) {
    if (term.progress == sequence.parts.size()) return leave(term);
    descend(term, sequence.parts[term.progress], term.progress + 1);
}

void OrderedDerivatives::unfold(const Choice& choice, const Term& term) {
    if (term.progress > 0) return leave(term);
    for (std::size_t i = 0; i < choice.branches.size(); ++i) {
        descend(term, choice.branches[i], i + 1);
    }
}

/// A loop stops counting at its least count. As in RE2, a star counts to 1 if its body is nullable,
/// so that an empty first turn does not come back to the term that it began with.
void OrderedDerivatives::unfold(const Repeat& repeat, const Term& term) {
    const std::uint32_t done = term.progress;
    const std::uint32_t greatest = repeat.max != Repeat::unbounded ? repeat.max
                                   : is_nullable_[repeat.body]     ? std::max(repeat.min, 1U)
                                                                   : repeat.min;
    const bool may_leave = done >= repeat.min;
    if (may_leave && repeat.greed == Greed::lazy) leave(term);
    if (done < repeat.max) descend(term, repeat.body, std::min(done + 1, greatest));
    if (may_leave && repeat.greed == Greed::greedy) leave(term);
}

void OrderedDerivatives::unfold(const Group& group, const Term& term) {
    if (term.progress > 0) return leave(term);
    descend(term, group.body, 1);
}

}  // namespace nerode::reference
