#include "construction/ordered_thompson.hpp"

#include <algorithm>
#include <array>

#include "overloaded.hpp"

namespace nerode {
namespace {

/// The guard that lets `after` follow `before`.
std::uint32_t guard_for(Context before, Contexts after) {
    return std::uint32_t{after} << (all_contexts.size() * index(before));
}

}  // namespace

OrderedThompson::OrderedThompson(const Syntax& syntax, const PartList& parts, const Budget& budget)
    : syntax_{syntax}, parts_{parts}, budget_{budget}, is_open_(parts.size()) {}

OrderedNfa OrderedThompson::finish(State start) && {
    nfa_.start = start;
    nfa_.slot_count = static_cast<std::uint32_t>(2 * parts_.size());
    return std::move(nfa_);
}

State OrderedThompson::build(NodeId node, State next) {
    nfa_.has_assertion = nfa_.has_assertion || syntax_.measures(node).has_assertion;
    const auto refuse = [](const LookAround& /*look*/) -> State {
        throw Error{Failure::input, "the groups of a regex with look-around do not capture",
                    "only a look-ahead at the very end can go with parts"};
    };
    return std::visit(Overloaded{refuse, [&](const auto& each) { return build(each, next); }},
                      syntax_[node]);
}

State OrderedThompson::build(const OneOf& one, State next) {
    const auto [place, is_new] = graphs_.try_emplace(one.set);
    const auto& [unit, members] = syntax_.sets()[one.set];
    if (is_new) place->second = utf8_graph(members, unit);

    std::vector<State> states{next};
    for (const auto& branches : std::span{place->second.nodes}.subspan(1)) {
        for (const auto& [bytes, target] : branches) add_byte_moves(bytes, states[target]);
        states.push_back(add_state());
    }
    return states.back();
}

State OrderedThompson::build(const Sequence& sequence, State next) {
    for (std::size_t i = sequence.parts.size(); i-- > 0;) next = build(sequence.parts[i], next);
    return next;
}

State OrderedThompson::build(const Choice& choice, State next) {
    std::vector<State> branches;
    branches.reserve(choice.branches.size());
    for (const NodeId branch : choice.branches) branches.push_back(build(branch, next));
    return fork(branches);
}

/// As RE2 writes repeats out: `x{3,}` is `xxx+`, and `x{1,3}` is `x(xx?)?`.
State OrderedThompson::build(const Repeat& repeat, State next) {
    State first = next;
    std::uint32_t required = repeat.min;
    if (repeat.max == Repeat::unbounded) {
        first = loop(repeat, next);
        if (required > 0) --required;
    } else {
        for (std::uint32_t i = repeat.min; i < repeat.max; ++i) {
            first = turn_or_leave(repeat.greed, build(repeat.body, first), next);
        }
    }
    for (; required > 0; --required) first = build(repeat.body, first);
    return first;
}

/// `x+` or `x*`. A path that comes back to a state without reading ends there. So that one turn can
/// still be empty, `x*` is `(x+)?` if `x` is nullable, as in RE2.
State OrderedThompson::loop(const Repeat& repeat, State next) {
    const std::size_t turn_move = nfa_.empty_moves.size() + (repeat.greed == Greed::lazy ? 1 : 0);
    const State again = turn_or_leave(repeat.greed, State::dead, next);
    const State turn = build(repeat.body, again);
    nfa_.empty_moves[turn_move].target = static_cast<std::uint32_t>(turn);
    if (repeat.min > 0) return turn;
    return is_nullable(repeat.body) ? turn_or_leave(repeat.greed, turn, next) : again;
}

State OrderedThompson::turn_or_leave(Greed greed, State turn, State leave) {
    return fork(greed == Greed::greedy ? std::array{turn, leave} : std::array{leave, turn});
}

State OrderedThompson::build(const Assertion& assertion, State next) {
    std::uint32_t guard = 0;
    for (const Context before : all_contexts) {
        guard |= guard_for(before, assertion.allowed[index(before)]);
    }
    add_empty_move(guard, next);
    return add_state();
}

/// A copy of the operator's DFA. Since a state prefers to read, the operator is greedy.
State OrderedThompson::build(const Absent& absent, State next) {
    const Dfa& dfa = absent_dfa(syntax_, absent, budget_.less(nfa_.bytes()), absent_dfas_);
    const auto copy_of = [base = nfa_.size()](State state) {
        return id_at<State>(base + index(state));
    };
    for (const State state : dfa.states()) {
        for (const Symbol symbol : dfa.symbols()) {
            const State target = dfa.next(state, symbol);
            if (target == State::dead) continue;
            add_byte_moves(dfa.alphabet().members(symbol), copy_of(target));
        }
        std::uint32_t guard = 0;
        for (const Context before : all_contexts) {
            guard |= guard_for(before, static_cast<Contexts>(dfa.label(state)));
        }
        if (guard != 0) add_empty_move(guard, next);
        add_state();
    }
    for (const Context before : all_contexts) {
        const State start = dfa.starts()[index(before) % dfa.starts().size()];
        if (start == State::dead) continue;
        if (dfa.starts().size() == 1) return copy_of(start);
        add_empty_move(guard_for(before, any_context), copy_of(start));
    }
    return add_state();
}

/// Groups that hold just another group are passed in a loop, since the tree's height leaves them
/// out.
State OrderedThompson::build(const Group& group, State next) {
    std::vector<std::uint32_t> opened;
    NodeId body{};
    for (const Group* each = &group; each != nullptr; each = std::get_if<Group>(&syntax_[body])) {
        for (const std::uint32_t part : enter(*each)) {
            next = tag(2 * part + 1, next);
            opened.push_back(part);
        }
        body = each->body;
    }
    State first = build(body, next);
    for (auto part = opened.rbegin(); part != opened.rend(); ++part) {
        first = tag(2 * *part, first);
        is_open_[*part] = false;
    }
    return first;
}

/// Opens the parts of a group. Within another of its name it has none, since that one ends later.
std::vector<std::uint32_t> OrderedThompson::enter(const Group& group) {
    std::vector<std::uint32_t> parts = parts_.parts_of(group);
    std::erase_if(parts, [&](std::uint32_t part) -> bool { return is_open_[part]; });
    for (const std::uint32_t part : parts) is_open_[part] = true;
    return parts;
}

/// Assertions count as if they held.
bool OrderedThompson::is_nullable(NodeId node) {
    node = ungrouped(syntax_, node);
    if (const auto known = nullable_.find(node); known != nullable_.end()) return known->second;
    const auto holds = [&](NodeId child) { return is_nullable(child); };
    const Overloaded by_kind{
        [](const OneOf&) { return false; },
        [&](const Sequence& sequence) { return std::ranges::all_of(sequence.parts, holds); },
        [&](const Choice& choice) { return std::ranges::any_of(choice.branches, holds); },
        [&](const Repeat& repeat) { return repeat.min == 0 || holds(repeat.body); },
        [](const auto& /*assertion_or_absent*/) { return true; }};
    const bool result = std::visit(by_kind, syntax_[node]);
    return nullable_[node] = result;
}

State OrderedThompson::tag(std::uint32_t slot, State next) {
    nfa_.empty_moves.push_back({OrderedNfa::unguarded, slot, static_cast<std::uint32_t>(next)});
    return add_state();
}

State OrderedThompson::fork(std::span<const State> targets) {
    for (const State target : targets) add_empty_move(OrderedNfa::unguarded, target);
    return add_state();
}

void OrderedThompson::add_byte_moves(const RangeSet& bytes, State target) {
    for (const auto [first, last] : bytes.ranges()) {
        nfa_.byte_moves.push_back({first, last, static_cast<std::uint32_t>(target)});
    }
}

void OrderedThompson::add_empty_move(std::uint32_t guard, State target) {
    nfa_.empty_moves.push_back({guard, OrderedNfa::no_slot, static_cast<std::uint32_t>(target)});
}

State OrderedThompson::add_state() {
    budget_.require(nfa_.bytes(), "Thompson's construction");
    nfa_.offsets.push_back({static_cast<std::uint32_t>(nfa_.byte_moves.size()),
                            static_cast<std::uint32_t>(nfa_.empty_moves.size())});
    return id_at<State>(nfa_.size() - 1);
}

}  // namespace nerode
