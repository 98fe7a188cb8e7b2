// The check of the text of `nerode lex` is shown each kind of wrong text.

#include "nerode/backend/emit_lex.hpp"
#include "nerode/frontend/lex_file.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"

namespace nerode::test {
namespace {

struct WrittenLex {
    LexFile file;
    LexTables tables = Pipeline{}.compile_lex(file.rules, Rejection::possible).tables;
    LexScanner scanner = emit_lex_scanner(file.program, tables, "x.c");

    explicit WrittenLex(std::string source)
        : file{parse_lex_file(decode_source("x.l", "%option reject\n" + std::move(source)))} {}

    [[nodiscard]] std::string fault() const {
        const auto found = check_emitted_lex(file.program, tables, scanner);
        return found ? found->problem : "none";
    }

    /// With each `right` replaced by `wrong`, which has the same length.
    [[nodiscard]] std::string fault_with(std::string_view right, std::string_view wrong) const {
        WrittenLex copy = *this;
        std::string& text = copy.scanner.text;
        for (auto at = text.find(right); at != text.npos; at = text.find(right, at + 1)) {
            text.replace(at, wrong.size(), wrong);
        }
        return copy.fault();
    }
};

constexpr const char* every_table =
    "%option yylineno\n%x S\n%%\n^a+/b+ one();\n<S>c{300} two();\n<S><<EOF>> end();\n";

TEST_CASE("reading lex's text back finds a wrong digit in any array", "[checks]") {
    WrittenLex lex{every_table};
    CHECK(lex.fault() == "none");
    std::string& text = lex.scanner.text;
    std::size_t arrays = 0;
    for (auto at = text.find("[] = {"); at != text.npos; at = text.find("[] = {", at + 1)) {
        char& digit = text[text.find_last_of("0123456789", text.find("};", at))];
        digit ^= 1;
        CHECK(lex.fault() != "none");
        digit ^= 1;
        ++arrays;
    }
    CHECK(arrays >= 7);
}

TEST_CASE("reading lex's text back finds wrong types, macros, labels and parts", "[checks]") {
    const WrittenLex lex{every_table};
    CHECK(has(lex.fault_with("uint16_t yy", "uint8_t  yy"), "is wrong"));
    CHECK(has(lex.fault_with("#define S 1", "#define S 0"), "S is wrong"));
    CHECK(has(lex.fault_with("YY_NUM_RULES 3", "YY_NUM_RULES 2"), "YY_NUM_RULES"));
    CHECK(has(lex.fault_with("case 2:", "case 4:"), "the switch"));
    CHECK(has(lex.fault_with("case YY_STATE_EOF(1)", "case YY_STATE_EOF(2)"), "the switch"));
    CHECK(has(lex.fault_with("two()", "one()"), "the lex file's code"));
    CHECK(has(lex.fault_with("yyn_split(", "yyn_other("), "yyn_split"));
}

TEST_CASE("reading lex's text back is not misled by the user's code", "[checks]") {
    const std::string code =
        "#if 0\nstatic const uint8_t yyn_class[] = {1};\ncase 1:\nYY_BREAK\ncode 0;\n"
        "#define YY_NUM_RULES 9\nstatic int yyn_split(void); it's } \"\n#endif\n";
    const std::string block = "%{\n" + code + "%}\n";
    for (const std::string options : {"", "%option noline\n"}) {
        const WrittenLex lex{options + block + "%%\n" + block + "a " + block + block + "b ;\n%%\n" +
                             code + "/* \\"};
        CHECK(lex.fault() == "none");
    }
}

}  // namespace
}  // namespace nerode::test
