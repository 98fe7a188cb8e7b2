#pragma once

#include "nerode/frontend/syntax.hpp"

namespace nerode {

/// One repeat for a long repeat of an optional one: `(x?){n}` is `x{0,n}`. In the NFA of the first,
/// an ε-closure holds all the copies that are left. In that of the second, it holds one.
[[nodiscard]] Repeat flattened(const Syntax& syntax, const Repeat& outer);

}  // namespace nerode
