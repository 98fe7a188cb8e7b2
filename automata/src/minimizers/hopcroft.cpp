// Hopcroft's algorithm (1971), "An n log n algorithm for minimizing states in a finite automaton".
//
// Starts from one block per label, and splits blocks by whether their states move into a splitter.
// Only the smaller half of a split is queued as a new splitter, so a state is in one at most log n
// times, which bounds the work at O(m log n) for m moves. Queueing all the first blocks, and not
// all but one, makes it right for partial automata (Béal and Crochemore, 2008).

#include "minimizers/refinable_partition.hpp"
#include "nerode/automata/minimize.hpp"
#include "predecessors.hpp"

namespace nerode {

Partition hopcroft(const Dfa& dfa, const Budget& budget, Trace* trace) {
    budget.require(3 * dfa.bytes() + dfa.size() * RefinablePartition::bytes_per_state,
                   "Hopcroft's algorithm");
    const Predecessors predecessors{dfa};
    RefinablePartition partition{partition_by_label(dfa)};
    if (trace != nullptr) trace->partition(partition.result());

    std::vector<Block> waiting;
    for (const Block block : Ids<Block>{partition.size()}) waiting.push_back(block);

    IdVector<Symbol, std::vector<State>> sources(dfa.alphabet().size());
    std::vector<Symbol> symbols;  // those that have sources
    std::vector<State> shown;     // the splitter as it was, since it may split itself
    while (!waiting.empty() && partition.size() < dfa.size()) {
        const auto splitter = partition.members(waiting.back());
        waiting.pop_back();
        if (trace != nullptr) shown.assign(splitter.begin(), splitter.end());
        for (const State target : splitter) {
            for (const auto [source, symbol] : predecessors.of(target)) {
                if (sources[symbol].empty()) symbols.push_back(symbol);
                sources[symbol].push_back(source);
            }
        }
        for (const Symbol symbol : symbols) {
            if (trace != nullptr) trace->splitter(shown, symbol);
            for (const State source : sources[symbol]) partition.mark(source);
            sources[symbol].clear();
            partition.split([&](Block larger, Block smaller) {
                waiting.push_back(smaller);
                if (trace == nullptr) return;
                trace->split(partition.members(larger), partition.members(smaller));
            });
        }
        symbols.clear();
    }
    return partition.result();
}

}  // namespace nerode
