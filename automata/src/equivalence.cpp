#include "nerode/automata/equivalence.hpp"

#include "nerode/automata/trace.hpp"
#include "union_find.hpp"

namespace nerode {

std::optional<Witness> find_difference(const Dfa& left, const Dfa& right) {
    // The union-find holds the states of `left`, those of `right`, and the dead state of both.
    const std::size_t dead = left.size() + right.size();
    UnionFind assumed{dead + 1};
    std::vector<StatePair> pairs;
    const auto assume = [&](State one, State other) {
        const bool is_new = assumed.unite(one == State::dead ? dead : index(one),
                                          other == State::dead ? dead : left.size() + index(other));
        if (is_new) pairs.push_back({one, other});
        return is_new;
    };

    SearchTree tree;
    for (std::size_t start = 0; start < left.starts().size(); ++start) {
        if (assume(left.starts()[start], right.starts()[start])) tree.add_root(start);
    }
    const std::vector<Symbol> symbols = readable_order(left.alphabet());
    for (std::size_t node = 0; node < pairs.size(); ++node) {
        const auto [one, other] = pairs[node];
        if (left.label(one) != right.label(other)) return tree.path_to(node);
        for (const Symbol symbol : symbols) {
            if (assume(left.next(one, symbol), right.next(other, symbol))) {
                tree.add_child(node, symbol);
            }
        }
    }
    return std::nullopt;
}

}  // namespace nerode
