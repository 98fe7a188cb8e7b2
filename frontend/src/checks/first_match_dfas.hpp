#pragma once

#include <optional>

#include "first_matches.hpp"
#include "nerode/automata/checks.hpp"
#include "nerode/frontend/rule_set.hpp"

namespace nerode {

/// Checks that just the rules that take the first match have DFAs, and that those give Perl's match
/// and Perl's split.
[[nodiscard]] std::optional<Fault> check_first_matches(const RuleSet& written,
                                                       const FirstMatches& automata,
                                                       const Budget& budget);

}  // namespace nerode
