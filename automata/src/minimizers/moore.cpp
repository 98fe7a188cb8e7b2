// Moore's algorithm (1956), "Gedanken-experiments on sequential machines".
//
// Two states share a block of the partition πk if no word of up to k symbols tells them apart. They
// share one of πk+1 if they and all their successors share one of πk. A round costs O(n k) for k
// symbols. There may be n rounds, but random automata need about log log n.

#include "minimizers/minimizers.hpp"

namespace nerode {
namespace {

Partition next_round(const Dfa& dfa, const Partition& last, Effort& effort) {
    Partition next = last;
    for (const Symbol symbol : dfa.symbols()) {
        refine(next, [&](State state) { return last[dfa.next(state, symbol)]; });
        effort.spend(12 * dfa.size());
    }
    return next;
}

}  // namespace

Partition moore(const Dfa& dfa, const Budget& budget, Trace& trace) {
    Effort effort{budget, "Moore's algorithm"};
    effort.hold(48 * dfa.size());
    Partition partition = partition_by_label(dfa);
    for (std::size_t known = 0; known < partition.size;
         partition = next_round(dfa, partition, effort)) {
        trace.partition(partition);
        known = partition.size;
    }
    return partition;
}

}  // namespace nerode
