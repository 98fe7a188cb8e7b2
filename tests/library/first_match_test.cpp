// Lazy quantifiers and `first_match`, against RE2 in its default mode.

#include <re2/re2.h>

#include "nerode/nerode.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"
#include "support/ordered_regexes.hpp"

namespace nerode::test {
namespace {

const Options first_match{.first_match = true};

std::string tokens_of(const std::string& rule_file, std::string_view text) {
    return summary(scan(lexer_of(rule_file), text));
}

std::string first_matches(std::string_view pattern, std::string_view text) {
    std::string matches;
    for (const Token& match : Regex{pattern, first_match}.find_all(text)) {
        matches += '<' + std::string{match.text} + '>';
    }
    return matches;
}

/// The peer's first group, as its offset and its text. RE2 also finds \B inside a character, so
/// each start is tried by itself.
std::optional<std::pair<std::size_t, std::string>> peer_match(const RE2& peer,
                                                              const std::string& text) {
    for (std::size_t at = 0; at <= text.size(); ++at) {
        std::array<re2::StringPiece, 2> groups;
        if ((static_cast<unsigned char>(text[at]) & 0xC0U) == 0x80) continue;
        if (!peer.Match(text, at, text.size(), RE2::ANCHOR_START, groups.data(), 2)) continue;
        return std::pair{at, std::string{groups[1].data(), groups[1].size()}};
    }
    return std::nullopt;
}

void require_first_as_re2(const std::string& pattern, const RE2& peer, Random& random) {
    const Scanner scanner{parse_regex(pattern, first_match)};
    for (int i = 0; i < 30; ++i) {
        const std::string text = random.text(ordered_characters, random.below(8));
        const auto expected = peer_match(peer, text);
        const auto found = scanner.find(text);
        const bool finds_alike =
            found ? expected == std::pair{found->offset, std::string{found->text}} : !expected;

        const auto token = Lexer{scanner, text}.next();
        const bool is_token = token && token->kind != scanner.error_kind();
        const bool scans_alike = (is_token ? token->text : "") ==
                                 (expected && expected->first == 0 ? expected->second : "");
        if (!finds_alike || !scans_alike) FAIL('/' << pattern << "/ differs on \"" << text << '"');
    }
    SUCCEED();
}

TEST_CASE("a rule with a lazy quantifier stops at the first closer", "[first]") {
    CHECK(tokens_of(R"(long = /\[\[(?s:.*?)\]\]/)", "[[a]]]") == "long:[[a]] error:]");
    CHECK(tokens_of(R"x(text = /"""(?s:.*?)"""/)x", R"("""a""""b")") ==
          R"(text:"""a""" error:" error:b error:")");
    CHECK(tokens_of(R"(text = /(?U)<.+>/)", "<a><b>") == "text:<a> text:<b>");
}

TEST_CASE("a lazy quantifier in a let makes just its users take the first match", "[first]") {
    CHECK(tokens_of("let body = /.*?/\nx = /(a|ab){body}/\ny = /c|cd/", "abcd") ==
          "x:a error:b y:cd");
}

TEST_CASE("a quantifier with nothing to choose leaves the longest match", "[first]") {
    CHECK(tokens_of("x = /a{2}?|aab/", "aab") == "x:aab");
    CHECK(tokens_of("x = /(?U)a|ab*?/", "abb") == "x:abb");
}

TEST_CASE("among rules the longest match still wins", "[first]") {
    CHECK(tokens_of("x = /a.*?b/\ny = /ab+c/", "abbcabb") == "y:abbc x:ab error:b");
    CHECK(tokens_of("x = /a.*?b/\ny = /ab/", "ab") == "x:ab");
}

TEST_CASE("a builder's rules take the first match only if they are asked to", "[first]") {
    const RuleBuilder builder = RuleBuilder{}.regex("tag", "<.*?>");
    CHECK(Scanner{builder.build()}.find("<a><b>").value().text == "<a><b>");
    CHECK(Scanner{builder.build({.first_match = true})}.find("<a><b>").value().text == "<a>");
}

TEST_CASE("a regex for whole texts keeps its look-around under first_match", "[first]") {
    const Regex regex{"(?!a)[ab]", {.first_match = true, .whole_texts = true}};
    CHECK(regex.matches("b"));
    CHECK_FALSE(regex.matches("a"));
}

TEST_CASE("trailing context ends a first match where Perl ends it", "[first]") {
    CHECK(first_matches("<!--.*?(?=-->)", "<!--a--->b-->") == "<<!--a->");
    CHECK(first_matches("a.*?(?= *;)", "ab  ;") == "<ab>");
    CHECK(first_matches("a.*?(?=b+)", "axbbb") == "<ax>");
    CHECK(first_matches("(?:a|ab)(?=b*c)", "abc") == "<a>");
    CHECK(tokens_of("text = /(?s:.+?)(?=<|\\z)/", "ab<") == "text:ab text:<");
    CHECK(tokens_of("text = /.*?(?=;)/", ";a;") == "error:; text:a error:;");
}

TEST_CASE("trailing context that the scanner could split otherwise is refused", "[first]") {
    const auto refusal = [](const std::string& rule_file) -> std::string {
        return error_of([&] { static_cast<void>(lexer_of(rule_file)); }).what();
    };
    CHECK(has(refusal("x = /a+?(?=aa?b|b|c)/\ny = /a+?(?=aab|b|ac)/"), "more than one way"));
    CHECK(has(refusal(R"(x = /a??(?=abc|b)/)"), "prefers an empty token"));
}

TEST_CASE("a regex matches the same whole texts with first_match", "[first]") {
    CHECK(Regex{"a.*?", first_match}.matches("abc"));
    CHECK(Regex{"a|ab", first_match}.matches("ab"));
    CHECK(first_matches("a|ab", "ab") == "<a>");

    const Scanner scanner{parse_rules("x = /a.*?b/")};
    CHECK(scanner.matches("aab"));
    CHECK_FALSE(scanner.matches("abb"));  // which is not one token
}

TEST_CASE("a loop whose body can be empty goes as in RE2", "[first]") {
    CHECK(first_matches("(|a)*", "aa") == "<><><>");
    CHECK(first_matches("(|a)+", "aa") == "<><><>");
    CHECK(first_matches("(a|)*", "aa") == "<aa>");
    CHECK(first_matches("(a*?)*b", "aab") == "<aab>");
}

TEST_CASE("random regexes find the match that RE2 finds", "[first]") {
    Random random{50};
    for (int round = 0; round < 1500; ++round) {
        const auto [ours, re2] = random_ordered_regex(random, 1 + random.below(4));
        require_first_as_re2(ours, RE2{'(' + re2 + ')'}, random);
    }
}

TEST_CASE("random trailing context splits where RE2 does, or is refused", "[first]") {
    Random random{51};
    int refused = 0;
    for (int round = 0; round < 1000; ++round) {
        const TwoSpellings head = random_ordered_regex(random, 1 + random.below(3));
        const TwoSpellings tail = random_ordered_regex(random, 1 + random.below(3));
        try {
            require_first_as_re2("(?:" + head.ours + ")(?=" + tail.ours + ')',
                                 RE2{'(' + head.re2 + ')' + tail.re2}, random);
        } catch (const Error& error) {
            REQUIRE(error.failure() == Failure::input);
            REQUIRE(has(error.what(), "trailing context"));
            ++refused;
        }
    }
    CHECK(refused < 50);
}

}  // namespace
}  // namespace nerode::test
