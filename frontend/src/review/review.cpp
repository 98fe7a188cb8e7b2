#include "nerode/frontend/review.hpp"

#include <algorithm>
#include <iterator>

#include "review/findings.hpp"

namespace nerode {

std::vector<Finding> review(const RuleSet& rules, const RuleDfa& subsets, const Dfa& minimal,
                            Review depth) {
    if (depth == Review::none) return {};
    const Conflicts conflicts{rules, subsets};
    std::vector<Finding> findings = find_faults(rules, conflicts);
    const auto add = [&](std::vector<Finding> more) {
        std::ranges::move(more, std::back_inserter(findings));
    };
    if (depth == Review::faults) return findings;
    add(find_overlaps(rules, conflicts, subsets));
    add(find_untaken_text(rules, subsets));
    add(find_back_up(rules, subsets, minimal));
    return findings;
}

std::vector<Finding> without_allowed(std::vector<Finding> findings, const Options& options) {
    std::erase_if(findings, [&](const Finding& finding) {
        return std::ranges::count(options.allow, finding.code) > 0;
    });
    return findings;
}

std::vector<Finding> find_lazy_quantifiers(const RuleSet& rules) {
    std::vector<Finding> findings;
    findings.reserve(rules.lazy_quantifiers.size());
    for (const Diagnostic& lazy : rules.lazy_quantifiers) {
        findings.push_back({"lazy-quantifier", lazy, ""});
    }
    return findings;
}

}  // namespace nerode
