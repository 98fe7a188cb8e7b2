#pragma once

#include "nerode/automata/budget.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/frontend/rule_set.hpp"

namespace nerode {

/// An NFA with the same starts and the same meaning as `thompson(rules)`, made in another way and
/// with no code in common, for the first check to compare with.
[[nodiscard]] Nfa derivative_nfa(const RuleSet& rules, const Budget& budget);

}  // namespace nerode
