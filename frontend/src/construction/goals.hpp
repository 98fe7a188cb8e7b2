#pragma once

#include <vector>

#include "nerode/frontend/rule_set.hpp"

namespace nerode {

/// One thing that an entry can match, and the rule that it counts for.
struct Goal {
    /// A scanner would never get past an empty token, so a head must read something.
    enum class Head { any, not_empty };

    RuleId rule;
    Pattern pattern;
    Head head = Head::any;
};

/// What each entry of `rules.lexicon` matches.
[[nodiscard]] IdVector<Entry, std::vector<Goal>> goals_of(const RuleSet& rules);

}  // namespace nerode
