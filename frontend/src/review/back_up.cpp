#include "review/back_up.hpp"

#include "nerode/automata/witness.hpp"

namespace nerode {
namespace {

/// The longest paths that lead only through states that do not accept.
class RejectingPaths {
public:
    explicit RejectingPaths(const Dfa& dfa)
        : dfa_{dfa}, symbols_{readable_order(dfa.alphabet())}, nodes_(dfa.size()) {}

    /// Measures the paths from an accepting state. Fills in `found` and stops if one has a cycle.
    bool finds_cycle(State root, BackUp& found) {
        for (std::vector<Frame> path{{root}}; !path.empty();) {
            Frame& top = path.back();
            nodes_[top.state].progress =
                top.tried == symbols_.size() ? Progress::done : Progress::open;
            if (top.tried == symbols_.size()) {
                path.pop_back();
                continue;
            }
            const State target = dfa_.next(top.state, symbols_[top.tried]);
            const bool counts = target != State::dead && dfa_.label(target) == Label::none;
            if (counts && nodes_[target].progress == Progress::open) {
                return spell_cycle(path, target, found);
            }
            if (counts && nodes_[target].progress == Progress::fresh) {
                path.push_back({target});
                continue;
            }
            if (Node& node = nodes_[top.state]; counts && nodes_[target].length >= node.length) {
                node = {nodes_[target].length + 1, symbols_[top.tried], Progress::open};
            }
            ++top.tried;
        }
        return false;
    }

    [[nodiscard]] std::size_t length(State state) const { return nodes_[state].length; }

    [[nodiscard]] Word longest(State state) const {
        Word word;
        for (; length(state) > 0; state = dfa_.next(state, word.back())) {
            word.push_back(nodes_[state].first);
        }
        return word;
    }

private:
    enum class Progress : std::uint8_t { fresh, open, done };
    struct Node {
        std::uint32_t length = 0;  // of the longest path from here
        Symbol first{};
        Progress progress = Progress::fresh;
    };
    struct Frame {
        State state;
        std::size_t tried = 0;
    };

    bool spell_cycle(const std::vector<Frame>& path, State again, BackUp& found) const {
        Word* word = &found.excess;
        for (const auto [state, tried] : path) {
            if (state == again) word = &found.loop;
            word->push_back(symbols_[tried]);
        }
        return true;
    }

    const Dfa& dfa_;
    std::vector<Symbol> symbols_;
    IdVector<State, Node> nodes_;
};

}  // namespace

std::optional<BackUp> furthest_back_up(const Dfa& dfa, std::size_t starts) {
    const ShortestWords words{dfa, starts};
    RejectingPaths paths{dfa};
    BackUp found{};
    State root = State::dead;
    for (const State state : words.order()) {
        if (dfa.label(state) == Label::none) continue;
        const bool is_endless = paths.finds_cycle(state, found);
        if (is_endless || paths.length(state) > (root == State::dead ? 0 : paths.length(root))) {
            root = state;
        }
        if (is_endless) break;
    }
    if (root == State::dead) return std::nullopt;
    auto [start, token] = words.to(root);
    return BackUp{start, std::move(token), found.loop.empty() ? paths.longest(root) : found.excess,
                  found.loop};
}

}  // namespace nerode
