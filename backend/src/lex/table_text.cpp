#include "lex/table_text.hpp"

#include <fmt/format.h>

#include "template.hpp"

namespace nerode {
namespace {

void write_array(CWriter& out, std::string_view comment, std::string_view name,
                 std::span<const std::uint32_t> cells) {
    out.add(fmt::format("/* {} */\nstatic const uint{}_t {}[] = {{\n{}\n}};\n", comment,
                        8 * cell_bytes(cells), name, numbers_text(cells)));
}

void write_rows(CWriter& out, const LexTables& tables) {
    ArrayText text;
    for (std::size_t row = 0; row < tables.cells.size(); row += tables.columns) {
        text.add_line(fmt::format("/* {} */", row));
        text.add_numbers(std::span{tables.cells}.subspan(row, tables.columns));
    }
    // A cell must also hold the row of a start, to which no move may lead.
    const std::size_t bytes = std::max(cell_bytes(tables.cells), cell_bytes(tables.starts));
    out.add(fmt::format("typedef uint{}_t yy_cell;\n", 8 * bytes));
    out.add(
        "/* Each row has a 0, what it accepts, and its moves. */\nstatic const yy_cell yy_table[] "
        "= {");
    out.add(std::move(text).take());
    out.add("};\n");
}

void write_trailing_context(CWriter& out, const LexTables& tables) {
    write_array(out, "By rule: its place in yy_trailing_contexts, from 1.",
                "yy_trailing_context_of", tables.trailing_context_of);
    out.add(
        "/* The lengths of the head and the tail, or -1 if they vary, and their first rows. */\n"
        "static const int32_t yy_trailing_contexts[] = {");
    for (const auto& [head_length, tail_length, head_row, tail_row] : tables.trailing_contexts) {
        out.add(fmt::format("    {}, {}, {}, {},", head_length, tail_length, head_row, tail_row));
    }
    out.add("};\n");
}

}  // namespace

void write_lex_tables(CWriter& out, const LexProgram& program, const LexTables& tables) {
    out.add(
        fmt::format("/* Tables */\n\n#define YY_NUM_RULES {}\n#define YY_COLUMNS {}\n#define "
                    "YY_NUL_COLUMN {}\n",
                    program.rule_lines.size() + 1, tables.columns, tables.nul_column));
    write_array(out, "By byte: its column.", "yy_class", tables.column_of);
    write_array(out, "By start condition: the first row.", "yy_starts", tables.starts);
    write_rows(out, tables);
    if (!tables.rule_lists.empty()) {
        write_array(out, "What rows accept: lists of rules, best first.", "yy_rule_lists",
                    tables.rule_lists);
    }
    if (!tables.trailing_contexts.empty()) write_trailing_context(out, tables);
    if (program.options.has("yylineno")) {
        write_array(out, "By rule.", "yy_may_span_lines", tables.may_span_lines);
    }
    if (program.options.has("debug")) {
        LexTables::Cells lines{0};
        for (const std::size_t line : program.rule_lines) {
            lines.push_back(static_cast<std::uint32_t>(line));
        }
        write_array(out, "By rule.", "yy_rule_lines", lines);
    }
}

}  // namespace nerode
