#include "nerode/frontend/review.hpp"

#include <algorithm>

#include "review/findings.hpp"

namespace nerode {

std::vector<Finding> review(const RuleSet& rules, const RuleDfa& subsets, const Dfa& minimal,
                            Review depth) {
    if (depth == Review::none) return {};
    const Conflicts conflicts{rules, subsets};
    std::vector<Finding> findings = find_faults(rules, conflicts);
    if (depth == Review::faults) return findings;
    std::ranges::move(find_notes(rules, conflicts, subsets, minimal), std::back_inserter(findings));
    return findings;
}

}  // namespace nerode
