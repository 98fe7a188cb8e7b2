#include "nerode/automata/nfa.hpp"

#include <algorithm>
#include <numeric>
#include <set>

namespace nerode {

NfaBuilder::NfaBuilder(const Nfa& nfa) {
    for (const State state : nfa.states()) {
        add_state(nfa.label(state));
        for (const auto [symbol, target] : nfa.moves(state)) add_move(state, symbol, target);
    }
}

Nfa NfaBuilder::build(Alphabet alphabet) && {
    const auto group_of = [](const Arc& arc) {
        return 2 * index(arc.source) + (arc.move.symbol == Symbol::epsilon ? 1 : 0);
    };
    Nfa nfa;
    nfa.offsets_.assign(2 * size() + 1, 0);
    for (const Arc& arc : arcs_) ++nfa.offsets_[group_of(arc)];
    std::partial_sum(nfa.offsets_.begin(), nfa.offsets_.end(), nfa.offsets_.begin());
    nfa.moves_.resize(arcs_.size());
    for (auto arc = arcs_.rbegin(); arc != arcs_.rend(); ++arc) {
        nfa.moves_[--nfa.offsets_[group_of(*arc)]] = arc->move;
    }
    arcs_ = std::vector<Arc>{};
    for (std::size_t group = 0; group < 2 * size(); ++group) {
        std::sort(nfa.moves_.begin() + nfa.offsets_[group],
                  nfa.moves_.begin() + nfa.offsets_[group + 1]);
    }
    for (StateSet& start : starts_) {
        std::ranges::sort(start);
        start.erase(std::unique(start.begin(), start.end()), start.end());
    }
    nfa.alphabet_ = std::move(alphabet);
    nfa.starts_ = std::move(starts_);
    nfa.labels_ = std::move(labels_);
    return nfa;
}

// The checks use this to pin a fault on its stage, so it does without the subset construction's
// code.
std::vector<Label> labels_after(const Nfa& nfa, std::size_t start, const Word& word) {
    const auto close = [&](std::vector<State> pending) {
        std::set<State> closure;
        while (!pending.empty()) {
            const State state = pending.back();
            pending.pop_back();
            if (!closure.insert(state).second) continue;
            for (const Move move : nfa.empty_moves(state)) pending.push_back(move.target);
        }
        return closure;
    };
    std::set<State> current = close(nfa.starts()[start]);
    for (const Symbol symbol : word) {
        std::vector<State> moved;
        for (const State state : current) {
            for (const Move move : nfa.symbol_moves(state)) {
                if (move.symbol == symbol) moved.push_back(move.target);
            }
        }
        current = close(std::move(moved));
    }
    std::set<Label> labels;
    for (const State state : current) labels.insert(nfa.label(state));
    labels.erase(Label::none);
    return {labels.begin(), labels.end()};
}

}  // namespace nerode
