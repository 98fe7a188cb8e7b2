#include "nerode/regex.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"

namespace nerode::test {
namespace {

using namespace std::string_literals;

struct Example {
    std::string regex;
    std::vector<std::string> yes;
    std::vector<std::string> no;
};

void check_examples(const std::vector<Example>& examples, const PatternOptions& options = {}) {
    for (const auto& [regex, yes, no] : examples) {
        INFO(regex);
        const CompiledLexer lexer = regex_lexer(regex, options);
        for (const std::string& text : yes) {
            CHECK(std::pair{text, matches(lexer, text)} == std::pair{text, true});
        }
        for (const std::string& text : no) {
            CHECK(std::pair{text, matches(lexer, text)} == std::pair{text, false});
        }
    }
}

TEST_CASE("escapes stand for their characters", "[regex]") {
    check_examples({
        {R"(\a\f\n\r\t\v)", {"\a\f\n\r\t\v"}, {}},
        {R"(\x41\x{1F600}\u00e9\u{e9})", {"A😀éé"}, {}},
        {R"(\xE9)", {"é"}, {"\xE9"}},
        {R"(\0\101\12\0017)", {"\0A\n\0017"s}, {}},
        {R"(\.\*\\\/\_\ \-)", {".*\\/_ -"}, {}},
        {R"(\Qa.*\E+\Q))", {"a.*)", "a.**)"}, {"ab)"}},
        {R"(\C)", {"\xFF", "\n"}, {"é"}},
    });
}

TEST_CASE("a class matches one whole character", "[regex]") {
    check_examples({
        {".",
         {"a", "é", "😀", "\0"s},
         {"\n", "", "\xC3", "\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80"}},
        {"[^a]", {"é", "\n"}, {"a", "\xFF"}},
        {"[α-ω]", {"α", "ω"}, {"Ω"}},
        {"[]a]", {"]", "a"}, {}},
        {"[^]a]", {"b"}, {"]"}},
        {"[a-][-b][a^][[]", {"--^[", "aba["}, {}},
        {R"([\d-x])", {"5", "-", "x"}, {"a"}},
        {R"(\d\w\s)", {"1_ "}, {"٣_ ", "1é ", "1_\v"}},
        {R"(\D\W\S)", {"éé😀"}, {"1éa"}},
        {"[[:upper:][:digit:]][[:^alpha:]][[:space:]]", {"Aé\v", "11 "}, {"a1 ", "Aa "}},
    });
}

TEST_CASE("classes subtract and intersect when [ or \\p follows", "[regex]") {
    check_examples({
        {R"([\w--[0-9]])", {"a", "_"}, {"5", "-"}},
        {R"([\pL&&\p{Greek}--[α]])", {"β"}, {"α", "a"}},
        {"[[a-z]--[aeiou]]", {"b"}, {"a", "["}},
        {"[^a-z--[m]]", {"m", "1"}, {"a"}},
        {"[a-z--[b-y--[m]]]", {"a", "m"}, {"b"}},
        {"[a&&b]", {"a", "&", "b"}, {}},
        {"[+--]", {"+", ",", "-"}, {}},
    });
}

TEST_CASE("Unicode properties go by short and long names", "[regex]") {
    check_examples({
        {R"(\pL\p{Lu}\p{Lowercase_Letter}\p{gc=Nd})", {"中Éé٣"}, {"中éé٣"}},
        {R"(\p{Greek}\p{Grek}\p{Script=cyrillic}\p{ sc = Han })", {"αβя中"}, {}},
        {R"(\P{L}\p{^L}\P{^L})", {"11a"}, {"a1a", "111"}},
        {R"(\p{XID_Start}\p{XIDC}\p{Alpha})", {"é_é"}, {"__é"}},
        {R"(\p{White_Space}\p{Emoji}\p{ExtPict})", {"\u00A0😀😀"}, {}},
        {R"(\p{Sidetic}\p{Sidt})", {"\U00010940\U00010940"}, {}},  // new in Unicode 17
        {R"(\p{Any}\p{ASCII}\p{Cn})", {"😀a\U000E0000"}, {}},
    });
}

TEST_CASE("Unicode properties with values take = or :", "[regex]") {
    check_examples({
        {R"(\p{WB=ALetter}\p{Word_Break:MidNumLet}\p{wb=NU})", {"é.7"}, {"中.7", "é,7"}},
        {R"(\p{GCB=LV}\p{Grapheme_Cluster_Break=T}\p{gcb=XX})", {"가\u11A8a"}, {"각\u11A8a"}},
        {R"(\p{SB=Upper}\p{Sentence_Break=STerm})", {"É?"}, {"é?", "É."}},
        {R"(\p{scx=Hira}\p{Script_Extensions:Katakana})", {"ーー", "ひカ"}, {"カひ"}},
        {R"(\p{sc=Common}\P{scx=Common})", {"ーー"}, {"ー!"}},
        {R"(\p{Dash}\p{Hex}\p{Pattern_Syntax=No}\p{Ideographic:T})", {"–Ｆa中"}, {"–Ｆ+中"}},
        {R"(a\p{WB=E_Base}?\U0001F600[\U{1F600}-\U0001F64F])", {"a😀🙏"}, {}},
    });
}

TEST_CASE("case is folded before a class is negated", "[regex]") {
    check_examples({
        {"(?i)k", {"k", "K", "\u212A"}, {}},
        {"(?i)σß", {"Σß", "ςẞ"}, {"σss"}},
        {"(?i)[^k]", {"a"}, {"K", "\u212A"}},
        {R"((?i)\P{Lu})", {"1"}, {"a", "A"}},
        {"(?i)i", {"I"}, {"İ", "ı"}},
        {"(?i-u)k", {"K"}, {"\u212A"}},
    });
    check_examples({{"a(?-i:b)", {"Ab"}, {"AB"}}}, {.ignore_case = true});
}

TEST_CASE("flags last to the end of their group", "[regex]") {
    check_examples({
        {"(a(?i)b|c)d", {"aBd", "Cd"}, {"ABd", "CD"}},
        {"(?s:.).", {"\na"}, {"\n\n"}},
        {"(?x) a +  # note\n [ ] \\ ", {"aa  "}, {"a"}},
        {"a$\n^b", {}, {"a\nb"}},
        {"(?m)a$\n^b", {"a\nb"}, {}},
        {"(?P<x>a)(?<y>b)(?:c)()", {"abc"}, {}},
    });
}

TEST_CASE("byte mode matches bytes", "[regex]") {
    check_examples({{R"(\xE9.[^a])", {"\xE9\xFF\xFF"}, {"é\xFF\xFF"}},
                    {"é+", {"éé"}, {"\xE9"}},
                    {"(?u:.)", {"é"}, {"\xFF"}}},
                   {.unit = Unit::byte});
    check_examples({{R"((?-u:\xFF).)", {"\xFFé"}, {}}});
}

TEST_CASE("a brace that starts no repeat is a brace", "[regex]") {
    check_examples({{"a{,}{x}{", {"a{,}{x}{"}, {}},
                    {"a{2}{3}", {"aaaaaa"}, {"aa"}},
                    {"a+?b*?", {"aab"}, {""}}});
}

TEST_CASE("a mistake in a regex is named, at its column", "[regex]") {
    struct Case {
        const char* regex;
        std::size_t column;
        const char* message;
    };
    for (const auto& [regex, column, message] : std::vector<Case>{
             {"é(a", 2, "( is never closed"},
             {"a)", 2, ") closes no group"},
             {"a[b", 2, "[ is never closed"},
             {"[a-", 1, "[ is never closed"},
             {"[]", 1, "[ is never closed"},
             {"*a", 1, "nothing to repeat"},
             {"a|+", 3, "nothing to repeat"},
             {"a{3,2}", 2, "least count is above"},
             {"a{,3}", 2, "{,n}"},
             {"a{1, 3}", 2, "spaces"},
             {"a*+", 2, "possessive"},
             {"(a)\\1", 4, "back-references"},
             {"(?P=n)", 1, "back-references"},
             {"\\k<n>", 1, "back-references"},
             {"a(?!b*)", 2, "bounded length"},
             {"(?~a(?=b))", 5, "inside (?~...)"},
             {"(?<=a)b", 1, "look-behind"},
             {"(?<!a)b", 1, "look-behind"},
             {"(?=a)b", 1, "look-ahead"},
             {"a(?=b)c", 2, "look-ahead"},
             {"a(?=b)*", 2, "look-ahead"},
             {"a|b(?=c)", 4, "look-ahead"},
             {"a(?=b)|c", 2, "look-ahead"},
             {"(a(?=b))", 3, "look-ahead"},
             {"(?>a)", 1, "atomic groups"},
             {"(?R)", 1, "recursion"},
             {"(?(1)a)", 1, "conditionals"},
             {"(?z)", 3, "unknown flag 'z'"},
             {"(?", 1, "unknown kind of group"},
             {"[z-a]", 2, "runs backwards"},
             {"[a-\\d]", 4, "cannot end in a class"},
             {"[[:alhpa:]]", 4, "did you mean 'alpha'"},
             {"[a--[b]c]", 8, "may follow"},
             {"\\p{Greak}", 1, "did you mean 'Greek'"},
             {"\\p{gc=Greek}", 1, "unknown Unicode property"},
             {"\\p{L", 1, "expected a Unicode property"},
             {"(?-u)\\pL", 6, "cannot match bytes"},
             {"(?-u)[é]", 7, "several bytes"},
             {"\\x4", 1, "two hex digits"},
             {"\\x{110000}", 1, "above U+10FFFF"},
             {"\\uD800", 1, "surrogate"},
             {"a\\", 2, "ends in a backslash"},
             {"\\b{start}", 1, "not supported"},
             {"[:alpha:]", 1, "goes inside a class"},
             {"\\y", 1, "unknown escape"},
             {"\\Z", 1, "\\z"},
             {"a\xFF", 2, "not UTF-8"},
         }) {
        const std::string text = regex;
        const Error error = error_of([&] { static_cast<void>(Regex{text}); });
        INFO(text << " gives " << error.what());
        CHECK(error.failure() == Failure::input);
        CHECK(error.diagnostics().front().place.column == column);
        CHECK(has(error.what(), message));
    }
}

}  // namespace
}  // namespace nerode::test
