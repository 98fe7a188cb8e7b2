// The Myhill-Nerode classes, as an observation table (Angluin, 1987).
//
// A suffix gives each state a label. The labels of `a·w` follow from those of `w` by one move, so
// the suffixes are tried shortest first, and one is kept if it separates states that no earlier one
// does. At most n - 1 are kept, at a cost of O(k n) each for k symbols.

#include "nerode/automata/operations.hpp"
#include "nerode/automata/partition.hpp"
#include "nerode/automata/witness.hpp"
#include "nerode/backend/writers.hpp"
#include "nerode/text/quote.hpp"
#include "nerode/text/table.hpp"

namespace nerode {
namespace {

struct Suffix {
    Word word;
    IdVector<State, Label> labels;
};

std::vector<Suffix> separating_suffixes(const Dfa& dfa, const Budget& budget) {
    Effort effort{budget, "the table of classes"};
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
            const std::size_t known = partition.size;
            refine(partition, [&](State state) { return longer.labels[state]; });
            if (partition.size > known) suffixes.push_back(std::move(longer));
            effort.spend(24 * dfa.size());
            effort.hold(suffixes.size() * dfa.size() * 96);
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
