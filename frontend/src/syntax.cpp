#include "nerode/frontend/syntax.hpp"

#include <algorithm>

#include "overloaded.hpp"

namespace nerode {
namespace {

/// How many times a construction writes the children out.
std::size_t copies_in(const Node& node) {
    const auto* repeat = std::get_if<Repeat>(&node);
    if (repeat == nullptr) return 1;
    return std::max(repeat->max == Repeat::unbounded ? repeat->min : repeat->max, 1U);
}

bool is_loop(const Node& node) {
    const auto* const repeat = std::get_if<Repeat>(&node);
    return std::holds_alternative<Absent>(node) ||
           (repeat != nullptr && repeat->max == Repeat::unbounded);
}

}  // namespace

std::span<const NodeId> children_of(const Node& node) {
    using Children = std::span<const NodeId>;
    return std::visit(Overloaded{[](const OneOf&) { return Children{}; },
                                 [](const Assertion&) { return Children{}; },
                                 [](const Sequence& sequence) { return Children{sequence.parts}; },
                                 [](const Choice& choice) { return Children{choice.branches}; },
                                 [](const auto& unary) {
                                     return Children{&unary.body, 1};
                                 }},
                      node);
}

NodeId Syntax::add(Node node) {
    const auto* const repeat = std::get_if<Repeat>(&node);
    Measures whole{.has_assertion = std::holds_alternative<Assertion>(node),
                   .has_lazy_repeat = repeat != nullptr && repeat->greed == Greed::lazy,
                   .has_absent = std::holds_alternative<Absent>(node)};
    if (const auto* const one = std::get_if<OneOf>(&node)) {
        whole.takes_invalid_bytes = sets_[one->set].members.contains(invalid_byte);
    } else if (const auto* const absent = std::get_if<Absent>(&node)) {
        whole.takes_invalid_bytes = sets_[absent->any].members.contains(invalid_byte);
    }
    whole.has_look_around = std::holds_alternative<LookAround>(node);
    std::size_t size = 1;
    std::size_t loops = is_loop(node) ? 1 : 0;
    for (const NodeId child : children_of(node)) {
        const Measures& part = measures_[child];
        whole.height = std::max(whole.height, part.height + 1);
        whole.has_assertion = whole.has_assertion || part.has_assertion;
        whole.has_lazy_repeat = whole.has_lazy_repeat || part.has_lazy_repeat;
        whole.has_absent = whole.has_absent || part.has_absent;
        whole.takes_invalid_bytes = whole.takes_invalid_bytes || part.takes_invalid_bytes;
        whole.has_look_around = whole.has_look_around || part.has_look_around;
        size += part.size * copies_in(node);
        loops += part.loops;
    }
    whole.size = static_cast<std::uint32_t>(std::min(size, max_size + 1));
    whole.loops = static_cast<std::uint32_t>(std::min(loops, max_size + 1));
    const auto* const group = std::get_if<Group>(&node);
    measures_.add(group == nullptr ? whole : measures_[group->body]);
    return nodes_.add(std::move(node));
}

SetId Syntax::intern(const UnitSet& set) {
    const SetId id = sets_.intern(set);
    if (index(id) == leaves_.size()) leaves_.add(add(OneOf{id}));
    return id;
}

NodeId Syntax::one_of(const UnitSet& set) {
    return leaves_[intern(set)];
}

NodeId ungrouped(const Syntax& syntax, NodeId node) {
    while (const auto* const group = std::get_if<Group>(&syntax[node])) node = group->body;
    return node;
}

}  // namespace nerode
