// Every path through the engine against the plain loop, which the oracle tests vouch for.

#include "nerode/engine/tokenizer.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace nerode::test {
namespace {

using engine::Kernels;
using engine::Tuning;

/// Lanes of a few bytes put an edge inside nearly every token.
Tuning random_tuning(Random& random) {
    return {.kernels = random.pick(all_kernels()),
            .longest_block = random.pick<std::size_t>({5, 8, 19, 50, 150, 400, 2400}),
            .shortest_block = 1,
            .long_token = random.pick<std::size_t>({2, 96, 1000000}),
            .first_tokens = random.pick<std::size_t>({0, 2, 16}),
            .serial_repair = random.pick<std::size_t>({8, 256})};
}

/// Full lanes, with each kernel and each form of table.
std::vector<Tuning> full_tunings() {
    std::vector<Tuning> tunings;
    for (const Kernels kernels : all_kernels()) {
        for (const std::size_t cells : {0U, 100000U, 1U << 20U}) {
            tunings.push_back({.kernels = kernels, .long_token = 1000000, .free_cells = cells});
        }
    }
    return tunings;
}

void require_same(const Tokens& found, const Tokens& expected) {
    const auto [one, other] = std::ranges::mismatch(found, expected);
    if (one != found.end() && other != expected.end()) REQUIRE(*one == *other);
    REQUIRE(found.size() == expected.size());
}

void require_same_on_all_paths(const CompiledLexer& lexer, const std::string& text,
                               const Tuning& tuning, Random& random) {
    const Tokens expected = scan(lexer, text, plain_loop());
    const std::size_t longest_piece = random.pick<std::size_t>({3, 50, 5000, 200000});
    require_same(scan(lexer, text, tuning), expected);
    require_same(scan_by_next(lexer, text, tuning), expected);
    require_same(scan_in_pieces(
                     lexer, text, [&] { return random.below(longest_piece); }, tuning),
                 expected);
}

TEST_CASE("lanes of any length give the plain loop's tokens for random rules", "[engine]") {
    Random random{4};
    for (int round = 0; round < 400; ++round) {
        const std::string rules =
            rule_file(random_rules(random, round % 2 == 0 ? Features::classic : Features::all));
        const std::string text = random.text(
            {"a", "b", " ", "\n", "é", "ab", std::string(1, '\0'), "\xC3", std::string(40, 'a')},
            random.below(400));
        INFO(rules);
        require_same_on_all_paths(lexer_of(rules), text, random_tuning(random), random);
    }
}

TEST_CASE("long tokens, back-ups and wrong guesses fall across the edges of full blocks",
          "[engine]") {
    const std::vector<std::string> pieces{"int ",
                                          "x1",
                                          " ",
                                          "\n",
                                          "1e",
                                          "..",
                                          "1.5e+3",
                                          "'",
                                          "\"",
                                          "\"\"\"",
                                          "/*",
                                          "*/",
                                          "//",
                                          "\\",
                                          "{",
                                          "true",
                                          ",",
                                          "@",
                                          "é",
                                          std::string(1, '\0'),
                                          std::string(70, ' '),
                                          "\"" + std::string(300, 'x') + "\"",
                                          "if (a) return b; else c = d;\n"};
    Random random{5};
    for (const std::string language : {"c", "json", "python"}) {
        const CompiledLexer lexer =
            lexer_of(project_file("examples/" + language + "/" + language + ".rules"));
        for (const Tuning& tuning : full_tunings()) {
            INFO(language);
            const std::string filler = random.pick<std::string>({"y", " ", "a b "});
            const std::string text = random.text(pieces, 2500) +
                                     random.text({filler}, 35000 / filler.size()) +
                                     random.text(pieces, 500);
            require_same_on_all_paths(lexer, text, tuning, random);
        }
    }
}

TEST_CASE("a token may start or end at any place near the edge of a lane or a block", "[engine]") {
    const CompiledLexer lexer = lexer_of(
        "word = /[a-z]+/\nspace = / +/ -> skip\nstring = /\"[^\"]*\"/\nless = \"<\"\nshift = "
        "\"<<<\"");
    constexpr std::size_t first_block = 8192;
    for (const std::size_t edge : {engine::slice, first_block, first_block + engine::full_lane,
                                   first_block + engine::full_block}) {
        for (std::size_t at = edge - 10; at <= edge + 4; ++at) {
            std::string text(36000, ' ');
            text.replace(at, 11, "ab<<\"c d\"<e");
            text.replace(0, 2, "<x");  // the plain loop takes the first two
            const Tokens expected{{"less", "<", 0},      {"word", "x", 1},
                                  {"word", "ab", at},    {"less", "<", at + 2},
                                  {"less", "<", at + 3}, {"string", "\"c d\"", at + 4},
                                  {"less", "<", at + 9}, {"word", "e", at + 10}};
            for (const Tuning& tuning : full_tunings()) {
                REQUIRE(scan(lexer, text, tuning) == expected);
            }
        }
    }
}

TEST_CASE("lanes that start inside strings are put right", "[engine]") {
    Random random{6};
    const CompiledLexer lexer =
        lexer_of("word = /[a-z]+/\nspace = /\\s+/ -> skip\nstring = /\"[^\"]*\"/");
    for (const std::string inside : {"some words", "odd ? signs ! too"}) {
        const std::string text = random.text(
            {"a b ", "\"" + inside + "\"", "\"" + inside + "\n" + inside + "\" "}, 8000);
        for (const Tuning& tuning : full_tunings()) {
            require_same_on_all_paths(lexer, text, tuning, random);
        }
    }
}

TEST_CASE("lanes are put right where a count of quotes misleads them", "[engine]") {
    Random random{11};
    const CompiledLexer lexer = lexer_of(project_file("examples/python/python.rules"));
    const std::string docstring = "'''Says " + random.text({"a b ", "\"so\"\n"}, 60) + "'''";
    const std::string text = random.text(
        {docstring, docstring, "\ndef f(x):\n        return x + 1\n", "# '''\n", "''"}, 400);
    std::vector tunings = full_tunings();
    for (int round = 0; round < 10; ++round) tunings.push_back(random_tuning(random));
    for (const Tuning& tuning : tunings) require_same_on_all_paths(lexer, text, tuning, random);
}

TEST_CASE("input of every short length is read to its end and no further", "[engine]") {
    Random random{7};
    const CompiledLexer lexer = lexer_of(project_file("examples/c/c.rules"));
    const std::string text = random.text({"a", "int ", "/* c */", "12", "+"}, 400);
    for (std::size_t size = 0; size < 1100 && size < text.size(); ++size) {
        require_same(scan(lexer, text.substr(0, size)),
                     scan(lexer, text.substr(0, size), plain_loop()));
    }
}

TEST_CASE("rules that take every byte, and so have no error row, stop at the end", "[engine]") {
    const CompiledLexer lexer = lexer_of("option bytes\na = \"a\"\nother = /[^a]/ -> skip");
    REQUIRE(lexer.tables.rows.first_opening == 0);
    for (const std::string text : {"", "a", "ab", "bab"}) {
        const std::string expected = text.empty() ? "" : "a:a";
        CHECK(summary(scan(lexer, text)) == expected);
        CHECK(summary(scan_in_pieces(lexer, text, [] { return 1; })) == expected);
    }
}

TEST_CASE("a token may be longer than any buffer, and hold NUL bytes", "[engine]") {
    const std::string body = "\"" + std::string(1'000'000, '\0') + "\"";
    const CompiledLexer lexer = lexer_of("string = /\"[^\"]*\"/\nx = \"x\"");
    const Tokens expected{{"x", "x", 0}, {"string", body, 1}, {"x", "x", body.size() + 1}};
    CHECK((scan(lexer, "x" + body + "x") == expected));
    CHECK((scan_in_pieces(lexer, "x" + body + "x", [] { return 1000; }) == expected));
}

TEST_CASE("tables with more rows than 16 bits can number take every path too", "[engine]") {
    Random random{8};
    const CompiledLexer lexer =
        lexer_of("long = /[ab]*a[ab]{15}/\nshort = /[ab]/\nspace = \" \" -> skip");
    REQUIRE(lexer.tables.rows.count > 65535);
    require_same_on_all_paths(lexer, random.text({"a", "b", "abba", "bbaabbab", "a "}, 12000), {},
                              random);
}

TEST_CASE("set_mode takes effect after the last token, on and off the list", "[engine]") {
    const CompiledLexer lexer = lexer_of(
        "word = /[a-z]+/\ngap = \" \" -> skip\nturn = \"!\" -> goto(other)\nmode other\nletter = "
        "/[a-z]/\nspace = \" \"\nback = \"!\" -> goto(initial)");
    const auto steer = [&](const std::string& text, const Tuning& tuning) {
        return with_tables(lexer.tables, [&](const auto& table) {
            Random choices{9};
            std::string log;
            engine::Tokenizer scanner{table, engine::Window::whole(text), tuning};
            while (const auto token = scanner.template next<KindId>()) {
                log += std::string{token->text} + std::to_string(scanner.mode());
                if (choices.one_in(3)) {
                    scanner.set_mode(static_cast<std::uint32_t>(choices.below(2)));
                }
            }
            return log;
        });
    };
    Random random{10};
    CHECK(steer("ab!c!d", plain_loop()).starts_with("ab0"));
    for (int round = 0; round < 30; ++round) {
        const std::string text = random.text({"ab", "c", " ", "!", "?"}, 3000);
        REQUIRE(steer(text, round == 0 ? Tuning{} : random_tuning(random)) ==
                steer(text, plain_loop()));
    }
}

}  // namespace
}  // namespace nerode::test
