#pragma once

#include "first_matches.hpp"
#include "nerode/automata/budget.hpp"
#include "nerode/frontend/rule_set.hpp"

namespace nerode {

/// Minimal DFAs for each rule that takes the first match. Throws if a scanner could not split such
/// a match into head and tail as Perl does.
[[nodiscard]] FirstMatches first_matches(const RuleSet& rules, const Budget& budget);

}  // namespace nerode
