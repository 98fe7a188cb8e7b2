#pragma once

#include <optional>
#include <string>
#include <vector>

#include "nerode/backend/lex_tables.hpp"
#include "nerode/lexicon/lex_program.hpp"

namespace nerode {

struct LexScanner {
    std::string text;
    std::vector<std::size_t> code_offsets;  ///< Where each piece of the user's code starts.
};

/// The C file with `yylex`. Its `#line` directives call it `path`.
[[nodiscard]] LexScanner emit_lex_scanner(const LexProgram& program, const LexTables& tables,
                                          const std::string& path);

/// The declarations that other files need.
[[nodiscard]] std::string emit_lex_header(const LexProgram& program);

/// Reads the scanner's text back, and compares it with what it was written from.
[[nodiscard]] std::optional<Fault> check_emitted_lex(const LexProgram& program,
                                                     const LexTables& tables,
                                                     const LexScanner& scanner);

}  // namespace nerode
