#pragma once

#include <string>
#include <string_view>

#include "nerode/lexicon/lex_program.hpp"

namespace nerode {

/// A line of lex_runtime/, with its placeholders spelt as the form of scanner has them.
[[nodiscard]] std::string without_placeholders(std::string_view line, const LexOptions& options);

}  // namespace nerode
