// The words by which lex's runtime stands for all three forms of scanner. They are replaced here
// and not by the preprocessor, so that the output reads as plain C, and so that a function which
// the user has made a macro is called with the right number of arguments.

#include "lex/placeholders.hpp"

#include <array>

namespace nerode {
namespace {

struct Placeholder {
    std::string_view name;
    std::string_view plain;
    std::string_view reentrant;
    std::string_view cxx;
};

constexpr std::array<Placeholder, 13> placeholders{{
    // How a function of the runtime takes the scanner, finds its state, and passes it on.
    {"YY_SOLE_PARAM", "void", "yyscan_t yyscanner", "yyFlexLexer* yyn_lexer"},
    {" YY_LAST_PARAM", "", ", yyscan_t yyscanner", ", yyFlexLexer* yyn_lexer"},
    {"YY_USE_STATE;", "", "struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;", ""},
    {"YY_STATE_MAY_BE_UNUSED;", "", "(void)yyg;", "(void)yyn_lexer;"},
    {"YY_SOLE_ARG", "", "yyscanner", "yyn_lexer"},
    {" YY_LAST_ARG", "", ", yyscanner", ", yyn_lexer"},
    // How the user's code passes it: by what is in scope wherever BEGIN works.
    {"YY_SOLE_SELF", "", "(yyscan_t)yyg", "this"},
    {" YY_LAST_SELF", "", ", (yyscan_t)yyg", ", this"},
    // What the functions of flex's interface take besides, which in a class is nothing.
    {" YY_SCANNER_PARAM", "", ", yyscan_t yyscanner", ""},
    {" YY_SCANNER_ARG", "", ", yyscanner", ""},

    {"YY_API ", "", "", "static "},
    {"YY_FIELD ", "static ", "    ", ""},
    {"YY_FILE", "FILE*", "FILE*", "std::streambuf*"},
}};

std::string_view lex_parameters(const LexOptions& options) {
    if (options.has("bison_locations")) {
        return "YYSTYPE* yylval_param, YYLTYPE* yylloc_param YY_LAST_PARAM";
    }
    return options.has("bison_bridge") ? "YYSTYPE* yylval_param YY_LAST_PARAM" : "YY_SOLE_PARAM";
}

void replace_each(std::string& line, std::string_view name, std::string_view text) {
    for (auto at = line.find(name); at != line.npos; at = line.find(name, at + text.size())) {
        line.replace(at, name.size(), text);
    }
}

}  // namespace

std::string without_placeholders(std::string_view line, const LexOptions& options) {
    std::string text{line};
    if (line.find("YY_") == line.npos) return text;
    const auto form = options.has("cxx")         ? &Placeholder::cxx
                      : options.has("reentrant") ? &Placeholder::reentrant
                                                 : &Placeholder::plain;
    replace_each(text, "YY_LEX_PARAMS", lex_parameters(options));
    for (const Placeholder& each : placeholders) replace_each(text, each.name, each.*form);
    return text;
}

}  // namespace nerode
