#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace nerode {

/// Without their `\n`. There is no empty line after the last one.
[[nodiscard]] std::vector<std::string_view> lines_of(std::string_view text);

/// Whether `text` has nothing but decimal digits, which holds if it is empty.
[[nodiscard]] inline bool has_only_digits(std::string_view text) {
    return text.find_first_not_of("0123456789") == std::string_view::npos;
}

/// Whether `text` is a name in C.
[[nodiscard]] bool is_identifier(std::string_view text);

/// Only ASCII letters change.
[[nodiscard]] std::string lower_case(std::string_view text);

}  // namespace nerode
