#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace nerode::test {
namespace {

std::vector<Finding> findings(const std::string& rules, const std::string& code = "") {
    std::vector<Finding> all =
        Pipeline{}.compile(rules_of(rules), Review::faults_and_notes).findings;
    std::erase_if(all, [&](const Finding& each) {
        return code.empty() ? each.diagnostic.severity == Severity::note : each.code != code;
    });
    return all;
}

/// `line name example` for each finding.
std::string found(const std::string& rules, const std::string& code) {
    std::string text;
    for (const Finding& finding : findings(rules, code)) {
        text += std::to_string(finding.diagnostic.place.line) + ' ' + finding.subject + ' ' +
                finding.example.value_or("-") + ';';
    }
    return text;
}

TEST_CASE("a rule that can never win is shown with the rules that take its strings", "[review]") {
    CHECK(found("name = /[a-z]+/\nif = \"if\"", "shadowed") == "2 if if;");
    const auto shared = findings("lower = /[a-z]/\ndigit = /[0-9]/\nhex = /[0-9a-f]/");
    REQUIRE(shared.size() == 1);
    CHECK(
        shared[0].diagnostic.message ==
        "the rule 'hex' can never win: 'lower' (line 1) takes \"a\", 'digit' (line 2) takes \"0\"");
    CHECK(shared[0].other_rules == std::vector<std::string>{"lower", "digit"});
}

TEST_CASE("a rule that wins in some context or mode is not shadowed", "[review]") {
    CHECK(findings("first = /^a/\nlast = /a$/\nother = /a/").empty());
    CHECK(findings("a = /a/ -> goto(m)\nmode m\nb = /a/").empty());
    CHECK(found("other = /a/\nlast = /a$/", "shadowed") == "2 last a;");
    CHECK(found("both = /ab/\nhead = /a(?=b)/", "shadowed") == "2 head ab;");
}

TEST_CASE("rules that match the empty string, or nothing, are found", "[review]") {
    CHECK(found("a = /a*/\nb = /\\b/\nc = /c+/", "empty-match") == "1 a ;2 b ;");
    CHECK(found("a = /a*(?=b)/\nb = /b(?=c*)/", "empty-match") == "1 a ;");
    CHECK(found("a = /a\\bb/\nb = /[^\\s\\S]/\nc = /c/", "no-match") == "1 a -;2 b -;");
}

TEST_CASE("modes never entered and lets never used are found", "[review]") {
    CHECK(found("a = /a/\nb = /a/ -> push(x)\nc = /c/ -> push(z)\nmode x\nd = /d/ -> goto(y)\nmode "
                "y\nmode z",
                "unentered-mode") == "4 x -;6 y -;");
    CHECK(found("a = /a/ -> push(x)\nmode x", "empty-mode") == "2 x -;");
    CHECK(found("let a = /a/\nlet b = /b/\nx = /{b}/", "unused-let") == "1 a -;");
}

TEST_CASE("an extern mode counts as entered, and so do those that it leads to", "[review]") {
    CHECK(findings("a = /a/\nextern mode x, y\nb = /b/ -> goto(z)\nmode z\nc = /c/").empty());
    CHECK(found("a = /a/\nextern mode x", "empty-mode") == "2 x -;");
}

TEST_CASE("an end rule is shadowed only if it wins in none of its modes", "[review]") {
    const std::string rules = "a = /a/ -> push(x)\nmode x\nopen = end\nmode initial, x\neof = end";
    CHECK(findings(rules).empty());
    CHECK(found(rules + "\nlate = end", "shadowed") == "6 late ;");
    CHECK(findings("eof = end").empty());
}

TEST_CASE("a closer that can overlap itself is shown to be overrun", "[review]") {
    CHECK(found(R"(long = /\[\[(?~\]\])\]\]/)", "overrun") == "1 long ]]];");
    CHECK(found(R"x(doc = /a|b("""((?~"""))"{3})+/)x", "overrun") == R"(1 doc """";)");
    CHECK(found("let close = /ab+a/\nr = /(?~{close}){close}!/", "overrun") == "2 r ababa;");
}

TEST_CASE("a closer that cannot overlap itself, or only grows, is no overrun", "[review]") {
    for (const std::string regex : {R"(\/\*(?~\*\/)\*\/)", "<!--(?~-->)-->", R"(#(?~\r?\n)\r?\n)",
                                    R"(#(?~\n+)\n+)", "a(?~bb)bc", "a(?~bb)"}) {
        INFO(regex);
        CHECK(found("r = /" + regex + "/", "overrun").empty());
    }
}

TEST_CASE("rules overlap in part unless the earlier lies within the later", "[review]") {
    CHECK(found("if = \"if\"\nname = /[a-z]+/", "overlap").empty());
    CHECK(found("hex = /[0-9a-f]+/\nname = /[a-z]+/", "overlap") == "2 name a;");
}

TEST_CASE("the overlaps that lexers are written with get no note", "[review]") {
    for (const char* const rules : {
             "and = /and|&&/\nname = /[a-z]+/",
             "name = /[a-z]+/\nother = /./",
             "name = /[a-z]+/\ntext = /[^a\"]+/",
             "blank = /\\s+/\nline = /.*\\n/",
             "mode x\ntext = /[a-z#]+/\nmode initial, x\nhash = /#|!/",
             "mode initial, x\ndigits = /[0-9]+/\nmode x\nword = /\\w+/",
         }) {
        INFO(rules);
        CHECK(found(rules, "overlap").empty());
    }
}

TEST_CASE("the same rules in the wrong order do get a note", "[review]") {
    CHECK(found("name = /[a-z]+/\nand = /and|&&/", "overlap") == "2 and and;");
    CHECK(found("other = /./\nname = /[a-z]+/", "overlap") == "2 name a;");
    CHECK(found("space = /\\s+/\nend = /[;\\n]/", "overlap") == "2 end \n;");
    CHECK(found("sum = /[-+]/\nsign = /[-!]/", "overlap") == "2 sign -;");
}

TEST_CASE("text that no rule takes is shown for each mode", "[review]") {
    CHECK(found("a = /[^é]/ -> goto(m)\nmode m\nb = /[^x]|xy/", "untaken-text") ==
          "1 initial é;2 m x;");
    CHECK(found("a = /(?s)./", "untaken-text").empty());
    CHECK(found("a = /(?s)^./", "untaken-text") == "1 initial a;");
}

TEST_CASE("backing up has a bound, or a string that shows there is none", "[review]") {
    CHECK(found("a = \"<\"\nb = \"<<<<\"\nc = /x|xyz/", "back-up") == "1 a <<<;");
    CHECK(found("a = /a/\nb = /ax(yz)*b/", "unbounded-back-up") == "1 a axyzyzyz;");
    CHECK(found("a = /\\pL+/", "back-up").empty());
}

TEST_CASE("a rule that is called shadowed yields no token, and its example goes elsewhere",
          "[review]") {
    Random random{32};
    const std::vector<std::string> texts = all_texts({"a", "b", "c", " ", "\n", "\t", "é"}, 3);
    for (int round = 0; round < 150; ++round) {
        auto rules = random_rules(random, Features::classic);
        for (std::size_t i = 0; i < rules.size(); ++i) {
            rules[i] = {"r" + std::to_string(i), 0, rules[i].head};
        }
        const CompiledLexer lexer = lexer_of(rule_file(rules));
        INFO(rule_file(rules));
        for (const Finding& finding : findings(rule_file(rules), "shadowed")) {
            REQUIRE(scan(lexer, finding.example.value()) ==
                    Tokens{{finding.other_rules.front(), *finding.example, 0}});
            for (const std::string& text : texts) {
                if (!text.empty() && scan(lexer, text).front().kind == finding.subject) FAIL(text);
            }
        }
    }
}

TEST_CASE("the examples have no faults", "[review]") {
    for (const std::string name : {"c", "json", "python", "dpkg", "script"}) {
        const std::string rules = project_file("examples/" + name + "/" + name + ".rules");
        CHECK(findings(rules).empty());
        CHECK(findings(rules, "overlap").empty());
    }
}

}  // namespace
}  // namespace nerode::test
