#pragma once

#include "first_matches.hpp"
#include "nerode/automata/budget.hpp"
#include "nerode/frontend/rule_set.hpp"

namespace nerode {

/// A minimal DFA for each rule that matches only whole texts. It starts after the edge of the text,
/// and accepts before it.
[[nodiscard]] FirstMatches whole_text_dfas(const RuleSet& rules, const Budget& budget);

}  // namespace nerode
