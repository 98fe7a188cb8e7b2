#include "reference/choices.hpp"

#include <utility>

namespace nerode::reference {

const Choices::Derivative& Choices::derivative(NodeId choice, Remainder remainder) {
    const auto [place, is_new] = known_.try_emplace({choice, remainder});
    if (!is_new) return place->second;
    std::vector<Branch> branches = std::exchange(remainders_[remainder], {});
    if (remainder == Remainder::whole) {
        for (const NodeId branch : std::get<Choice>(syntax_[choice]).branches) {
            branches.push_back({ungrouped(syntax_, branch), 0});
        }
    }
    return place->second = derive(branches);
}

/// A branch that is no sequence is its own only part.
std::optional<NodeId> Choices::next_part(Branch branch) const {
    const auto* const sequence = std::get_if<Sequence>(&syntax_[branch.node]);
    if (branch.done == (sequence == nullptr ? 1 : sequence->parts.size())) return std::nullopt;
    return sequence == nullptr ? branch.node : ungrouped(syntax_, sequence->parts[branch.done]);
}

Choices::Derivative Choices::derive(const std::vector<Branch>& branches) {
    Derivative result;
    std::map<NodeId, std::vector<Branch>> by_next;
    for (const Branch branch : branches) {
        if (const auto next = next_part(branch)) {
            by_next[*next].push_back(branch);
        } else {
            result.is_finished = true;
        }
    }
    for (auto& [next, alike] : by_next) {
        if (alike.size() == 1) {
            result.alone.push_back(alike.front());
            continue;
        }
        for (Branch& branch : alike) ++branch.done;
        result.shared.push_back({next, remainders_.add(std::move(alike))});
    }
    return result;
}

}  // namespace nerode::reference
