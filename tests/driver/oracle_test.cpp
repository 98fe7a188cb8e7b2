#include "support/oracle.hpp"

#include "support/catch.hpp"

namespace nerode::test {
namespace {

void require_agreement(const Expression& expression, const std::vector<std::string>& texts) {
    const CompiledLexer lexer = regex_lexer("(?m)" + expression.spelling);
    for (const std::string& text : texts) {
        if (matches(lexer, text) == expression.ends(text, 0).contains(text.size())) continue;
        FAIL("/" << expression.spelling << "/ is wrong about \"" << text << '"');
    }
    SUCCEED();
}

TEST_CASE("every small regex agrees with the obvious matcher on every short string", "[oracle]") {
    const std::vector<std::string> texts = all_texts({"a", "b"}, 5);
    for (const Expression& expression : all_expressions(5)) require_agreement(expression, texts);
}

TEST_CASE("random regexes with assertions and (?~...) agree with the obvious matcher", "[oracle]") {
    Random random{1};
    const std::vector<std::string> texts = all_texts(sample_characters, 3);
    for (int round = 0; round < 600; ++round) {
        require_agreement(random_expression(random, 4, Features::all), texts);
    }
}

TEST_CASE("random rule lists give the tokens and matches of a brute-force lexer", "[oracle]") {
    Random random{2};
    for (int round = 0; round < 800; ++round) {
        const auto rules = random_rules(random, round % 4 == 0 ? Features::classic : Features::all);
        const CompiledLexer lexer = lexer_of(rule_file(rules));
        for (int i = 0; i < 6; ++i) {
            const std::string text = random.text(sample_characters, random.below(40));
            INFO(rule_file(rules) << "on \"" << text << '"');
            const Tokens expected = brute_force_scan(rules, text);
            REQUIRE(scan(lexer, text, plain_loop()) == expected);
            REQUIRE(scan(lexer, text) == expected);
            REQUIRE(find_all(lexer, text) == brute_force_find(rules, text));
        }
    }
}

TEST_CASE("remembered look-ahead gives the tokens of a brute-force lexer", "[oracle]") {
    Random random{3};
    for (int round = 0; round < 300; ++round) {
        const auto rules = random_rules(random, Features::all);
        const CompiledLexer lexer = lexer_of(rule_file(rules));
        // Long enough to pass several of the memo's checkpoints.
        const std::string text =
            random.text({"a", std::string(35, 'a'), "abababababababab", "b", " ", "é", "\n"}, 7);
        INFO(rule_file(rules) << "on \"" << text << '"');
        const Tokens scanned = brute_force_scan(rules, text);
        const Tokens found = brute_force_find(rules, text);
        const auto size = [&] { return random.below(4); };
        REQUIRE(scan(lexer, text) == scanned);
        REQUIRE(scan_in_pieces(lexer, text, size) == scanned);
        REQUIRE(find_all(lexer, text) == found);
        REQUIRE(find_in_pieces(lexer, text, size) == found);
    }
}

}  // namespace
}  // namespace nerode::test
