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
    const std::span<const std::uint32_t> cells{tables.cells};
    for (std::size_t row = 0; row < tables.first_sparse_row; row += tables.columns) {
        text.add_line(fmt::format("/* {} */", row));
        text.add_numbers(cells.subspan(row, tables.columns));
    }
    if (!tables.column_at.empty()) {
        text.add_line("/* The sparse rows */");
        text.add_numbers(cells.subspan(tables.first_sparse_row, tables.column_at.size()));
    }
    text.add_line("/* The leaves */");
    text.add_numbers(cells.subspan(tables.first_leaf));

    out.add(fmt::format("typedef uint{}_t yyn_cell;\n", 8 * cell_bytes(cells)));
    out.add("/* Each row has a 0 or its default row, what it accepts, and its moves. */");
    out.add(
        fmt::format("static const yyn_cell yyn_table[] = {{\n{}\n}};\n", std::move(text).take()));
    if (tables.column_at.empty()) return;
    write_array(out, "By cell of the sparse rows.", "yyn_column_at", tables.column_at);
}

void write_trailing_context(CWriter& out, const LexTables& tables) {
    write_array(out, "By rule: its place in yyn_trailing_contexts, from 1.",
                "yyn_trailing_context_of", tables.trailing_context_of);
    out.add(
        "/* The lengths of the head and the tail, or -1 if they vary, and their first rows. */\n"
        "static const int32_t yyn_trailing_contexts[] = {");
    for (const auto& [head_length, tail_length, head_row, tail_row] : tables.trailing_contexts) {
        out.add(fmt::format("    {}, {}, {}, {},", head_length, tail_length, head_row, tail_row));
    }
    out.add("};\n");
}

}  // namespace

void write_lex_tables(CWriter& out, const LexProgram& program, const LexTables& tables) {
    out.add(fmt::format("/* Tables */\n\n#define YYN_NUL_COLUMN {}", tables.nul_column));
    out.add(fmt::format("#define YYN_COLUMNS {}", tables.columns));
    out.add(fmt::format("#define YYN_FIRST_SPARSE_ROW {}", tables.first_sparse_row));
    out.add(fmt::format("#define YYN_FIRST_LEAF {}\n", tables.first_leaf));
    write_array(out, "By byte: its column.", "yyn_class", tables.column_of);
    write_array(out, "By start condition: the first row.", "yyn_starts", tables.starts);
    write_rows(out, tables);
    if (!tables.rule_lists.empty()) {
        write_array(out, "What rows accept: lists of rules, best first.", "yyn_rule_lists",
                    tables.rule_lists);
    }
    if (!tables.trailing_contexts.empty()) write_trailing_context(out, tables);
    if (program.options.has("yylineno")) {
        write_array(out, "By rule.", "yyn_may_span_lines", tables.may_span_lines);
    }
    if (program.options.has("debug")) {
        LexTables::Cells lines{0};
        for (const std::size_t line : program.rule_lines) {
            lines.push_back(static_cast<std::uint32_t>(line));
        }
        write_array(out, "By rule.", "yyn_rule_lines", lines);
    }
}

}  // namespace nerode
