// What `nerode check` finds in rules that compile.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "nerode/frontend/rule_dfa.hpp"

namespace nerode {

struct Finding {
    std::string code;  ///< Such as "shadowed"; docs/rule-files.md lists them.
    Diagnostic diagnostic;
    std::string subject;  ///< The name of the rule, mode or let.
    std::optional<std::string> example{};
    std::vector<std::string> other_rules{};
};

/// Rules that never win or that match the empty string, modes never entered, and unused lets.
[[nodiscard]] std::vector<Finding> find_faults(const RuleSet& rules, const RuleDfa& subsets);

/// What may well be meant: rules that overlap in part, text that no rule takes, and backing up.
[[nodiscard]] std::vector<Finding> find_notes(const RuleSet& rules, const RuleDfa& subsets,
                                              const Dfa& minimal);

}  // namespace nerode
