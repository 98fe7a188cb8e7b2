#pragma once

#include <vector>

#include "review/conflicts.hpp"

namespace nerode {

[[nodiscard]] std::vector<Finding> find_faults(const RuleSet& rules, const Conflicts& conflicts);

[[nodiscard]] std::vector<Finding> find_notes(const RuleSet& rules, const Conflicts& conflicts,
                                              const RuleDfa& subsets, const Dfa& minimal);

}  // namespace nerode
