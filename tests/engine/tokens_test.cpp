#include "nerode/engine/feeder.hpp"
#include "nerode/engine/lines.hpp"
#include "nerode/engine/tokenizer.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"
#include "support/random.hpp"

namespace nerode::test {
namespace {

TEST_CASE("an error token is one character, or one byte where there is no character", "[engine]") {
    const std::string text = "é\xE2\x82\xED\xA0\x80😀\xF0\x9F";
    CHECK(summary(scan(lexer_of("a = \"a\""), text)) ==
          "error:é error:\xE2 error:\x82 error:\xED error:\xA0 error:\x80 error:😀 error:\xF0 "
          "error:\x9F");
    CHECK(summary(scan(lexer_of("option bytes\na = \"a\""), "é")) == "error:\xC3 error:\xA9");
    CHECK(scan_in_pieces(lexer_of("a = \"a\""), text, [] { return 1; }) ==
          scan(lexer_of("a = \"a\""), text));
}

TEST_CASE("a token is never empty", "[engine]") {
    CHECK(summary(scan(lexer_of("a = /a*/"), "baa")) == "error:b a:aa");
    CHECK(summary(scan(lexer_of("a = /a*(?=b)/\nb = \"b\""), "bab")) == "b:b a:a b:b");
    CHECK(scan(lexer_of("a = /a*/"), "").empty());
}

TEST_CASE("pop on an empty stack goes to the initial mode", "[engine]") {
    const CompiledLexer lexer = lexer_of("a = \"x\" -> goto(m)\nmode m\nb = \"x\" -> pop");
    CHECK(summary(scan(lexer, "xxx")) == "a:x b:x a:x");
}

TEST_CASE("a push past the deepest stack is an error token", "[engine]") {
    const CompiledLexer lexer =
        lexer_of("open = \"(\" -> skip, push(initial)\nclose = \")\" -> skip, pop");
    const std::size_t depth = engine::max_mode_depth;
    CHECK(scan(lexer, std::string(depth + 1, '(') + ")(") == Tokens{{"error", "(", depth}});
}

TEST_CASE("a stream passes a token on once it is certain, and holds only what is not", "[engine]") {
    with_tables(lexer_of("word = /[a-z]+/\nline = \"\\n\"").tables,
                []<class Table>(const Table& table) {
                    engine::Feeder<engine::Tokenizer<Table>> feeder{table};
                    std::string seen;
                    const auto on_token = [&](engine::Token<KindId> token) {
                        seen += std::string{token.text} + '|';
                    };
                    feeder.feed("ab", drain_to(on_token));
                    CHECK(seen.empty());
                    feeder.feed("c\n", drain_to(on_token));
                    CHECK(seen == "abc|\n|");
                    for (int i = 0; i < 1000; ++i) {
                        feeder.feed("more\nwords", drain_to(on_token));
                    }
                    CHECK(feeder.held().size() <= 16);
                });
}

TEST_CASE("lines and columns count characters, in whichever order they are asked for", "[engine]") {
    Random random{11};
    std::string text;
    std::vector<std::array<std::size_t, 3>> places;
    for (std::size_t line = 1, column = 1; text.size() < 9000;) {
        places.push_back({text.size(), line, column++});
        text += random.one_in(400) ? "\n"
                                   : random.pick<std::string>({"a", "é", "😀", "\t", "\r", "\xFF"});
        if (text.back() == '\n') std::tie(line, column) = std::pair{line + 1, 1};
    }
    const engine::Lines lines{text};
    for (std::size_t i = 0; i < 2000; ++i) {
        const auto [offset, line, column] = i % 4 == 0 ? random.pick(places) : places[i];
        REQUIRE(lines.at(offset).line == line);
        REQUIRE(lines.at(offset).column == column);
    }
    CHECK(engine::Lines{"a\n"}.at(99).line == 2);
}

}  // namespace
}  // namespace nerode::test
