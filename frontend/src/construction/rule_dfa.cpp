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

/// Subsets multiply only where several loops are under way at once. `REJECT` needs every loser.
bool may_need_reduction(const RuleSet& rules) {
    constexpr std::size_t fewest_loops = 8;
    std::size_t loops = 0;
    for (const Rule& rule : rules.rules) {
        const auto [head, tail] = rule.pattern;
        loops +=
            rules.syntax.measures(head).loops + (tail ? rules.syntax.measures(*tail).loops : 0);
    }
    return loops >= fewest_loops && !rules.may_reject;
}

/// Most rules need a few members for each state of their NFA, and keep the textbook's subsets.
std::pair<Dfa, Losers> subsets_of(const RuleSet& rules, const Nfa& nfa, const Budget& budget,
                                  const Resolver& resolve) {
    const std::size_t most_members =
        may_need_reduction(rules) ? 20'000 + 30 * nfa.size() : SIZE_MAX;
    if (auto dfa = determinize_if_small(nfa, most_members, budget, resolve)) {
        return {*std::move(dfa), Losers::listed};
    }
    const auto precedence = [&](Label label) { return precedence_of(rules, acceptance_of(label)); };
    const Nfa reduced = reduce(nfa, precedence, budget).nfa;
    return {determinize(reduced, budget.less(reduced.bytes()), resolve), Losers::partly_listed};
}

}  // namespace

// A rule that ends in `(?!...)` may yet fail, and so beats no other.
Precedence precedence_of(const RuleSet& rules, Acceptance acceptance) {
    const auto rank = static_cast<std::uint32_t>(acceptance.rule);
    const std::uint64_t own = rules.rules[acceptance.rule].forbidden ? rank + 1 : 0;
    return {rank, own << all_contexts.size() | acceptance.following};
}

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
    auto [dfa, losers] = subsets_of(rules, nfa, budget, number_set);
    RuleDfa result{std::move(dfa), rules.lexicon, {}, {}, losers};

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
