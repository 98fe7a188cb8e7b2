// The searches that `review` is made of. Each has a file in this folder.
#pragma once

#include <vector>

#include "review/conflicts.hpp"

namespace nerode {

// Warnings

[[nodiscard]] std::vector<Finding> find_faults(const RuleSet& rules, const Conflicts& conflicts);
[[nodiscard]] std::vector<Finding> find_overruns(const RuleSet& rules);

// Notes

[[nodiscard]] std::vector<Finding> find_overlaps(const RuleSet& rules, const Conflicts& conflicts,
                                                 const RuleDfa& subsets);
[[nodiscard]] std::vector<Finding> find_untaken_text(const RuleSet& rules, const RuleDfa& subsets);
[[nodiscard]] std::vector<Finding> find_back_up(const RuleSet& rules, const RuleDfa& subsets,
                                                const Dfa& minimal);

}  // namespace nerode
