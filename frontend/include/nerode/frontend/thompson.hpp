#pragma once

#include "nerode/automata/budget.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/frontend/rule_set.hpp"

namespace nerode {

/// What the label of a rule's NFA state says: the rule matches if one of `following` comes next.
struct Acceptance {
    RuleId rule;
    Contexts following = any_context;
};

/// Earlier rules get lesser labels.
[[nodiscard]] constexpr Label label_of(Acceptance acceptance) {
    return id_at<Label>(index(acceptance.rule) << all_contexts.size() | acceptance.following);
}

[[nodiscard]] constexpr Acceptance acceptance_of(Label label) {
    return {id_at<RuleId>(index(label) >> all_contexts.size()),
            static_cast<Contexts>(index(label) & any_context)};
}

/// An ε-NFA over bytes for all the rules, with the starts that `rules.lexicon` describes.
[[nodiscard]] Nfa thompson(const RuleSet& rules, const Budget& budget = {});

}  // namespace nerode
