#pragma once

#include <string>

#include "nerode/backend/lex_tables.hpp"
#include "nerode/lexicon/lex_program.hpp"

namespace nerode {

/// The C file with `yylex`. Its `#line` directives call it `path`.
[[nodiscard]] std::string emit_lex_scanner(const LexProgram& program, const LexTables& tables,
                                           const std::string& path);

/// The declarations that other files need.
[[nodiscard]] std::string emit_lex_header(const LexProgram& program);

}  // namespace nerode
