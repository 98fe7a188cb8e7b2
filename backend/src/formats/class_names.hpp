#pragma once

#include <optional>
#include <span>
#include <string>

#include "nerode/automata/range_set.hpp"

namespace nerode {

/// A short class for these characters in terms of named sets, as in `[\p{L}--\p{Greek}--[a-z]]`.
[[nodiscard]] std::optional<std::string> named_class_text(const RangeSet& members,
                                                          std::span<const NamedSet> sets);

}  // namespace nerode
