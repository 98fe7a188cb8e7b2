#pragma once

#include "nerode/automaton.hpp"
#include "nerode/driver/pipeline.hpp"

namespace nerode {

/// Rules with trailing context can be written in many ways and give the same tokens. This runs both
/// scanners on their shorter matches, until their first tokens differ. Throws if they never do.
[[nodiscard]] Difference difference_in_tokens(Pipeline& pipeline, const RuleSet& left,
                                              const RuleSet& right);

}  // namespace nerode
