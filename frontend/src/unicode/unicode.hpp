#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "nerode/automata/range_set.hpp"

namespace nerode {

/// The characters of `\p{name}`: a general category, a script or a binary property, or else
/// `key=value` or `key:value`. Case, spaces, `_` and `-` do not count.
[[nodiscard]] std::optional<RangeSet> unicode_property(std::string_view name);

/// What may have been meant by a name that is none, or an empty string.
[[nodiscard]] std::string unicode_property_help(std::string_view name);

/// `set` and every character that simple case folding makes equal to one of its members.
[[nodiscard]] RangeSet case_closure(const RangeSet& set);

}  // namespace nerode
