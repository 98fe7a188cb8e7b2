// Hopcroft's algorithm (1971), "An n log n algorithm for minimizing states in a finite automaton".
//
// Starts from one block per label, and splits blocks by whether their states move into a splitter.
// Only the smaller half of a split is queued as a new splitter, so a state is in one at most log n
// times, which bounds the work at O(m log n) for m moves. Queueing all the first blocks, and not
// all but one, makes it right for partial automata (Béal and Crochemore, 2008).

#include "minimizers/minimizers.hpp"
#include "minimizers/splitting.hpp"

namespace nerode {

Partition hopcroft(const Dfa& dfa, const Budget& budget, Trace& trace) {
    Effort effort{budget, "Hopcroft's algorithm"};
    effort.hold(Splitting::bytes_for(dfa));
    Splitting splitting{dfa, effort, trace};
    const RefinablePartition& partition = splitting.partition();

    std::vector<Block> waiting;
    for (std::size_t queued = 0; partition.size() < dfa.size();) {
        // The blocks that are new: at first all, and then the smaller half of each split.
        for (; queued < partition.size(); ++queued) {
            waiting.push_back(id_at<Block>(queued));
            splitting.expect(waiting.back());
        }
        if (waiting.empty()) break;
        splitting.split_by(waiting.back());
        waiting.pop_back();
    }
    return partition.result();
}

}  // namespace nerode
