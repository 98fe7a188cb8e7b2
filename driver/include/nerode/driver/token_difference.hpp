#pragma once

#include <string>

#include "nerode/driver/pipeline.hpp"

namespace nerode {

/// A text that tells two sources apart, where it is read from, and what each makes of it.
struct Difference {
    std::string text;
    std::string start;
    std::string left;
    std::string right;
};

/// Rules with trailing context can be written in many ways and give the same tokens. This runs both
/// scanners on their shorter matches, until their first tokens differ. Throws if they never do.
[[nodiscard]] Difference difference_in_tokens(Pipeline& pipeline, const RuleSet& left,
                                              const RuleSet& right);

}  // namespace nerode
