// Makes a trie of the branches of a choice (de la Briandais, 1959).
//
// In `(w1|...|wn)+` or `.*(w1|...|wn)`, most DFA states hold the starts of all n words, and so the
// subset construction is quadratic. A trie has one start for each first letter. Building it sorts
// the branches, and then takes time linear in their length.

#include "simplify/factor.hpp"

#include <algorithm>
#include <span>

namespace nerode {
namespace {

using Parts = std::vector<NodeId>;
using SortedBranches = std::span<const Parts>;

constexpr std::size_t fewest_factored = 16;
/// Each fork makes the tree two levels higher. Those further down gain little.
constexpr std::size_t most_forks = 8;

std::vector<NodeId> forks_of(Syntax& syntax, SortedBranches branches, std::size_t from,
                             std::size_t forks);

/// One node for branches that agree in at least the part `from`.
NodeId subtrie(Syntax& syntax, SortedBranches branches, std::size_t from, std::size_t forks) {
    const auto first = branches.front().begin() + static_cast<std::ptrdiff_t>(from);
    const auto fork = std::ranges::mismatch(branches.front(), branches.back()).in1;
    Parts parts{first, fork};
    if (branches.front() != branches.back()) {
        const Choice rest{forks_of(syntax, branches, from + parts.size(), forks + 1)};
        parts.push_back(syntax.add(rest));
    }
    return parts.size() == 1 ? parts.front() : syntax.add(Sequence{std::move(parts)});
}

/// The choice between branches that agree before the part `from`.
std::vector<NodeId> forks_of(Syntax& syntax, SortedBranches branches, std::size_t from,
                             std::size_t forks) {
    std::vector<NodeId> nodes;
    while (!branches.empty()) {
        std::size_t alike = 1;
        while (alike < branches.size() && forks < most_forks && from < branches.front().size() &&
               branches[alike][from] == branches.front()[from]) {
            ++alike;
        }
        nodes.push_back(subtrie(syntax, branches.first(alike), from, forks));
        branches = branches.subspan(alike);
    }
    return nodes;
}

}  // namespace

std::vector<NodeId> factor(Syntax& syntax, std::vector<NodeId> branches) {
    // Refusing high branches keeps the whole tree within twice the height that was written.
    const auto is_high = [&](NodeId node) {
        return syntax.measures(node).height > Syntax::max_height;
    };
    if (branches.size() < fewest_factored || std::ranges::any_of(branches, is_high)) {
        return branches;
    }
    std::vector<Parts> sorted;
    for (const NodeId branch : branches) {
        const auto* const sequence = std::get_if<Sequence>(&syntax[branch]);
        sorted.push_back(sequence == nullptr ? Parts{branch} : sequence->parts);
    }
    std::ranges::sort(sorted);
    return forks_of(syntax, sorted, 0, 0);
}

}  // namespace nerode
