#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "nerode/frontend/rule_set.hpp"
#include "regex/flags.hpp"

namespace nerode {

/// Gives the tree for a `{name}` that is met under some flags.
using Lets = std::function<NodeId(std::string_view name, const Flags& flags)>;

struct ParsedRegex {
    Pattern pattern;
    std::string_view trailing_context;  ///< The `(?=`, if there is one.
    std::string_view lazy_quantifier;   ///< The first, if there is one.
};

/// Adds the tree of a regex to `syntax`. Without `lets`, `{name}` is plain text, as in RE2.
/// Throws a `Mistake`.
ParsedRegex parse_regex(std::string_view text, const Flags& flags, Syntax& syntax,
                        const Lets& lets = {});

/// The same for the inside of a "literal", where only escapes are special.
NodeId parse_literal(std::string_view text, const Flags& flags, Syntax& syntax);

/// The text that the inside of a "literal" stands for.
[[nodiscard]] std::string unescape(std::string_view text);

/// The members of a regex that matches one byte or character, such as `[0-9]` or `\d`.
[[nodiscard]] RangeSet parse_class(std::string_view text, Unit unit);

}  // namespace nerode
