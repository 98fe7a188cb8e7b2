// The algorithm of Hopcroft and Ullman, "Introduction to Automata Theory" (1979), section 3.4.
//
// Looks at each pair of states once. If it moves to a marked pair, it is marked. If not, it goes on
// the lists of the pairs that it moves to, and is marked whenever one of those is. Time and memory
// are both O(k n²) for k symbols.

#include <deque>

#include "minimizers/minimizers.hpp"
#include "minimizers/pair_table.hpp"

namespace nerode {
namespace {

class DependentPairs {
public:
    DependentPairs(const Dfa& dfa, const Budget& budget, Trace& trace)
        : dfa_{dfa},
          effort_{budget, "marking pairs with lists"},
          trace_{trace},
          table_{dfa, effort_, trace},
          heads_(PairTable::pair_count(dfa), no_link) {}

    Partition run() {
        trace_.pass(1);
        table_.for_each_unmarked([&](StatePair pair) {
            const Symbol symbol = table_.separator(pair);
            if (symbol == Symbol::epsilon) return enlist(pair);
            mark_with_dependents({pair, symbol, no_link});
        });
        return table_.unmarked_blocks();
    }

private:
    static constexpr std::uint32_t no_link = UINT32_MAX;

    struct Link {
        StatePair pair;
        Symbol symbol;
        std::uint32_t next;
    };

    void enlist(StatePair pair) {
        for (const Symbol symbol : dfa_.symbols()) {
            const StatePair targets = successors(dfa_, pair, symbol);
            if (targets.first == targets.second) continue;
            std::uint32_t& head = heads_[PairTable::cell(targets)];
            if (head != no_link && links_[head].pair == pair) continue;
            trace_.depends(pair, symbol, targets);
            links_.push_back({pair, symbol, head});
            head = static_cast<std::uint32_t>(links_.size() - 1);
        }
        effort_.hold(links_.size() < no_link / 2 ? links_.size() * (sizeof(Link) + 1) : SIZE_MAX);
        effort_.spend(20 * dfa_.alphabet().size());
    }

    void mark_with_dependents(Link first) {
        for (pending_ = {first}; !pending_.empty();) {
            const Link link = pending_.back();
            pending_.pop_back();
            if (table_.is_marked(link.pair)) continue;
            table_.mark(link.pair);
            trace_.marked(link.pair, link.symbol);
            for (std::uint32_t at = heads_[PairTable::cell(link.pair)]; at != no_link;
                 at = links_[at].next) {
                pending_.push_back(links_[at]);
            }
        }
    }

    const Dfa& dfa_;
    Effort effort_;
    Trace& trace_;
    PairTable table_;
    std::vector<std::uint32_t> heads_;  // of each pair's list
    std::deque<Link> links_;
    std::vector<Link> pending_;
};

}  // namespace

Partition hopcroft_ullman(const Dfa& dfa, const Budget& budget, Trace& trace) {
    const std::size_t table_bytes = PairTable::pair_count(dfa) / 8 * 33;
    budget.require(table_bytes, "the table of pairs");
    return DependentPairs{dfa, budget.less(table_bytes), trace}.run();
}

}  // namespace nerode
