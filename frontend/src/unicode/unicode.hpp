#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "nerode/automata/range_set.hpp"

namespace nerode {

/// The characters of a general category, script or binary property, by any of its names. Case,
/// spaces, `_` and `-` do not count, and `gc=` or `sc=` may come first.
[[nodiscard]] std::optional<RangeSet> unicode_property(std::string_view name);

[[nodiscard]] std::vector<std::string> unicode_property_names();

/// `set` and every character that simple case folding makes equal to one of its members.
[[nodiscard]] RangeSet case_closure(const RangeSet& set);

}  // namespace nerode
