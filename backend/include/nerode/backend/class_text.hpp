#pragma once

#include <string>

#include "nerode/automata/alphabet.hpp"

namespace nerode {

/// A set of bytes or characters as a class of a regex, negated where that is shorter: `[^\n"]`.
/// It holds no white space.
[[nodiscard]] std::string class_text(const RangeSet& members, Unit unit);

/// The same for people alone: a long class is cut off.
[[nodiscard]] std::string short_class_text(const RangeSet& members, Unit unit);

/// The inside of a class that is not negated: `a-z_`.
[[nodiscard]] std::string ranges_text(const RangeSet& members, Unit unit);

/// One byte or character as a regex spells it, with a backslash if it is one of `special`.
[[nodiscard]] std::string member_text(char32_t member, Unit unit, std::string_view special);

}  // namespace nerode
