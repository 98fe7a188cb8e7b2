#pragma once

#include <vector>

#include "first_matches.hpp"
#include "nerode/frontend/rule_set.hpp"

namespace nerode {

/// One thing that an entry can match, and the rule that it counts for.
struct Goal {
    /// A scanner would never get past an empty token, so a head must read something.
    enum class Head { any, not_empty };

    RuleId rule;
    Pattern pattern;
    Head head = Head::any;
    const Dfa* dfa = nullptr;  ///< For a first match or a whole text, it stands in for the pattern.
};

/// What each entry of `rules.lexicon` matches.
[[nodiscard]] IdVector<Entry, std::vector<Goal>> goals_of(const RuleSet& rules,
                                                          const FirstMatches& automata);

}  // namespace nerode
