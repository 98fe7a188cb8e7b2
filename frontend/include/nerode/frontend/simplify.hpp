// The first stage, in src/simplify/. `check_rule_dfa` checks it.
#pragma once

#include "nerode/frontend/rule_set.hpp"

namespace nerode {

/// Rules for the same texts, whose automata are cheaper to build. Their trees have no groups, and
/// say nothing of which branch or how many turns a match would prefer. So a rule that takes the
/// first match stays as it is.
[[nodiscard]] RuleSet simplify(const RuleSet& written);

}  // namespace nerode
