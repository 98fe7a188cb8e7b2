#include <set>

#include "nerode/backend/emit.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"

namespace nerode::test {
namespace {

const std::string small_rules =
    "if = \"if\"\nif_ = /x(?=y)/ -> push(class)\ngap = / +/ -> skip\nmode class\nb = /b$/ -> "
    "pop\neof = end";

struct Emitted {
    explicit Emitted(const std::string& rules = small_rules, Layout layout = Layout::one_header)
        : lexer{lexer_of(rules)},
          text{emit_scanner(lexer.tables, lexer.lexicon, {.name_space = "my::lexer"}, layout)} {}

    [[nodiscard]] bool is_refused(const ScannerText& changed) const {
        const auto fault = check_emitted(lexer.tables, lexer.lexicon, "my::lexer", changed);
        return fault && fault->stage == Stage::emit;
    }

    /// Changes the last `from` in one of the files.
    [[nodiscard]] bool refuses(const std::string& from, const std::string& to,
                               std::string ScannerText::*file = &ScannerText::header) const {
        ScannerText changed = text;
        INFO(from);
        REQUIRE(has(changed.*file, from));
        (changed.*file).replace((changed.*file).rfind(from), from.size(), to);
        return is_refused(changed);
    }

    CompiledLexer lexer;
    ScannerText text;
};

TEST_CASE("no number of a header's tables can change without the check noticing", "[checks]") {
    const Emitted emitted;
    const std::string& text = emitted.text.header;
    REQUIRE(!emitted.is_refused(emitted.text));
    std::size_t tried = 0;
    std::size_t on_line = 0;
    const std::size_t end = text.find("struct Rules {");
    for (std::size_t at = text.find("std::uint16_t moves[]"); at < end; ++at) {
        if (text.compare(at, 2, "//") == 0) at = text.find('\n', at);
        if (text[at] == '\n') on_line = 0;
        if (text[at] < '0' || text[at] > '9' || ++on_line > 6) continue;
        std::string changed = text;
        changed[at] = text[at] == '9' ? '8' : '9';
        INFO(text.substr(at - 40, 80));
        REQUIRE(emitted.is_refused({changed}));
        ++tried;
    }
    CHECK(tried > 200);
}

TEST_CASE("the check of direct code notices a wrong byte, ending or missing test", "[checks]") {
    const Emitted emitted{project_file("examples/json/json.rules") + "name = /[A-Za-z]+/"};
    REQUIRE(!emitted.is_refused(emitted.text));
    CHECK(emitted.refuses("is_in<'0', '9'>", "is_in<'0', '8'>"));
    CHECK(emitted.refuses("skip_while<'A', 'Z'", "skip_while<'A', '['"));
    CHECK(emitted.refuses("skip_until<", "skip_while<"));
    CHECK(emitted.refuses("++at;\n            return",
                          "++at;\n at = engine::skip_indent(at, end);\n return"));
    CHECK(emitted.refuses("case '{':", "case '|':"));
    CHECK(emitted.refuses(", true};", ", false};"));
    CHECK(emitted.refuses("            continue;", "            return {begin, at, 0, true};"));
    CHECK(emitted.refuses("            ++at;\n", ""));
    CHECK(emitted.refuses("(at, end);\n            if (at == end)",
                          "(at, end);\n            if (at > end)"));
}

TEST_CASE("compact moves and a source file are read back too", "[checks]") {
    const Emitted emitted{"name = /\\p{XID_Start}\\p{XID_Continue}{0,7}/", Layout::with_source};
    const std::string& source = emitted.text.source;
    REQUIRE(has(source, " slots["));
    REQUIRE(!emitted.is_refused(emitted.text));
    for (const std::string array : {" defaults[", " shapes[", " slots[", " kind_of["}) {
        const std::size_t at = source.find("{\n", source.find(array)) + 2;
        ScannerText changed = emitted.text;
        changed.source.insert(at, "0,").erase(
            changed.source.rfind(',', changed.source.find(",\n};", at) - 1));
        changed.source += source.substr(source.find(",\n};", at));
        INFO(array);
        CHECK(emitted.is_refused(changed));
    }
    CHECK(emitted.refuses("std::uint32_t slots[", "std::uint16_t slots["));
    CHECK(emitted.refuses("std::uint32_t slots[", "std::uint16_t slots[", &ScannerText::source));
    CHECK(emitted.refuses("engine::CompactTables<", "engine::Tables<"));
}

TEST_CASE("the check of a header notices names, types and commas too", "[checks]") {
    const Emitted emitted;
    for (const auto& [from, to] : std::vector<std::pair<std::string, std::string>>{
             {"    if__,\n    if_,", "    if_,\n    if__,"},
             {"    gap,\n    b,", "    b,\n    gap,"},
             {"    gap,", "    gap = 7,"},
             {"    initial,\n    class_,", "    class_,\n    initial,"},
             {"\"gap\", \"b\"", "\"gap\" \"b\""},
             {"Jump::push, ", "Jump::go, "},
             {", true, engine", ", false, engine"},
             {"may_have_trailing_context = true", "may_have_trailing_context = false"},
             {"std::uint8_t kind_of", "std::int8_t kind_of"},
             {"table.kind_of = kind_of", "table.kind_of = loop_of"},
             {"table.is_utf8 = true;", ""},
             {"table.looks_ahead = true", "table.looks_ahead = false"},
             {"    // none\n", "    // none\\\n"}}) {
        CHECK(emitted.refuses(from, to));
    }
}

TEST_CASE("different scanners in one namespace have different include guards", "[checks]") {
    std::set<std::string> guards;
    const std::vector<std::string> all{"x = /ab/", "x = /ba/",          "x = /ab/ -> skip",
                                       "y = /ab/", "x = /ab/\nx = end", "option bytes\nx = /ab/"};
    for (const std::string& rules : all) {
        const CompiledLexer lexer = lexer_of(rules);
        const std::string text =
            emit_scanner(lexer.tables, lexer.lexicon, {.name_space = "one"}).header;
        const std::size_t at = text.find("#ifndef");
        guards.insert(text.substr(at, text.find('\n', at) - at));
    }
    CHECK(guards.size() == all.size());
}

}  // namespace
}  // namespace nerode::test
