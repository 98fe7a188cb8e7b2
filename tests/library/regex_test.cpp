#include <re2/re2.h>

#include "nerode/nerode.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace nerode::test {
namespace {

TEST_CASE("a Regex matches a whole text, and finds the leftmost-longest match", "[library]") {
    const Regex number{R"(\d+(\.\d+)?)"};
    CHECK(number.matches("3.14"));
    CHECK_FALSE(number.matches("3."));
    CHECK_FALSE(number.matches(""));
    CHECK(Regex{"a*"}.matches({}));
    CHECK(number.find("pi is 3.14").value().text == "3.14");
    CHECK(number.find("12 34", 1).value().offset == 1);
    CHECK_FALSE(number.find("12", 2));
    CHECK_FALSE(number.find("12", 99));
    CHECK_FALSE(Regex{R"(\bb)"}.find("ab", 1));
    CHECK(number.find_all("1 2.5 x").size() == 2);
    CHECK(Regex{"É", {.ignore_case = true}}.matches("é"));
    CHECK(Regex{"..", {.bytes = true}}.matches("é"));
}

TEST_CASE("a Regex agrees with RE2 on long texts with one wrong byte anywhere", "[library]") {
    Random random{20};
    const std::vector<std::pair<std::string, std::vector<std::string>>> cases{
        {"[a-z]*", {"a", "z"}},
        {"(a{7})*", {"aaaaaaa"}},
        {"(b*ab*a)*b*", {"a", "b"}},
        {R"("([^"\\]|\\.)*"|(ab|c)*)", {"ab", "c"}},
        {"(a+b+ )*", {"ab ", std::string(70, 'a') + std::string(33, 'b') + ' '}},
        {R"((\pL|, )+\b)", {"é", "a", ", a"}}};
    for (const auto& [pattern, pieces] : cases) {
        const Regex ours{pattern};
        const RE2 theirs{pattern};
        for (int round = 0; round < 400; ++round) {
            std::string text = random.text(pieces, random.below(round % 4 == 0 ? 2000 : 90));
            if (!text.empty() && random.one_in(2)) text[random.below(text.size())] = '!';
            const std::vector<char> exact(text.begin(), text.end());
            REQUIRE(ours.matches({exact.data(), exact.size()}) == RE2::FullMatch(text, theirs));
        }
    }
}

TEST_CASE("long repeats and long choices, which take short cuts, agree with RE2", "[library]") {
    Random random{24};
    const std::vector<std::string> atoms{"a",  "b",         "[ab]", "é", "(ab|b)",
                                         "a?", "(a{1,5}b)", "\\b",  ".", "b*"};
    const auto choice = [&] {
        std::string branches = "(a";
        for (int i = 0; i < 20; ++i) {
            branches += '|' + random.text({"a", "b", "b", "é", "a*"}, random.below(12));
        }
        return branches + ')';
    };
    for (int round = 0; round < 150; ++round) {
        std::string pattern = random.pick<std::string>({"", ".*", "(?:" + choice() + ")*"});
        for (int i = 0; i < 3; ++i) {
            pattern += "(?:" + (random.one_in(8) ? choice() : random.pick(atoms)) + ')' +
                       random.pick<std::string>({"", "{0,4}", "{2,7}", "{4}"});
        }
        INFO(pattern);
        const Regex ours{pattern};
        const RE2 theirs{pattern};
        for (int i = 0; i < 200; ++i) {
            const std::string text = random.text({"a", "b", "a", "b", "é"}, random.below(14));
            REQUIRE(ours.matches(text) == RE2::FullMatch(text, theirs));
        }
    }
}

TEST_CASE("an error carries the diagnostics that the command line prints", "[library]") {
    const Error error = error_of([] { Regex{"a(b"}; });
    CHECK(error.failure() == Failure::input);
    CHECK(error.diagnostics().front().place.column == 2);
    CHECK(std::string{error.what()}.starts_with("<regex>:1:2: error: this ( is never closed\n"));
    CHECK(error_of([] {
              Regex{"[ab]*a[ab]{30}", {.max_memory = 1 << 20}};
          }).failure() == Failure::limit);
}

TEST_CASE("warnings go to a callback", "[library]") {
    std::string warnings;
    const Regex lazy{"a+?",
                     {.on_warning = [&](const Diagnostic& each) { warnings += each.message; }}};
    CHECK(has(warnings, "lazy"));
    CHECK(lazy.find("aaa").value().text == "aaa");
}

TEST_CASE("a compiled object that has been moved from still works", "[library]") {
    std::vector<Regex> regexes{Regex{"a"}};
    const Regex taken = std::move(regexes.front());
    CHECK(taken.matches("a"));
    CHECK(regexes.front().matches("a"));
}

}  // namespace
}  // namespace nerode::test
