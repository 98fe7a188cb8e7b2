#pragma once

#include "lex/c_writer.hpp"
#include "nerode/backend/lex_tables.hpp"

namespace nerode {

/// Declares the tables that lex_runtime/ reads under the program's options.
void write_lex_tables(CWriter& out, const LexProgram& program, const LexTables& tables);

}  // namespace nerode
