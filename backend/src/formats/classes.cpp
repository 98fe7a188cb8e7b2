// The Myhill-Nerode classes, as an observation table (Angluin, 1987).
//
// A suffix gives each state a label. The labels of `a·w` follow from those of `w` by one move, so
// the suffixes are tried shortest first, and one is kept if it separates states that no earlier one
// does. At most n - 1 are kept, at a cost of O(k n) each for k symbols.

#include "nerode/automata/hash_interner.hpp"
#include "nerode/automata/operations.hpp"
#include "nerode/automata/partition.hpp"
#include "nerode/automata/quote.hpp"
#include "nerode/automata/witness.hpp"
#include "nerode/backend/text_table.hpp"
#include "nerode/backend/writers.hpp"

namespace nerode {
namespace {

struct Suffix {
    Word word;
    IdVector<State, Label> labels;
};

/// Splits the blocks by `labels`, and says whether any did split.
bool refine(Partition& partition, const IdVector<State, Label>& labels) {
    struct Key {
        Block block;
        Label label;
        bool operator==(const Key&) const = default;
    };
    HashInterner<Block, Key> blocks;
    for (const State state : labels.ids()) {
        partition.blocks[state] = blocks.intern({partition[state], labels[state]});
    }
    return std::exchange(partition.size, blocks.size()) < blocks.size();
}

std::vector<Suffix> separating_suffixes(const Dfa& dfa, const Budget& budget) {
    Partition partition = partition_by_label(dfa);
    std::vector<Suffix> suffixes(1);
    for (const State state : dfa.states()) suffixes[0].labels.add(dfa.label(state));
    const std::vector<Symbol> symbols = readable_order(dfa.alphabet());
    for (std::size_t done = 0; done < suffixes.size() && partition.size < dfa.size(); ++done) {
        for (const Symbol symbol : symbols) {
            Suffix longer{{symbol}, {}};
            longer.word.insert(longer.word.end(), suffixes[done].word.begin(),
                               suffixes[done].word.end());
            for (const State state : dfa.states()) {
                longer.labels.add(suffixes[done].labels[dfa.next(state, symbol)]);
            }
            if (refine(partition, longer.labels)) suffixes.push_back(std::move(longer));
            budget.require(suffixes.size() * dfa.size() * 96, "the table of classes");
        }
    }
    return suffixes;
}

}  // namespace

std::string write_classes(const NamedDfa& minimal, const Budget& budget) {
    const Names& names = minimal.names;
    const Dfa dfa = complete(minimal.automaton);  // what can never be accepted is a class too
    const std::vector<Suffix> suffixes = separating_suffixes(dfa, budget);
    const ShortestWords words{dfa};

    std::vector<TextRow> rows{{"class", "shortest"}};
    for (const Suffix& suffix : suffixes) {
        rows[0].push_back('+' + quote(spell(dfa.alphabet(), suffix.word)));
    }
    for (const State state : words.order()) {
        const Witness shortest = words.to(state);
        const std::string from =
            shortest.start == 0 ? "" : " in " + printable(names.starts[shortest.start]);
        TextRow& row = rows.emplace_back(
            TextRow{index(state) < minimal.automaton.size() ? printable(names.of(state)) : "(dead)",
                    quote(spell(dfa.alphabet(), shortest.word)) + from});
        for (const Suffix& suffix : suffixes) {
            const Label label = suffix.labels[state];
            row.push_back(label == Label::none   ? "-"
                          : names.labels.empty() ? "yes"
                                                 : printable(names.labels[label]));
        }
    }
    return aligned(rows);
}

}  // namespace nerode
