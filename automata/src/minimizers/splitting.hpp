#pragma once

#include <vector>

#include "minimizers/refinable_partition.hpp"
#include "nerode/automata/budget.hpp"
#include "nerode/automata/trace.hpp"
#include "predecessors.hpp"
#include "prefetch.hpp"

namespace nerode {

/// A partition, by label at first, and the one step that Hopcroft's and the dragon book's
/// algorithms share. They differ in which splitters they try.
class Splitting {
public:
    Splitting(const Dfa& dfa, Effort& effort, Trace& trace)
        : predecessors_{dfa},
          partition_{partition_by_label(dfa)},
          effort_{effort},
          trace_{trace},
          sources_(dfa.alphabet().size()) {
        trace.partition(partition_.result());
    }

    [[nodiscard]] static std::size_t bytes_for(const Dfa& dfa) {
        return Predecessors::bytes_for(dfa) + dfa.bytes() +
               dfa.size() * RefinablePartition::bytes_per_state;
    }

    [[nodiscard]] const RefinablePartition& partition() const { return partition_; }

    /// Starts to fetch what `split_by` will read first.
    void expect(Block splitter) const {
        prefetch(predecessors_.of(partition_.members(splitter).front()).data());
    }

    /// For each symbol, splits every block by whether its states move into `splitter`. The smaller
    /// half of a split gets the next block number. The cost is that of the moves into the splitter.
    void split_by(Block splitter) {
        const auto members = partition_.members(splitter);
        splitter_.assign(members.begin(), members.end());  // it may split itself
        for (std::size_t i = 0; i < splitter_.size(); ++i) {
            if (i + prefetch_distance < splitter_.size()) {
                prefetch(predecessors_.of(splitter_[i + prefetch_distance]).data());
            }
            for (const auto [source, symbol] : predecessors_.of(splitter_[i])) {
                if (sources_[symbol].empty()) symbols_.push_back(symbol);
                sources_[symbol].push_back(source);
                partition_.expect(source);
            }
        }
        for (const Symbol symbol : symbols_) {
            trace_.splitter(splitter_, symbol);
            effort_.spend(20 + 8 * sources_[symbol].size());
            partition_.mark(sources_[symbol]);
            sources_[symbol].clear();
            partition_.split([&](Block larger, Block smaller) {
                trace_.split(partition_.members(larger), partition_.members(smaller));
            });
        }
        symbols_.clear();
    }

private:
    Predecessors predecessors_;
    RefinablePartition partition_;
    Effort& effort_;
    Trace& trace_;
    std::vector<State> splitter_;
    IdVector<Symbol, std::vector<State>> sources_;
    std::vector<Symbol> symbols_;  // those that have sources
};

}  // namespace nerode
