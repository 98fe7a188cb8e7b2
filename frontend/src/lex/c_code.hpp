// Finding where C or C++ in a lex file ends. Braces in strings and comments do not count.
#pragma once

#include <string>
#include <string_view>

namespace nerode {

// Each removes what it returns from the start of `rest`, and throws a `Mistake` if that never ends.

/// The rest of the line with its `\n`, and more lines while a comment is open.
std::string_view take_code_line(std::string_view& rest);
/// The same, and more lines while a brace is open.
std::string_view take_action(std::string_view& rest);
/// From a `{` to its `}`.
std::string_view take_braces(std::string_view& rest);
/// Up to a `%}`, or to the end if there is none.
std::string_view take_before_block_end(std::string_view& rest);

/// Whether `code` has the identifier, outside strings and comments.
[[nodiscard]] bool mentions(std::string_view code, std::string_view identifier);
/// The same, in the body of a `#define`.
[[nodiscard]] bool macro_mentions(std::string_view code, std::string_view identifier);

/// `code` without comments, needless blanks and outer braces, so that two actions can be compared.
[[nodiscard]] std::string without_layout(std::string_view code);

}  // namespace nerode
