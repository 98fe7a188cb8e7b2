// The names and meanings of flex's options, for `%option` lines and the command line alike.
#pragma once

#include <optional>
#include <string_view>

#include "nerode/lexicon/lex_program.hpp"

namespace nerode {

[[nodiscard]] LexOptions default_lex_options();

/// Takes `name`, `noname` or `name` with a value. Throws a `Mistake` at `name`.
void set_lex_option(LexOptions& options, std::string_view name,
                    std::optional<std::string_view> value);

/// Adds the options that others imply. Throws a `Mistake` at `where` if some do not go together.
void complete_lex_options(LexOptions& options, std::string_view where);

}  // namespace nerode
