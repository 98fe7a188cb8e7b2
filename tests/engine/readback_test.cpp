#include <set>

#include "nerode/backend/emit.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"

namespace nerode::test {
namespace {

struct Emitted {
    CompiledLexer lexer = lexer_of(
        "if = \"if\"\nif_ = /x(?=y)/ -> push(class)\ngap = / +/ -> skip\nmode class\nb = /b$/ -> "
        "pop\neof = end");
    std::string text = emit_header(lexer.tables, lexer.lexicon, {.name_space = "my::lexer"});

    [[nodiscard]] bool is_refused(const std::string& changed) const {
        const auto fault = check_emitted(lexer.tables, lexer.lexicon, "my::lexer", changed);
        return fault && fault->stage == Stage::emit;
    }
};

TEST_CASE("no number of a header's tables can change without the check noticing", "[checks]") {
    const Emitted emitted;
    const std::string& text = emitted.text;
    REQUIRE(!emitted.is_refused(text));
    std::size_t tried = 0;
    std::size_t on_line = 0;
    for (std::size_t at = text.find("using Row = std"); at < text.find("struct Rules {"); ++at) {
        if (text.compare(at, 2, "//") == 0) at = text.find('\n', at);
        if (text[at] == '\n') on_line = 0;
        if (text[at] < '0' || text[at] > '9' || ++on_line > 8) continue;
        std::string changed = text;
        changed[at] = text[at] == '1' ? '2' : '1';
        INFO(text.substr(at - 40, 80));
        REQUIRE(emitted.is_refused(changed));
        ++tried;
    }
    CHECK(tried > 200);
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
             {"engine::Trailing::possible", "engine::Trailing::none"},
             {"constexpr Row kind_of", "constexpr std::uint8_t kind_of"},
             {"table.kind_of = kind_of", "table.kind_of = loop_of"},
             {"table.is_utf8 = true;", ""},
             {"table.looks_ahead = true", "table.looks_ahead = false"},
             {"    // none\n", "    // none\\\n"}}) {
        std::string changed = emitted.text;
        INFO(from);
        REQUIRE(has(changed, from));
        CHECK(emitted.is_refused(changed.replace(changed.rfind(from), from.size(), to)));
    }
}

TEST_CASE("different scanners in one namespace have different include guards", "[emit]") {
    std::set<std::string> guards;
    const std::vector<std::string> all{"x = /ab/", "x = /ba/",          "x = /ab/ -> skip",
                                       "y = /ab/", "x = /ab/\nx = end", "option bytes\nx = /ab/"};
    for (const std::string& rules : all) {
        const CompiledLexer lexer = lexer_of(rules);
        const std::string text = emit_header(lexer.tables, lexer.lexicon, {.name_space = "one"});
        const std::size_t at = text.find("#ifndef");
        guards.insert(text.substr(at, text.find('\n', at) - at));
    }
    CHECK(guards.size() == all.size());
}

}  // namespace
}  // namespace nerode::test
