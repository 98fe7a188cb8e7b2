#include "nerode/frontend/review.hpp"

#include <algorithm>

#include "review/findings.hpp"

namespace nerode {

std::vector<Finding> review(const RuleSet& rules, const RuleDfa& subsets, const Dfa& minimal,
                            Review depth) {
    if (depth == Review::none) return {};
    const Contests contests{rules, subsets};
    std::vector<Finding> findings = find_faults(rules, contests);
    if (depth == Review::faults) return findings;
    std::ranges::move(find_notes(rules, contests, subsets, minimal), std::back_inserter(findings));
    return findings;
}

}  // namespace nerode
