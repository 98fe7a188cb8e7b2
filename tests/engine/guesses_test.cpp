// A guess decides only speed, so no comparison of tokens would notice a bad one.

#include "nerode/engine/guesses.hpp"

#include <fmt/format.h>

#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace nerode::test {
namespace {

std::size_t row_after(const auto& table, std::string_view text) {
    std::size_t row = table.entry_row(0, Context::other);
    for (const char byte : text) row = table.step(row, byte);
    return row;
}

std::string quote_after(const std::string& example, std::string_view text) {
    const CompiledLexer lexer =
        lexer_of(project_file("examples/" + example + "/" + example + ".rules"));
    return with_tables(lexer.tables, [&](const auto& table) {
        const auto quote = engine::quote_of(table, row_after(table, ""), row_after(table, text));
        return std::string(quote.length, quote.byte);
    });
}

TEST_CASE("a quote is what both opens and closes a token", "[engine]") {
    CHECK(quote_after("json", "\"some text") == "\"");
    CHECK(quote_after("python", "'some text") == "'");
    CHECK(quote_after("python", "'''some text") == "'''");
    CHECK(quote_after("python", "# some text").empty());
    CHECK(quote_after("c", "/* some text").empty());
    CHECK(quote_after("script", "\"some text").empty());  // it changes the mode
}

TEST_CASE("once a lane has been inside out, lanes know whether they start in a string",
          "[engine]") {
    if (!engine::may_count_quotes) return;
    Random random{21};
    for (const std::string quote : {"'", "'''"}) {
        const CompiledLexer lexer =
            lexer_of(fmt::format("word = /[a-z ]+/\nstring = /{0}([^'\\\\]|\\\\.)*{0}/", quote));
        const TableView view{lexer.tables, std::get<0>(lexer.tables.arrays)};
        const auto& table = view.tables();
        const std::size_t inside = row_after(table, quote + "ab");
        engine::Guesses guesses;
        guesses.first = row_after(table, "");
        const std::string string = fmt::format("{0} a \\' b c d e f g h i j k l m n o {0} ", quote);
        for (std::size_t length = 4; length < 200; length += 2) {
            const std::string text = random.text({string, string, "some words "}, 200);
            guesses.learn(table, inside);
            const auto rows = guesses.first_rows<8>(table, text, guesses.first, length);
            for (std::size_t lane = 1; lane < rows.size(); ++lane) {
                const std::string before = text.substr(0, lane * length);
                if (before.back() != ' ') continue;  // it may be inside a quote or an escape
                INFO(before);
                REQUIRE((rows[lane] == inside) == (row_after(table, before + "ab") == inside));
            }
        }
    }
}

}  // namespace
}  // namespace nerode::test
