// What `nerode check` finds in rules that compile.
#pragma once

#include <vector>

#include "nerode/frontend/rule_set.hpp"
#include "nerode/lexicon/rule_dfa.hpp"
#include "nerode/rules.hpp"

namespace nerode {

enum class Review {
    none,
    /// Rules that never win or that match the empty string, modes never entered, and unused lets.
    faults,
    /// Also what may well be meant: rules that overlap, text that no rule takes, and backing up.
    faults_and_notes,
};

[[nodiscard]] std::vector<Finding> review(const RuleSet& rules, const RuleDfa& subsets,
                                          const Dfa& minimal, Review depth);

}  // namespace nerode
