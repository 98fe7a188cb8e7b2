// The check of lex's tables is shown each kind of wrong number.

#include "nerode/backend/lex_tables.hpp"

#include "nerode/frontend/lex_file.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"

namespace nerode::test {
namespace {

struct LexStages {
    RuleSet rules =
        parse_lex_file(
            decode_source("x.l", "%%\nab REJECT;\n[a-c]+ ;\n^x\\n+y ;\n12/3+ ;\n4+/56 ;\n"))
            .rules;
    CompiledLex compiled = Pipeline{}.compile_lex(rules, Rejection::possible, TableForm::dense);
    LexTables& tables = compiled.tables;

    [[nodiscard]] std::uint32_t row_after(std::string_view text) const {
        std::uint32_t row = tables.starts[1];
        for (const char byte : text) {
            row = tables.cells[row + tables.column_of[engine::byte_of(byte)]];
        }
        return row;
    }
    [[nodiscard]] std::string fault() const {
        const auto found = check_lex_tables(compiled.subsets, Rejection::possible, tables);
        return found ? found->example + ": " + found->problem : "none";
    }
};

TEST_CASE("the check of lex's tables finds a wrong move, start or list of rules", "[checks]") {
    CHECK(LexStages{}.fault() == "none");

    LexStages move;
    move.tables.cells[move.row_after("a") + move.tables.column_of['b']] = move.row_after("c");
    CHECK(move.fault() == "ab: the tables have other rules");

    LexStages start;
    start.tables.starts[0] = start.tables.starts[1];
    CHECK(start.fault() == "x\ny: the tables have other rules");

    LexStages list;
    const std::uint32_t first = list.tables.cells[list.row_after("ab") + LexTables::accept_column];
    list.tables.rule_lists[first + 1] = 0;
    CHECK(list.fault() == "ab: the tables have other rules");
}

TEST_CASE("the check of lex's tables sees every wrong cell of a dense row", "[checks]") {
    LexStages stages;
    const auto columns = static_cast<std::uint32_t>(stages.tables.columns);
    std::size_t unseen = 0;
    for (std::size_t at = columns; at < stages.tables.first_sparse_row; ++at) {
        std::uint32_t& cell = stages.tables.cells[at];
        const std::uint32_t good = std::exchange(cell, cell == 0 ? columns : 0);
        if (stages.fault() == "none") ++unseen;
        cell = good;
    }
    CHECK(unseen == 0);
}

TEST_CASE("the check of lex's tables sees every wrong exception to a default row", "[checks]") {
    const RuleSet rules =
        parse_lex_file(decode_source("x.l", "%%\nif|else|while ;\n[a-z]+ ;\n#[a-z]{1,9} ;")).rules;
    CompiledLex compiled = Pipeline{}.compile_lex(rules, Rejection::never);
    LexTables& tables = compiled.tables;
    std::size_t exceptions = 0;
    for (std::size_t at = 0; at < tables.column_at.size(); ++at) {
        if (tables.column_at[at] == LexTables::accept_column) continue;
        ++exceptions;
        std::uint32_t& cell = tables.cells[tables.first_sparse_row + at];
        const std::uint32_t good = std::exchange(cell, tables.starts[0]);
        CHECK(check_lex_tables(compiled.subsets, Rejection::never, tables).has_value());
        cell = good;
    }
    CHECK(exceptions > 10);
}

TEST_CASE("the check of lex's tables finds a rule whose lines would not be counted", "[checks]") {
    LexStages stages;
    stages.tables.may_span_lines[3] = 0;
    CHECK(stages.fault() == "x\ny: the rule's lines are not counted");
}

TEST_CASE("the check of lex's tables finds wrong trailing context", "[checks]") {
    LexStages lost;
    lost.tables.trailing_context_of[4] = 0;
    CHECK(lost.fault() == ": the wrong rules have trailing context");

    LexStages swapped;
    std::swap(swapped.tables.trailing_context_of[4], swapped.tables.trailing_context_of[5]);
    CHECK(has(swapped.fault(), "the tables have other rules"));

    for (const std::int64_t length : {-2, 0, 1, 3}) {
        LexStages head;
        head.tables.trailing_contexts[0].head_length = length;
        CHECK(head.fault() == ": trailing context has the wrong length");
    }
    LexStages varying;
    varying.tables.trailing_contexts[0].tail_length = 1;
    CHECK(varying.fault() == ": trailing context has the wrong length");
}

}  // namespace
}  // namespace nerode::test
