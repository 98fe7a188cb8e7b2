// Brzozowski's algorithm (1962), "Canonical regular expressions and minimal state graphs".
//
// Reverse and determinize, twice. Determinizing the reverse of a DFA whose states are all reachable
// gives a minimal DFA, since any two of its subsets differ in some state, and a word that leads to
// that state tells them apart. The DFA in the middle can be exponentially large.
//
// Reversal swaps starts and labels: each label becomes a start, and each start a label.

#include "nerode/automata/convert.hpp"
#include "nerode/automata/determinize.hpp"
#include "nerode/automata/interner.hpp"
#include "nerode/automata/minimize.hpp"

namespace nerode {
namespace {

/// The reverse of `nfa` with the given starts. A state may be in several of `nfa`'s starts, so the
/// `i`th of them leads on to a new state, which has the label `labels[i]`.
Nfa transpose(const Nfa& nfa, const std::vector<StateSet>& starts,
              const std::vector<Label>& labels) {
    NfaBuilder reversed;
    for (const State state : nfa.states()) {
        reversed.add_state();
        for (const auto [symbol, target] : nfa.moves(state)) {
            reversed.add_move(target, symbol, state);
        }
    }
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const State end = reversed.add_state(labels[i]);
        for (const State start : nfa.starts()[i]) reversed.add_move(start, Symbol::epsilon, end);
    }
    for (const StateSet& start : starts) reversed.add_start(start);
    return std::move(reversed).build(nfa.alphabet());
}

struct LabelGroups {
    std::vector<Label> labels;
    std::vector<StateSet> states;
};

LabelGroups group_by_label(const Nfa& nfa) {
    std::map<Label, StateSet> states;
    for (const State state : nfa.states()) {
        if (nfa.label(state) != Label::none) states[nfa.label(state)].push_back(state);
    }
    LabelGroups groups;
    for (auto& [label, members] : states) {
        groups.labels.push_back(label);
        groups.states.push_back(std::move(members));
    }
    return groups;
}

Dfa reverse_twice(const Nfa& nfa, const LabelGroups& groups, const Budget& budget, Trace* trace) {
    std::vector<Label> start_labels;
    for (std::size_t i = 1; i <= nfa.starts().size(); ++i) start_labels.push_back(id_at<Label>(i));
    Interner<Label, std::vector<Label>> start_sets;
    start_sets.intern({});
    const auto number_set = [&](std::span<const Label> set) {
        return start_sets.intern({set.begin(), set.end()});
    };

    if (trace != nullptr) trace->reversed();
    const Dfa middle =
        determinize(transpose(nfa, groups.states, start_labels), budget, number_set, trace);

    std::vector<StateSet> starts(nfa.starts().size());
    for (const State state : middle.states()) {
        for (const Label start : start_sets[middle.label(state)]) {
            starts[index(start) - 1].push_back(state);
        }
    }
    budget.require(14 * middle.bytes(), "Brzozowski's algorithm");
    const Nfa reversed = transpose(as_nfa(middle), starts, groups.labels);
    if (trace != nullptr) trace->reversed();
    return determinize(reversed, budget.less(middle.bytes() + reversed.bytes()), least_label,
                       trace);
}

}  // namespace

Dfa brzozowski(const Nfa& nfa, const Budget& budget, Trace* trace) {
    const LabelGroups groups = group_by_label(nfa);
    Dfa result = reverse_twice(nfa, groups, budget, trace);
    if (groups.labels.size() <= 1 || as_dfa(nfa, budget)) return result;
    // The result still tells apart states that differ only in labels which the least one hides.
    const Nfa resolved = as_nfa(result);
    return reverse_twice(resolved, group_by_label(resolved), budget, trace);
}

}  // namespace nerode
