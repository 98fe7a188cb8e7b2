// Moore's algorithm (1956), "Gedanken-experiments on sequential machines".
//
// Two states share a block of the partition πk if no word of up to k symbols tells them apart. They
// share one of πk+1 if they and all their successors share one of πk. A round costs O(n k) for k
// symbols. There may be n rounds, but random automata need about log log n.

#include "minimizers/minimizers.hpp"
#include "nerode/automata/hash_interner.hpp"

namespace nerode {
namespace {

Partition next_round(const Dfa& dfa, const Partition& last) {
    struct Key {
        Block own;
        Block successor;
        bool operator==(const Key&) const = default;
    };
    Partition next = last;
    for (const Symbol symbol : dfa.symbols()) {
        HashInterner<Block, Key> blocks;
        for (const State state : dfa.states()) {
            next.blocks[state] = blocks.intern({next[state], last[dfa.next(state, symbol)]});
        }
        next.size = blocks.size();
    }
    return next;
}

}  // namespace

Partition moore(const Dfa& dfa, const Budget& budget, Trace& trace) {
    budget.require(48 * dfa.size(), "Moore's algorithm");
    Partition partition = partition_by_label(dfa);
    for (std::size_t known = 0; known < partition.size; partition = next_round(dfa, partition)) {
        trace.partition(partition);
        known = partition.size;
    }
    return partition;
}

}  // namespace nerode
