#include "support/catch.hpp"
#include "support/lexing.hpp"

namespace nerode::test {
namespace {

std::string tokens(const std::string& rules, const std::string& text) {
    return summary(scan(lexer_of(rules), text));
}

Error rule_error(const std::string& rules) {
    return error_of([&] { static_cast<void>(rules_of(rules)); });
}

TEST_CASE("the longest match wins, and among equals the earlier rule", "[rules]") {
    CHECK(tokens("if = \"if\"\nname = /[a-z]+/\nspace = \" \" -> skip", "if iffy i") ==
          "if:if name:iffy name:i");
}

TEST_CASE("a literal has escapes and flags, and no operators", "[rules]") {
    CHECK(tokens(R"(a = "(.*)\"\x41#" # a comment)", "(.*)\"A#") == "a:(.*)\"A#");
    CHECK(tokens("a = \"select\"i", "SeLeCt") == "a:SeLeCt");
}

TEST_CASE("a regex ends at the first slash outside a class", "[rules]") {
    CHECK(tokens(R"(a = /[/#]\/[]/][[:digit:]/]\Q/[\E/ # b = /c/)", "#////[") == "a:#////[");
}

TEST_CASE("under x a regex may span lines, and its comments may hold anything", "[rules]") {
    CHECK(tokens("a = /\n  x+   # a/b or [c\n  y    # last/x\nb = \"z\"", "xxyz") == "a:xxy b:z");
    CHECK(tokens("a = /(?x) x\n y/ -> skip\nb = \"z\"", "xyz") == "b:z");
}

TEST_CASE("a let is inserted as a group, under the flags of its use", "[rules]") {
    CHECK(tokens("let ab = /a|b/\nlet two = /{ab}{2}/\nx = /{two}c/", "bac") == "x:bac");
    CHECK(tokens("let word = \"a b\"\nx = / {word} /ix", "A B") == "x:A B");
}

TEST_CASE("options apply to every rule", "[rules]") {
    CHECK(tokens("option ignore_case\na = \"é\"", "É") == "a:É");
    CHECK(tokens("option bytes\na = /./", "é") == "a:\xC3 a:\xA9");
}

TEST_CASE("^ and $ mean lines in a rule file", "[rules]") {
    CHECK(tokens("first = /^a/\nlast = /a$/\nother = /a|\\n/ -> skip", "aaa\naa") ==
          "first:a last:a first:a last:a");
}

TEST_CASE("rules may share a name, and then their states merge", "[rules]") {
    Pipeline pipeline;
    const CompiledLexer lexer = pipeline.compile(rules_of("x = \"a\"\nx = \"b\""));
    CHECK(lexer.lexicon.kinds.size() == 1);
    CHECK(pipeline.statistics().min_states == 2);
}

TEST_CASE("the words of the format may be the names of rules", "[rules]") {
    CHECK(tokens("let = \"l\"\nmode = \"m\"\noption = \"o\"\nskip = \"s\"", "lmos") ==
          "let:l mode:m option:o skip:s");
    CHECK(tokens("let end = \"e\"\nend = /{end}/ -> goto(extern)\nmode extern\nextern = \"end\" -> "
                 "goto(end)\nextern mode end, mode\nlenient = \"l\"",
                 "eendl") == "end:e extern:end lenient:l");
}

TEST_CASE("rules under a list of modes belong to each, in file order with its others", "[rules]") {
    const std::string rules = R"(
        early = "a"
        in    = "<" -> push(inner)
        mode initial ,inner  # both
        name  = /[a-z]/
        mode inner
        late  = /[a-z]+/
        out   = ">" -> pop)";
    CHECK(tokens(rules, "ab<a><ab>") == "early:a name:b in:< name:a out:> in:< late:ab out:>");
}

TEST_CASE("each mode has the action of its first end rule, or none", "[rules]") {
    const Lexicon lexicon =
        rules_of("mode b\nopen = end\nmode a, b\neof = end -> skip\nmode initial\nx = \"x\"")
            .lexicon;
    const auto action_in = [&](std::size_t mode) {
        return lexicon.actions[lexicon.end_actions[id_at<ModeId>(mode)]];
    };
    CHECK(lexicon.kinds == IdVector<KindId, std::string>{"open", "eof", "x"});
    REQUIRE(lexicon.end_actions.size() == 3);
    CHECK(lexicon.end_actions[ModeId::initial] == ActionId::none);
    CHECK((action_in(1) == Action{KindId{0}}));
    CHECK((action_in(2) == Action{KindId{1}, true}));
}

TEST_CASE("a slip in a rule file gets its place and its fix", "[rules]") {
    for (const auto& [rules, message] : std::vector<std::pair<std::string, std::string>>{
             {"a /x/", "1:3: error: expected = after the name"},
             {"a = /x\nb = /y/", "1:5: error: this / is never closed"},
             {"a = \"x", "1:5: error: this \" is never closed"},
             {"a = /[x/", "1:6: error: this [ is never closed"},
             {"a = /x/y/", "write \\/ for a slash"},
             {"a = x+", "expected a \"literal\" or a /regex/"},
             {"a = 'x'", "double quotes"},
             {"a = “x”", "curly quote"},
             {"a\u00A0= /x/", "no-break space"},
             {"a = /x\u00A0y/x", "no-break space"},
             {"a = /x/ → skip", "replace it with ->"},
             {"a = /x/ skip", "commands go after ->"},
             {"a = /x/ -> skpi", "did you mean 'skip'?"},
             {"a = /x/ -> push", "push needs a mode"},
             {"a = /x/ -> pop(initial)", "pop takes no mode"},
             {"a = /x/ -> pop, goto(initial)", "only one of"},
             {"a = /x/ -> push(strng)\nmode string", "did you mean 'string'?"},
             {"a = end -> pop", "1:1: error: an end rule cannot change the mode"},
             {"a = ending", "expected a \"literal\" or a /regex/"},
             {"a = <<EOF>>", "name = end"},
             {"let a = end\nb = /{a}/", "1:9: error: only a rule can be the end"},
             {"mode a b\nx = /x/", "1:8: error: expected a comma"},
             {"mode a,\nx = /x/", "1:8: error: expected the name of a mode"},
             {"mode a, a\nx = /x/", "1:9: error: the mode 'a' is listed twice"},
             {"a = /x/g", "unknown flag 'g'"},
             {"let digit = /x/\na = /{digt}/", "2:7: error: no let is named 'digt'"},
             {"let a = /{a}/", "refers to itself"},
             {"a = /{b}/\nlet b = /x/", "used above its definition"},
             {"let a = /x/\nlet a = /y/", "already defined, on line 1"},
             {"let a = /x(?=y)/", "cannot have trailing context"},
             {"let a = /x/ -> skip", "takes no commands"},
             {"option byte", "did you mean 'bytes'?"},
             {"a = /x/\noption bytes", "options go at the top"},
             {"error = /x/", "another name"},
             {"my-rule = /x/", "only ASCII letters"},
             {"// note", "comments start with #"},
             {"[0-9]+ { return NUMBER; }", "lex syntax"},
             {"DIGIT [0-9]\n%%\n", "2:1: error: this looks like lex syntax"},
             {"a = /x/ { return A; }", "action from lex"},
             {"# nothing", "has no rules"},
             {"a = \"\xE9\"", "1:6: error: the file is not UTF-8"},
         }) {
        const Error error = rule_error(rules);
        INFO(rules << " gives " << error.what());
        CHECK(has(error.what(), message));
        CHECK(error.diagnostics().size() == 1);
    }
}

TEST_CASE("a rule file reports all its errors in one run, in order", "[rules]") {
    const Error error = rule_error("let a = /(/\nb /x/\nc = /{a}/\nd = /*/ -> goto(nowhere)\n");
    std::vector<std::size_t> lines;
    for (const Diagnostic& diagnostic : error.diagnostics()) lines.push_back(diagnostic.place.line);
    CHECK(lines == std::vector<std::size_t>{1, 2, 4, 4});
}

TEST_CASE("a message shows the line, with carets under the place", "[rules]") {
    CHECK(std::string{rule_error("\n\té = 1\n").what()}.starts_with(
        "test.rules:2:2: error: expected a name\n    2 |  é = 1\n      |  ^\n"));
    const Error error =
        rule_error("a = /" + std::string(5000, 'x') + "\x1b{2,1}" + std::string(5000, 'y') + "/");
    CHECK(std::string{error.what()}.size() < 500);
    CHECK(has(error.what(), "xx\\x1b{2,1}yy"));
}

TEST_CASE("a rule file reads the same however it was saved", "[rules]") {
    const std::u16string clean = u"# é😀\n\na = \"é😀\"\nb = /x\n y/x -> skip\n";
    const auto with_line_ends = [](const std::string& end) {
        return "# é😀" + end + end + "a\t=\t\"é😀\"  " + end + "b = /x" + end + " y/x -> skip";
    };
    std::string little;
    std::string big;
    for (const char16_t unit : clean) {
        little += {static_cast<char>(unit & 0xFFU), static_cast<char>(unit >> 8U)};
        big += {static_cast<char>(unit >> 8U), static_cast<char>(unit & 0xFFU)};
    }
    for (const std::string& saved :
         {with_line_ends("\r\n"), with_line_ends("\r"), with_line_ends("\r\r\n"),
          "\xEF\xBB\xBF" + with_line_ends("\n"), "\xFF\xFE" + little, "\xFE\xFF" + big, little,
          big}) {
        CHECK(tokens(saved, "xyé😀") == "a:é😀");
    }
    CHECK(has(rule_error("\xFF\xFE" + little + "a").what(), "UTF-16, but is broken"));
}

TEST_CASE("a regex list drops blank lines and blanks at line ends, unless escaped", "[rules]") {
    std::vector<std::string_view> regexes;
    const SourcePtr list = decode_source("list", "a \t\r\n\r\n b\\ \r\nc\\\\ ");
    for (const Origin& regex : regex_lines(list)) regexes.push_back(regex.part);
    CHECK(regexes == std::vector<std::string_view>{"a", " b\\ ", "c\\\\"});
}

}  // namespace
}  // namespace nerode::test
