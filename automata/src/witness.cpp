#include "nerode/automata/witness.hpp"

#include <algorithm>

namespace nerode {

Witness SearchTree::path_to(std::size_t node) const {
    Word word;
    for (; steps_[node].symbol != Symbol::epsilon; node = steps_[node].from) {
        word.push_back(steps_[node].symbol);
    }
    std::ranges::reverse(word);
    return {steps_[node].from, std::move(word)};
}

ShortestWords::ShortestWords(const Dfa& dfa, std::size_t starts) : nodes_(dfa.size(), unreached) {
    const auto discover = [&](State state) {
        if (state == State::dead || reaches(state)) return false;
        nodes_[state] = static_cast<std::uint32_t>(order_.size());
        order_.push_back(state);
        return true;
    };
    for (std::size_t start = 0; start < starts; ++start) {
        if (discover(dfa.starts()[start])) tree_.add_root(start);
    }
    const std::vector<Symbol> symbols = readable_order(dfa.alphabet());
    for (std::size_t node = 0; node < order_.size(); ++node) {
        for (const Symbol symbol : symbols) {
            if (discover(dfa.next(order_[node], symbol))) tree_.add_child(node, symbol);
        }
    }
}

}  // namespace nerode
