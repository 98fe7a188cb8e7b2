// From rules to their NFA and their DFA, in src/construction/. `check_rule_dfa` checks both.
#pragma once

#include "nerode/automata/budget.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/automata/reduce.hpp"
#include "nerode/frontend/rule_set.hpp"
#include "nerode/lexicon/rule_dfa.hpp"

namespace nerode {

/// A label of the NFA is an `Acceptance`. Earlier rules get lesser labels.
[[nodiscard]] constexpr Label label_of(Acceptance acceptance) {
    return id_at<Label>(index(acceptance.rule) << all_contexts.size() | acceptance.following);
}

[[nodiscard]] constexpr Acceptance acceptance_of(Label label) {
    return {id_at<RuleId>(index(label) >> all_contexts.size()),
            static_cast<Contexts>(index(label) & any_context)};
}

/// An NFA over bytes for all the rules, with the starts that `rules.lexicon` describes.
[[nodiscard]] Nfa construct_nfa(const RuleSet& rules,
                                Construction construction = Construction::thompson,
                                const Budget& budget = {});

/// Determinizes the NFA of `rules`, and lets the earliest rule win in each state.
[[nodiscard]] RuleDfa determinize_rules(const RuleSet& rules, const Nfa& nfa,
                                        const Budget& budget = {});

/// How a match of a rule competes with others of the same text.
[[nodiscard]] Precedence precedence_of(const RuleSet& rules, Acceptance acceptance);

/// The DFA in which a rule that ends in `(?!...)` wins only where that holds.
[[nodiscard]] RuleDfa resolve_look_ahead(const RuleSet& rules, const RuleDfa& subsets,
                                         const Budget& budget = {});

}  // namespace nerode
