// Incremental minimization (Watson, 2001; in polynomial time by Watson and Daciuk, 2003, and
// Almeida, Moreira and Reis, 2010).
//
// The other algorithms split, and are wrong until they finish. This one merges, pair by pair, so it
// can stop at any time. To test a pair it assumes it equivalent, and so its successors. If that
// meets no marked pair, all that was assumed is merged; if it does, the pairs on the way there are
// marked. Each assumption joins two sets, so a test costs about O(k n) for k symbols, and there are
// at most n².

#include "minimizers/minimizers.hpp"
#include "minimizers/pair_table.hpp"
#include "nerode/automata/interner.hpp"
#include "union_find.hpp"

namespace nerode {
namespace {

class PairTests {
public:
    PairTests(const Dfa& dfa, Effort& effort, Trace& trace)
        : dfa_{dfa},
          effort_{effort},
          trace_{trace},
          table_{dfa, effort, trace},
          proven_{dfa.size()},
          assumed_{dfa.size()} {}

    Partition run(const std::function<bool()>& should_stop) {
        trace_.pass(1);
        bool has_stopped = false;
        table_.for_each_unmarked([&](StatePair pair) {
            if (has_stopped || representative(pair.first) == representative(pair.second)) return;
            has_stopped = should_stop && should_stop();
            if (!has_stopped) test(pair);
        });
        Interner<Block, std::size_t> blocks;
        Partition partition;
        for (const State state : dfa_.states()) {
            partition.blocks.add(blocks.intern(representative(state)));
        }
        partition.size = blocks.size();
        return partition;
    }

private:
    struct Assumption {
        StatePair pair;
        std::size_t parent;
        Symbol symbol;  // that leads here from the parent
    };

    std::size_t representative(State state) { return proven_.find(index(state)); }

    void assume(const Assumption& assumption) {
        effort_.spend(40);
        const auto [first, second] = assumption.pair;
        if (first != second && assumed_.unite(representative(first), representative(second))) {
            assumptions_.push_back(assumption);
        }
    }

    void test(StatePair pair) {
        assume({pair, 0, Symbol::epsilon});
        const bool holds = follow_assumptions();
        for (const auto& [each, parent, symbol] : assumptions_) {
            assumed_.isolate(representative(each.first));
            assumed_.isolate(representative(each.second));
        }
        for (std::size_t i = 0; holds && i < assumptions_.size(); ++i) {
            proven_.unite(index(assumptions_[i].pair.first), index(assumptions_[i].pair.second));
            trace_.merged(assumptions_[i].pair);
        }
        assumptions_.clear();
    }

    bool follow_assumptions() {
        for (std::size_t at = 0; at < assumptions_.size(); ++at) {
            const StatePair pair = assumptions_[at].pair;
            if (const Symbol symbol = table_.separator(pair); symbol != Symbol::epsilon) {
                refute(at, symbol);
                return false;
            }
            for (const Symbol symbol : dfa_.symbols()) {
                assume({successors(dfa_, pair, symbol), at, symbol});
            }
        }
        return true;
    }

    void refute(std::size_t at, Symbol symbol) {
        for (; symbol != Symbol::epsilon; at = assumptions_[at].parent) {
            table_.mark(assumptions_[at].pair);
            trace_.marked(assumptions_[at].pair, symbol);
            symbol = assumptions_[at].symbol;
        }
    }

    const Dfa& dfa_;
    Effort& effort_;
    Trace& trace_;
    PairTable table_;
    UnionFind proven_;
    UnionFind assumed_;  // over the representatives of `proven_`, for one test
    std::vector<Assumption> assumptions_;
};

}  // namespace

Partition watson(const Dfa& dfa, const Budget& budget, Trace& trace,
                 const std::function<bool()>& should_stop) {
    Effort effort{budget, "Watson's algorithm"};
    effort.hold(PairTable::pair_count(dfa) / 8);
    return PairTests{dfa, effort, trace}.run(should_stop);
}

}  // namespace nerode
