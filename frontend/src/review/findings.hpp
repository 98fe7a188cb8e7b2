#pragma once

#include <vector>

#include "review/contests.hpp"

namespace nerode {

[[nodiscard]] std::vector<Finding> find_faults(const RuleSet& rules, const Contests& contests);

[[nodiscard]] std::vector<Finding> find_notes(const RuleSet& rules, const Contests& contests,
                                              const RuleDfa& subsets, const Dfa& minimal);

}  // namespace nerode
