// The parts of a token, against RE2's `FullMatch`.

#include <re2/re2.h>

#include "nerode/nerode.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"
#include "support/ordered_regexes.hpp"

namespace nerode::test {
namespace {

/// `name=part` for each group that took part, and a `;` for each token.
std::string parts_summary(const Scanner& scanner, const Token& token) {
    const Parts parts = scanner.parts(token);
    std::string text;
    for (const std::string& name : parts.names()) {
        if (const auto part = parts[name]) text += name + '=' + std::string{*part} + ' ';
    }
    if (!text.empty()) text.pop_back();
    return text + ';';
}

std::string parts_of(const std::string& rule_file, std::string_view text) {
    const Scanner scanner{parse_rules(rule_file)};
    std::string all;
    scanner.scan(text, [&](const Token& token) { all += parts_summary(scanner, token); });
    return all;
}

bool has_part_dfa(const std::string& pattern) {
    const PartTables tables =
        Pipeline{}.to_parts(regex_rules({pattern}), Capture::by_name_and_number);
    return std::holds_alternative<PackedPartDfa>(tables.automata.at(KindId{}));
}

/// Each group as its begin and its end; nothing if the text does not match.
using Spans = std::optional<std::vector<std::size_t>>;

Spans peer_spans(const RE2& peer, const std::string& text) {
    std::vector<re2::StringPiece> groups(static_cast<std::size_t>(peer.NumberOfCapturingGroups()) +
                                         1);
    if (!peer.Match(text, 0, text.size(), RE2::ANCHOR_BOTH, groups.data(),
                    static_cast<int>(groups.size()))) {
        return std::nullopt;
    }
    std::vector<std::size_t> spans;
    for (const re2::StringPiece group : std::span{groups}.subspan(1)) {
        const bool took_part = group.data() != nullptr;
        spans.push_back(took_part ? static_cast<std::size_t>(group.data() - text.data())
                                  : engine::no_position);
        spans.push_back(took_part ? spans.back() + group.size() : engine::no_position);
    }
    return spans;
}

template <class Automaton>
Spans our_spans(const Automaton& automaton, std::size_t parts, const std::string& text) {
    std::vector<std::size_t> slots(2 * parts, engine::no_position);
    if (!match_parts(automaton.view(), text, {}, slots.data())) return std::nullopt;
    return slots;
}

TEST_CASE("named groups are the parts of a token", "[parts]") {
    CHECK(parts_of(R"(date = /(?<year>\d{4})-(?P<month>\d\d)(-(?<day>\d\d))?/)",
                   "2026-12x2026-12-20") == "year=2026 month=12;;year=2026 month=12 day=20;");
}

TEST_CASE("parts follow the order of alternatives, greed, and the last turn", "[parts]") {
    CHECK(parts_of("x = /(?<a>a|ab)(?<b>c|bcd)(?<c>d*)/", "abcd") == "a=a b=bcd c=;");
    CHECK(parts_of("x = /(?<a>a*)(?<b>a*);/", "aa;") == "a=aa b=;");
    CHECK(parts_of("x = /(?<a>a*?)(?<b>a*);/", "aa;") == "a= b=aa;");
    CHECK(parts_of("x = /((?<a>a)|(?<b>[b-z]))+/", "bac") == "a=a b=c;");
    CHECK(parts_of("x = /(?<a>(?~ab))(?<b>.*)/", "xxabx") == "a=xxa b=bx;");
}

TEST_CASE("of several groups with one name, the last to end counts", "[parts]") {
    CHECK(parts_of("let n = /(?<n>\\d+)/\nx = /{n}-{n}|\\+{n}/", "1-2+3") == "n=2;n=3;");
    CHECK(parts_of("x = /(?<n>a(?<n>b)c)/", "abc") == "n=abc;");
    const Parts parts = Regex{"(?<n>a)(?<n>b)"}.parts("ab").value();
    CHECK(parts["n"] == "b");
    CHECK(parts[1] == "a");
}

TEST_CASE("the first rule of a token's kind that matches it gives the parts", "[parts]") {
    CHECK(parts_of("x = /ab/\ny = /(?<c>c)/\nx = /(?<a>a)./\nx = /(?<b>..)/", "abaxxxc") ==
          ";a=a;b=xx;c=c;");
    CHECK(parts_of("x = /(?<a>a)/ -> push(inner)\nmode inner\nx = /(?<b>b)/\ny = /(?<c>a)/",
                   "aba") == "a=a;b=b;c=a;");
    CHECK(parts_of("x = /(?<a>a)/ -> skip, goto(inner)\nmode inner\nx = /(?<b>a)/", "aa") ==
          "b=a;");
}

TEST_CASE("groups outside a token's text have names but never take part", "[parts]") {
    const Scanner scanner{parse_rules("x = /(?<a>a+)(?~(?<b>[ab]))(?=(?<c>b))/")};
    const Token token = scanner.find("aaxb").value();
    CHECK(scanner.parts(token).names() == std::vector<std::string>{"a", "b", "c"});
    CHECK(parts_summary(scanner, token) == "a=aa;");
}

TEST_CASE("an assertion at a token's edge does not cost it its parts", "[parts]") {
    CHECK(parts_of(R"(x = /\B(?<a>ing)\b/)", "sing") == ";a=ing;");
    CHECK(parts_of(R"(x = /\b(?<a>-)\b/)", "a-b") == ";a=-;;");
    CHECK(parts_of(R"(x = /(?<a>a)(?<b>-\b)?(?<c>-)?/)", "a-b") == "a=a c=-;;");

    const Regex suffix{R"(\B(ing))"};
    CHECK_FALSE(suffix.parts("ing"));
    CHECK(suffix.parts(suffix.find("sing").value())[1] == "ing");
}

TEST_CASE("a stream's tokens have parts, wherever the input is cut", "[parts]") {
    const Scanner scanner{parse_rules(R"(pair = /(?<key>\w+)=(?<value>\w*);/)")};
    Stream stream{scanner};
    std::string all;
    const auto on_token = [&](const Token& token) { all += parts_summary(scanner, token); };
    for (const char byte : std::string_view{"ab=cd;e=;"}) stream.feed({&byte, 1}, on_token);
    stream.finish(on_token);
    CHECK(all == "key=ab value=cd;key=e value=;");
}

TEST_CASE("a token that no rule of its kind matches has no parts", "[parts]") {
    const Scanner scanner{parse_rules("x = /(?<a>a)b/\nx = end")};
    CHECK(parts_summary(scanner, {Kind{0}, "ac"}) == ";");
    CHECK(parts_summary(scanner, {Kind{0}, {}}) == ";");
    CHECK(parts_summary(scanner, {Kind{99}, "ab"}) == ";");
}

TEST_CASE("a regex numbers its groups by their opening parentheses", "[parts]") {
    const Regex regex{"((?<first>a)|(b))(?:c)(d)?"};
    const Parts parts = regex.parts("ac").value();
    CHECK(parts[0] == "ac");
    CHECK(parts[1] == "a");
    CHECK(parts[2] == parts["first"]);
    CHECK_FALSE(parts[3]);
    CHECK_FALSE(parts[4]);
    CHECK_FALSE(regex.parts("a"));
    CHECK_FALSE(Regex{"(a)(?=b)"}.parts("a"));
    CHECK(Regex{"a*"}.parts("").value()[0] == "");
}

TEST_CASE("a group that does not exist is an error", "[parts]") {
    const Parts parts = Regex{"(?<year>a)"}.parts("a").value();
    CHECK(has(error_of([&] { static_cast<void>(parts["yaer"]); }).what(), "'year'"));
    CHECK(has(error_of([&] { static_cast<void>(parts[2]); }).what(), "number 2"));
    const Parts none = Scanner{parse_rules("x = /(a)/")}.parts({Kind{0}, "a"});
    CHECK(none.names().empty());
    CHECK(has(error_of([&] { static_cast<void>(none[1]); }).what(), "number 1"));
}

TEST_CASE("a scanner that is made in stages has parts too", "[parts]") {
    const Scanner scanner{minimize(to_nfa(parse_rules("x = /(?<a>a)b/")))};
    CHECK(parts_summary(scanner, {Kind{0}, "ab"}) == "a=a;");
}

TEST_CASE("a long token has its parts, from the DFA and from the NFA", "[parts]") {
    Random random{52};
    const std::string text = random.text({"a", "b"}, 20000);
    for (const std::size_t distance : {2U, 30U}) {
        const std::string pattern = "((a)|(b))*a([ab]{" + std::to_string(distance) + "})b*|[ab]*";
        CHECK(has_part_dfa(pattern) == (distance == 2));
        const PartTables tables =
            Pipeline{}.to_parts(regex_rules({pattern}), Capture::by_name_and_number);
        CHECK(std::visit([&](const auto& each) { return our_spans(each, 4, text); },
                         tables.automata.at(KindId{})) == peer_spans(RE2{pattern}, text));
    }
}

TEST_CASE("regexes whose DFA is small have parts, however large their lists of threads",
          "[parts]") {
    CHECK(Regex{"(.*)a(.{0,30})"}.parts("xaxab").value()[2] == "b");
    CHECK(Regex{"((a?){1500})b"}.parts("aab").value()[1] == "aa");
    CHECK(Regex{std::string(900, '(') + 'a' + std::string(900, ')')}.parts("a").value()[900] ==
          "a");
}

TEST_CASE("random regexes have the parts that RE2 gives, by either automaton", "[parts]") {
    Random random{53};
    std::size_t matched = 0;
    for (int round = 0; round < 1500; ++round) {
        const auto [ours, re2] = random_ordered_regex(random, 2 + random.below(3));
        const RE2 peer{re2};
        const RuleSet rules = regex_rules({ours});
        const PartList list{rules, Capture::by_name_and_number};
        const OrderedNfa nfa = part_nfas(rules, list, Capture::by_name_and_number).at(KindId{});
        const PartTables tables = Pipeline{}.to_parts(rules, Capture::by_name_and_number);
        for (int i = 0; i < 60; ++i) {
            const std::string text = random.text(ordered_characters, random.below(7));
            const Spans expected = peer_spans(peer, text);
            const auto agrees = [&](const auto& automaton) {
                return our_spans(automaton, list.size(), text) == expected;
            };
            if (!agrees(nfa) || !std::visit(agrees, tables.automata.at(KindId{}))) {
                FAIL('/' << ours << "/ differs on \"" << text << '"');
            }
            if (expected) ++matched;
        }
    }
    CHECK(matched > 10000);
}

}  // namespace
}  // namespace nerode::test
