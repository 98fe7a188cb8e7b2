#include "nerode/frontend/rule_dfa.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "nerode/automata/determinize.hpp"
#include "nerode/automata/interner.hpp"
#include "reference/derivatives.hpp"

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

/// The same question for the check, which must not trust the answer above.
bool are_right_actions(const RuleSet& rules, std::span<const Label> labels,
                       const AcceptActions& actions) {
    return std::ranges::all_of(all_contexts, [&](Context after) {
        RuleId winner = RuleId::none;
        for (const Label label : labels) {
            const auto [rule, following] = acceptance_of(label);
            if ((following & only(after)) != 0) winner = std::min(winner, rule);
        }
        return actions[index(after)] ==
               (winner == RuleId::none ? ActionId::none : rules.rules[winner].action);
    });
}

/// The NFA's labels after `text`: none if it holds a byte outside the alphabet.
std::vector<Label> labels_after_text(const Nfa& nfa, std::size_t start, std::string_view text) {
    Word word;
    for (const char byte : text) {
        const auto symbol = nfa.alphabet().symbol_of(static_cast<unsigned char>(byte));
        if (!symbol) return {};
        word.push_back(*symbol);
    }
    return labels_after(nfa, start, word);
}

std::string name_winner(const RuleSet& rules, const std::vector<Label>& labels) {
    if (labels.empty()) return "no rule";
    return fmt::format("'{}'", rules.name(acceptance_of(labels.front()).rule));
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

std::optional<Fault> check_rule_dfa(const RuleSet& rules, const Nfa& nfa, const RuleDfa& result,
                                    const Budget& budget) {
    const auto agrees = [&](std::span<const Label> labels, Label label) {
        return are_right_actions(rules, labels, result.lexicon.accept_actions[label]);
    };
    const Nfa reference = derivative_nfa(rules, budget);
    auto fault = check_determinized(reference, result.dfa, budget.less(reference.bytes()), agrees);
    if (!fault) return fault;

    const auto expected = labels_after_text(reference, fault->start, fault->example);
    const auto found = labels_after_text(nfa, fault->start, fault->example);
    std::vector<Acceptance> matches(found.size());
    std::ranges::transform(found, matches.begin(), acceptance_of);
    if (are_right_actions(rules, expected, winning_actions(rules, matches))) {
        fault->problem =
            fmt::format("the NFA gives {} and the DFA does not agree", name_winner(rules, found));
    } else {
        fault->stage = Stage::thompson;
        fault->problem = fmt::format("the regexes give {} and the NFA gives {}",
                                     name_winner(rules, expected), name_winner(rules, found));
    }
    return fault;
}

Dfa with_all_matches(const RuleDfa& subsets) {
    Dfa dfa = subsets.dfa;
    for (const State state : dfa.states()) dfa.set_label(state, subsets.match_of[state]);
    return dfa;
}

std::optional<Fault> check_all_matches(const RuleSet& rules, const RuleDfa& subsets, const Dfa& dfa,
                                       const Budget& budget) {
    const auto agrees = [&](std::span<const Label> labels, Label label) {
        return std::ranges::equal(labels, subsets.matches[label], {}, {}, label_of);
    };
    const Nfa reference = derivative_nfa(rules, budget);
    return check_determinized(reference, dfa, budget.less(reference.bytes()), agrees);
}

}  // namespace nerode
