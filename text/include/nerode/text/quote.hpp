// Text and sets as people read them. Nothing that these return can steer a terminal.
#pragma once

#include <string>
#include <string_view>

namespace nerode {

/// False for controls, invisible characters and those that reorder a line.
[[nodiscard]] bool is_visible(char32_t character);

/// `\n`, `\x7f` or `\u{200b}`, as patterns spell them.
[[nodiscard]] std::string escape_character(char32_t character);

/// `text` with escapes for what is not visible and for bytes that are not UTF-8.
[[nodiscard]] std::string printable(std::string_view text);

/// `text` as a literal of a rule file: in double quotes, with escapes.
[[nodiscard]] std::string quote(std::string_view text);

}  // namespace nerode
