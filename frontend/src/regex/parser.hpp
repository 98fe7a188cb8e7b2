#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "mistake.hpp"
#include "nerode/frontend/rule_set.hpp"
#include "regex/flags.hpp"

namespace nerode {

/// Where a `{name}` stands.
enum class LetUse { in_pattern, in_class };

/// Gives the tree for a `{name}` that is met under some flags. In a class that is a `OneOf`, or
/// nothing if the text stays plain characters.
using Lets =
    std::function<std::optional<NodeId>(std::string_view name, const Flags& flags, LetUse use)>;

struct ParsedRegex {
    Pattern pattern;
    std::optional<NodeId> forbidden{};   ///< By a final `(?!...)`.
    std::string_view look_ahead{};       ///< The `(?=` or `(?!` at the end, if there is one.
    std::string_view lazy_quantifier{};  ///< The first, if there is one.
    /// Why no scanner can follow its look-around. The head is then the whole regex.
    std::optional<Mistake> gives_no_tokens{};
    std::vector<Mistake> doubts{};  ///< Classes that other dialects read differently.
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
