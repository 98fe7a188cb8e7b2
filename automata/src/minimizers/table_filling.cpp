// Table filling (Huffman, 1954), as in Hopcroft, Motwani and Ullman, section 4.4.
//
// Marks the pairs of states whose labels differ, and then, pass after pass, each pair that moves to
// a marked one. What is unmarked at the fixed point is equivalent. A pass costs O(k n²) for k
// symbols, there may be n passes, and the table takes a bit for each pair.

#include "minimizers/minimizers.hpp"
#include "minimizers/pair_table.hpp"

namespace nerode {

Partition table_filling(const Dfa& dfa, const Budget& budget, Trace& trace) {
    Effort effort{budget, "table filling"};
    effort.hold(PairTable::pair_count(dfa) / 8);
    PairTable table{dfa, effort, trace};
    std::size_t pass = 0;
    for (bool has_changed = true; std::exchange(has_changed, false);) {
        trace.pass(++pass);
        table.for_each_unmarked([&](StatePair pair) {
            const Symbol symbol = table.separator(pair);
            if (symbol == Symbol::epsilon) return;
            table.mark(pair);
            trace.marked(pair, symbol);
            has_changed = true;
        });
    }
    return table.unmarked_blocks();
}

}  // namespace nerode
