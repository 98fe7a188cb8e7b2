#include "nerode/backend/lex_tables.hpp"

#include "nerode/frontend/lex_file.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"

namespace nerode::test {
namespace {

TEST_CASE("the checks of a lex scanner see every wrong cell, and a missing runner-up", "[checks]") {
    const RuleSet rules =
        parse_lex_file(decode_source("x.l", "%%\nab REJECT;\n^[a\\0]+/b+ ;\n")).rules;
    Pipeline pipeline;
    RuleDfa subsets = pipeline.to_dfa(rules, pipeline.to_nfa(rules));
    const Dfa all = pipeline.to_all_matches(rules, subsets);
    LexAutomaton automaton{pipeline.to_minimal(all), subsets.lexicon, {}};
    for (const Label label : subsets.matches.ids()) {
        automaton.choices.add(
            std::vector(label == Label::none ? 0 : 1, static_cast<std::uint32_t>(label)));
    }

    const LexTables good = pack_for_lex(automaton);
    CHECK_FALSE(check_lex_tables(automaton, good));
    std::size_t unseen = 0;
    for (std::size_t cell = good.columns; cell < good.cells.size(); ++cell) {
        LexTables bad = good;
        bad.cells[cell] = bad.cells[cell] == 0 ? good.columns : 0;
        if (!check_lex_tables(automaton, bad)) ++unseen;
    }
    CHECK(unseen == 0);

    for (auto& matches : subsets.matches) matches.resize(std::min<std::size_t>(matches.size(), 1));
    CHECK(check_all_matches(rules, subsets, all).value().example == "ab");
}

}  // namespace
}  // namespace nerode::test
