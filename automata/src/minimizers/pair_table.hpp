#pragma once

#include <algorithm>
#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/partition.hpp"
#include "nerode/automata/trace.hpp"

namespace nerode {

[[nodiscard]] inline StatePair successors(const Dfa& dfa, StatePair pair, Symbol symbol) {
    return {dfa.next(pair.first, symbol), dfa.next(pair.second, symbol)};
}

/// The triangular table of the pairs of states, with a mark for those known to be distinguishable.
class PairTable {
public:
    /// Marks the pairs whose labels differ.
    PairTable(const Dfa& dfa, Effort& effort, Trace& trace)
        : dfa_{dfa}, effort_{effort}, marks_(pair_count(dfa)) {
        trace.pass(0);
        for_each_unmarked([&](StatePair pair) {
            if (dfa.label(pair.first) == dfa.label(pair.second)) return;
            mark(pair);
            trace.marked(pair, Symbol::epsilon);
        });
    }

    [[nodiscard]] static std::size_t pair_count(const Dfa& dfa) {
        return dfa.size() * (dfa.size() - 1) / 2;
    }

    /// Of two different states, in either order.
    [[nodiscard]] static std::size_t cell(StatePair pair) {
        const std::size_t row = std::max(index(pair.first), index(pair.second));
        return row * (row - 1) / 2 + std::min(index(pair.first), index(pair.second));
    }

    /// The dead state differs from every other.
    [[nodiscard]] bool is_marked(StatePair pair) const {
        if (pair.first == pair.second) return false;
        return pair.first == State::dead || pair.second == State::dead || marks_[cell(pair)];
    }
    void mark(StatePair pair) { marks_[cell(pair)] = true; }

    template <class Visit>
    void for_each_unmarked(Visit visit) const {
        std::size_t at = 0;
        for (const State second : dfa_.states()) {
            effort_.spend(3 * index(second));
            for (const State first : Ids<State>{index(second)}) {
                if (!marks_[at++]) visit(StatePair{first, second});
            }
        }
    }

    /// Once all marks are made, the unmarked pairs are the equivalent ones.
    [[nodiscard]] Partition unmarked_blocks() const {
        Partition partition{IdVector<State, Block>(dfa_.size(), Block::dead), 0};
        for (const State state : partition.blocks.ids()) {
            std::size_t twin = 0;
            while (is_marked({id_at<State>(twin), state})) ++twin;
            partition.blocks[state] = twin == index(state) ? id_at<Block>(partition.size++)
                                                           : partition[id_at<State>(twin)];
        }
        return partition;
    }

    /// A symbol on which `pair` moves to a marked pair, or `epsilon`.
    [[nodiscard]] Symbol separator(StatePair pair) const {
        for (const Symbol symbol : dfa_.symbols()) {
            effort_.spend(8);
            if (is_marked(successors(dfa_, pair, symbol))) return symbol;
        }
        return Symbol::epsilon;
    }

private:
    const Dfa& dfa_;
    Effort& effort_;
    std::vector<bool> marks_;
};

}  // namespace nerode
