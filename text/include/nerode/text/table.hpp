#pragma once

#include <string>
#include <vector>

namespace nerode {

using TextRow = std::vector<std::string>;

/// Lines the cells up in columns, with no blanks at the ends of lines.
[[nodiscard]] std::string aligned(const std::vector<TextRow>& rows);

}  // namespace nerode
