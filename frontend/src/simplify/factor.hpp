#pragma once

#include <vector>

#include "nerode/frontend/syntax.hpp"

namespace nerode {

/// Branches for the same texts, in which a long list shares its prefixes: `ab|ac` is `a(b|c)`.
/// A short list stays as it is written, so that its NFA is the textbook's.
[[nodiscard]] std::vector<NodeId> factor(Syntax& syntax, std::vector<NodeId> branches);

}  // namespace nerode
