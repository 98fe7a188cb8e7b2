#include "nerode/engine/tokenizer.hpp"
#include "nerode/nerode.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace nerode::test {
namespace {

struct Gatherer {
    const Scanner& scanner;
    Tokens tokens{};

    void operator()(const Token& token) {
        tokens.push_back(
            {std::string{scanner.name(token.kind)}, std::string{token.text}, token.offset});
    }
};

Tokens tokens_of(const Scanner& scanner, std::string_view text) {
    Gatherer gather{scanner};
    scanner.scan(text, gather);
    return gather.tokens;
}

Tokens streamed(const Scanner& scanner, const StreamOptions& options, std::string_view text,
                Random& random) {
    Gatherer gather{scanner};
    Stream stream{scanner, options};
    for (std::size_t at = 0, size = 0; at < text.size(); at += size) {
        size = random.below(random.one_in(2) ? 5 : 3000);
        stream.feed(text.substr(at, size), gather);
    }
    stream.finish(gather);
    return gather.tokens;
}

TEST_CASE("every interface of a run-time lexer gives the plain loop's tokens", "[library]") {
    Random random{21};
    for (int round = 0; round < 100; ++round) {
        const std::string rules = rule_file(random_rules(random, Features::all));
        const std::string text = random.text({"a", "b", " ", "\n", "é", "ab"}, random.below(2000));
        INFO(rules);
        const CompiledLexer plain = lexer_of(rules);
        const Tokens expected = scan(plain, text, plain_loop());
        const Scanner scanner = round % 2 == 0 ? Scanner{parse_rules(rules)}
                                               : Scanner{trim(to_nfa(parse_rules(rules)))};

        Gatherer looped{scanner};
        for (const Token token : Lexer{scanner, text}) looped(token);
        REQUIRE((looped.tokens == expected));
        REQUIRE((tokens_of(scanner, text) == expected));
        REQUIRE((streamed(scanner, {}, text, random) == expected));
        REQUIRE((streamed(scanner, {.search = true}, text, random) == find_all(plain, text)));
    }
}

TEST_CASE("a run-time lexer can be steered and copied in the middle of a batch", "[library]") {
    const std::string rules =
        "word = /[a-z]+/\ngap = \" \" -> skip\nturn = \"!\" -> goto(other)\n"
        "mode other\nletter = /[a-z ]/\nback = \"!\" -> goto(initial)";
    Random random{22};
    const std::string text = random.text({"ab", "c", " ", "!", "?"}, 9000);
    const CompiledLexer plain = lexer_of(rules);
    const TableView view{plain.tables, std::get<0>(plain.tables.arrays)};
    engine::Tokenizer expected{view.tables(), engine::Window::whole(text), plain_loop()};

    Lexer lexer{Scanner{parse_rules(rules)}, text};
    while (const auto wanted = expected.next<Kind>()) {
        REQUIRE(lexer.next().value().text.data() == wanted->text.data());
        REQUIRE(lexer.mode() == Mode{expected.mode()});
        if (random.one_in(20)) lexer = Lexer{lexer};
        if (!random.one_in(20)) continue;
        const auto mode = static_cast<std::uint32_t>(random.below(2));
        expected.set_mode(mode);
        lexer.set_mode(Mode{mode});
    }
    CHECK_FALSE(lexer.next());
    CHECK_THROWS_AS(lexer.set_mode(Mode{2}), Error);
}

TEST_CASE("long tokens and wide tables pass through batches", "[library]") {
    const Scanner scanner{parse_rules("long = /[ab]*a[ab]{15}/\nspace = \" \"")};
    REQUIRE(scanner.statistics().table_rows > 65535);
    const std::string word(200000, 'a');
    const Tokens expected{{"long", word, 0}, {"space", " ", word.size()}};
    CHECK((tokens_of(scanner, word + ' ') == expected));
    CHECK(scanner.matches(word));
}

TEST_CASE("rules from calls are those of the same rule file", "[library]") {
    RuleBuilder builder;
    builder.regex("space", R"(\s+)").skip().literal("sum", "a+[b] é\n").regex("line", "^#.*$");
    builder.literal("quote", "\"").push("string").literal("away", "!").go_to("string");
    builder.mode("string").regex("text", "[^\"]+").literal("quote", "\"").pop();
    const Rules file = parse_rules(R"(
        space = /\s+/ -> skip
        sum = "a+[b] é\n"
        line = /^#.*$/
        quote = "\"" -> push(string)
        away = "!" -> goto(string)
        mode string
        text = /[^"]+/
        quote = "\"" -> pop)");
    CHECK(emit(Scanner{builder.build()}) == emit(Scanner{file}));
}

TEST_CASE("mistakes in calls name their rule", "[library]") {
    const auto message = [](const RuleBuilder& builder) -> std::string {
        return error_of([&] { static_cast<void>(builder.build()); }).what();
    };
    const std::string both =
        message(RuleBuilder{}.regex("a", "(").regex("b", "b").push("strng").mode("string"));
    CHECK(has(both, "<rule 'a'>:1:1: error: this ( is never closed"));
    CHECK(has(both, "did you mean 'string'?"));
    CHECK(has(message({}), "there are no rules"));
    CHECK(has(message(RuleBuilder{}.regex("error", "a")), "another name"));
    CHECK(has(message(RuleBuilder{}.regex("a", "a").pop().pop()), "only one of"));
    CHECK_THROWS_AS(RuleBuilder{}.skip(), Error);
}

TEST_CASE("kinds and modes go to their names and back", "[library]") {
    const Scanner scanner{
        parse_rules("name = /\\w+/\nif = \"if\" -> goto(other)\nmode other\nx = \"x\"")};
    CHECK(scanner.kind("if") == Kind{1});
    CHECK(scanner.name(scanner.kind("error")) == "error");
    CHECK(scanner.name(scanner.mode("other")) == "other");
    CHECK(has(error_of([&] { static_cast<void>(scanner.kind("nane")); }).what(), "'name'?"));
    CHECK_THROWS_AS(scanner.name(Kind{4}), Error);
    CHECK(scanner.faults().at(0).code == "shadowed");
}

TEST_CASE("a stream and Lines agree on where tokens are", "[library]") {
    Random random{23};
    const Scanner scanner{parse_rules("word = /\\pL+/\nspace = /\\s/ -> skip")};
    const std::string text = random.text({"é", "a", " ", "\n", std::string(900, ' ')}, 2000);
    const Lines lines{text};
    Stream stream{scanner, {.count_lines = true}};
    std::size_t count = 0;
    const auto compare = [&](const Token& token) {
        REQUIRE(stream.location(token).line == lines.at(token.offset).line);
        REQUIRE(stream.location(token).column == Lines{lines}.at(token.offset).column);
        if (token.offset > 0) {
            REQUIRE_THROWS_AS(stream.location({token.kind, {}, token.offset - 1}), Error);
        }
        ++count;
    };
    stream.feed(text, compare);
    stream.finish(compare);
    CHECK(count == tokens_of(scanner, text).size());
}

TEST_CASE("a stream can be moved in mid-input, and a lexer is a range", "[library]") {
    const Scanner scanner{parse_regex("[a-z]+| ")};
    Gatherer gather{scanner};
    std::vector<Stream> streams;
    streams.emplace_back(scanner).feed("ab c", gather);
    streams.emplace_back(scanner);
    streams.back() = std::move(streams.front());
    streams.back().feed("d", gather);
    streams.back().finish(gather);
    CHECK(summary(gather.tokens) == "rule1:ab rule1:  rule1:cd");

    Lexer lexer{scanner, "ab c"};
    Lexer::Iterator at = lexer.begin();
    CHECK((at++)->text == "ab");
    CHECK(std::vector<Token>(at, Lexer::end()).size() == 2);
}

TEST_CASE("a stream whose callback has thrown is ready for another input", "[library]") {
    const Scanner scanner{parse_regex("a|bc")};
    Stream stream{scanner};
    CHECK_THROWS_AS(
        stream.feed("aab", [&](Token token) { static_cast<void>(stream.location(token)); }), Error);
    Gatherer gather{scanner};
    stream.feed("bc", gather);
    CHECK(gather.tokens == Tokens{{"rule1", "bc", 0}});
}

}  // namespace
}  // namespace nerode::test
