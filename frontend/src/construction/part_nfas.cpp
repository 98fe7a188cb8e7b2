#include <algorithm>

#include "construction/ordered_thompson.hpp"
#include "nerode/frontend/parts.hpp"

namespace nerode {
namespace {

bool is_named_group(const Node& node) {
    const auto* const group = std::get_if<Group>(&node);
    return group != nullptr && !group->name.empty();
}

/// The groups of all rules, in the order of their opening parentheses. A `let` is entered once.
std::vector<const Group*> groups_in_order(const RuleSet& rules) {
    std::vector<const Group*> groups;
    IdVector<NodeId, bool> is_seen(rules.syntax.size());
    for (const Rule& rule : rules.rules) {
        std::vector<NodeId> pending{rule.pattern.tail.value_or(rule.pattern.head),
                                    rule.pattern.head};
        while (!pending.empty()) {
            const NodeId node = pending.back();
            pending.pop_back();
            if (is_seen[node]) continue;
            is_seen[node] = true;
            const Node& here = rules.syntax[node];
            if (const auto* const group = std::get_if<Group>(&here)) groups.push_back(group);
            const auto children = children_of(here);
            pending.insert(pending.end(), children.rbegin(), children.rend());
        }
    }
    return groups;
}

IdVector<NodeId, bool> nodes_with_named_group(const Syntax& syntax) {
    IdVector<NodeId, bool> has_one;
    for (const NodeId node : syntax.nodes()) {
        has_one.add(is_named_group(syntax[node]) ||
                    std::ranges::any_of(children_of(syntax[node]),
                                        [&](NodeId child) -> bool { return has_one[child]; }));
    }
    return has_one;
}

OrderedNfa nfa_of_heads(const Syntax& syntax, const std::vector<NodeId>& heads,
                        const PartList& parts, const Budget& budget) {
    OrderedThompson construction{syntax, parts, budget};
    std::vector<State> starts;
    starts.reserve(heads.size());
    for (const NodeId head : heads) starts.push_back(construction.build(head, OrderedNfa::accept));
    const State start = construction.fork(starts);
    return std::move(construction).finish(start);
}

}  // namespace

PartList::PartList(const RuleSet& rules, Capture capture) {
    for (const Group* const group : groups_in_order(rules)) {
        if (capture == Capture::by_name_and_number) numbers_.emplace(group, numbers_.size());
        if (!group->name.empty() && places_.emplace(group->name, names_.size()).second) {
            names_.push_back(group->name);
        }
    }
}

std::vector<std::uint32_t> PartList::parts_of(const Group& group) const {
    std::vector<std::uint32_t> parts;
    if (const auto named = places_.find(group.name); named != places_.end()) {
        parts.push_back(static_cast<std::uint32_t>(named->second));
    }
    if (const auto numbered = numbers_.find(&group); numbered != numbers_.end()) {
        parts.push_back(static_cast<std::uint32_t>(names_.size() + numbered->second));
    }
    return parts;
}

bool may_have_named_group(const RuleSet& rules) {
    return std::ranges::any_of(rules.syntax.nodes(),
                               [&](NodeId node) { return is_named_group(rules.syntax[node]); });
}

PartNfas part_nfas(const RuleSet& rules, const PartList& parts, Capture capture,
                   const Budget& budget) {
    std::map<KindId, std::vector<NodeId>> heads_by_kind;
    for (const RuleId rule : rules.rules.ids()) {
        const Action& action = rules.action(rule);
        if (!action.skip) heads_by_kind[action.kind].push_back(rules.rules[rule].pattern.head);
    }
    const IdVector<NodeId, bool> has_named_group = nodes_with_named_group(rules.syntax);
    const auto captures = [&](NodeId head) {
        return capture == Capture::by_name_and_number || has_named_group[head];
    };
    PartNfas nfas;
    Budget rest = budget;
    for (const auto& [kind, heads] : heads_by_kind) {
        if (std::ranges::none_of(heads, captures)) continue;
        nfas[kind] = nfa_of_heads(rules.syntax, heads, parts, rest);
        rest = rest.less(nfas[kind].bytes());
    }
    return nfas;
}

}  // namespace nerode
