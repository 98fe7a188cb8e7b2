// The algorithm of Aho, Sethi and Ullman, "Compilers" (1986), section 3.9.
//
// Splits a group if, on some symbol, only part of it moves into some other group, and goes over all
// the groups again until none splits. A pass costs O(m) for m moves, and there may be n passes.

#include "minimizers/minimizers.hpp"
#include "minimizers/splitting.hpp"

namespace nerode {

Partition dragon(const Dfa& dfa, const Budget& budget, Trace& trace) {
    Effort effort{budget, "the dragon book's algorithm"};
    effort.hold(Splitting::bytes_for(dfa));
    Splitting splitting{dfa, effort, trace};
    const RefinablePartition& groups = splitting.partition();
    for (std::size_t pass = 1, known = 0; known < groups.size(); ++pass) {
        trace.pass(pass);
        known = groups.size();
        for (const Block group : Ids<Block>{known}) splitting.split_by(group);
    }
    return groups.result();
}

}  // namespace nerode
