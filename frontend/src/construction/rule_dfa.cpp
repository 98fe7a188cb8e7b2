// The subset construction for rules. A DFA state first gets the list of all rules that match in it,
// and then as its label the action of the earliest, for each context that may follow.

#include <algorithm>

#include "nerode/automata/determinize.hpp"
#include "nerode/automata/interner.hpp"
#include "nerode/frontend/construction.hpp"

namespace nerode {
namespace {

/// `matches` is sorted by rule, so going backwards leaves the earliest.
AcceptActions winning_actions(const RuleSet& rules, const std::vector<Acceptance>& matches) {
    AcceptActions actions = no_actions;
    for (auto match = matches.rbegin(); match != matches.rend(); ++match) {
        for (const Context after : all_contexts) {
            if ((match->following & only(after)) == 0) continue;
            actions[index(after)] = rules.rules[match->rule].action;
        }
    }
    return actions;
}

}  // namespace

RuleDfa determinize_rules(const RuleSet& rules, const Nfa& nfa, const Budget& budget) {
    Interner<Label, std::vector<Label>> label_sets;
    label_sets.intern({});
    std::size_t stored = 0;
    std::vector<Label> key;
    const auto number_set = [&](std::span<const Label> labels) {
        key.assign(labels.begin(), labels.end());
        const std::size_t known = label_sets.size();
        const Label number = label_sets.intern(key);
        if (index(number) == known) stored += 200 + 4 * labels.size_bytes();
        budget.require(2 * stored, "the subset construction");
        return number;
    };
    RuleDfa result{determinize(nfa, budget, number_set), rules.lexicon, {}, {}};

    Interner<Label, AcceptActions> accept_actions;
    IdVector<Label, Label> winners;
    for (const std::vector<Label>& labels : label_sets.values()) {
        std::vector<Acceptance> matches(labels.size());
        std::ranges::transform(labels, matches.begin(), acceptance_of);
        winners.add(accept_actions.intern(winning_actions(rules, matches)));
        result.matches.add(std::move(matches));
    }
    result.lexicon.accept_actions = accept_actions.values();
    for (const State state : result.dfa.states()) {
        result.match_of.add(result.dfa.label(state));
        result.dfa.set_label(state, winners[result.dfa.label(state)]);
    }
    return result;
}

}  // namespace nerode
