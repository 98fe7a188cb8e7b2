// The grammar of rule files. It finds where a pattern ends, and leaves its inside to regex/parser.

#include "rules/statement.hpp"

#include "grammar.hpp"

namespace nerode {
namespace {

using Text = std::string_view;

struct StatementBuilder {
    Statement statement;

    void option(Text /*keyword*/) { statement.type = Statement::Type::option; }
    void mode(Text /*keyword*/) { statement.type = Statement::Type::mode; }
    void mark_extern(Text /*keyword*/) { statement.is_extern = true; }
    void mode_name(Text text) { statement.modes.push_back(text); }
    void let(Text /*keyword*/) { statement.type = Statement::Type::let; }
    void rule(Text /*nothing*/) { statement.type = Statement::Type::rule; }
    void name(Text text) { statement.name = text; }
    void pattern(Text text) { statement.pattern = text; }
    void flags(Text text) { statement.flags = text; }
    void verb(Text text) { statement.commands.push_back({text}); }
    void argument(Text text) { statement.commands.back().argument = text; }
};

}  // namespace

namespace grammar::rules {

using Builder = StatementBuilder;
using x3::lit;

constexpr auto blank = lit(' ') | '\t' | '\f' | '\v';
constexpr auto in_line = any_byte - '\n';
constexpr auto line_end = *blank >> -('#' >> *in_line) >> (lit('\n') | x3::eoi);
constexpr auto word = +(in_line - blank);

/// Rejects the next character, or the end of the line.
constexpr auto expected(const char* message, const char* help = "") {
    return reject(!lit('\n') >> any_character | x3::eps, message, help);
}

// Patterns

constexpr auto escape = '\\' >> in_line;
constexpr auto string = '"' >> *(escape | (in_line - '"')) >> '"';

constexpr auto bracket = '[' >> -lit('^') >> -lit(']') >>
                         *(escape | posix_class | (in_line - ']')) >> ']';
constexpr auto quoted = "\\Q" >> *(in_line - "\\E" - "\\Q") >> "\\E";
constexpr auto regex_piece = quoted | escape | bracket | (in_line - '/' - '[');
constexpr auto after_pattern = *letter >> (line_end | *blank >> "->");
constexpr auto x_flag = *(letter - 'x') >> 'x';

// The flags come last, so whether a regex may span lines is only known at its end.
constexpr auto one_line_regex = '/' >> *regex_piece >> '/';
constexpr auto long_regex_body =
    *('#' >> *(in_line - ('/' >> x_flag >> after_pattern)) | regex_piece | '\n');
constexpr auto long_regex = "/(?x)" >> long_regex_body >> '/' >> &after_pattern |
                            '/' >> long_regex_body >> '/' >> &(x_flag >> after_pattern);
/// What is left has a class that is never closed, which the regex parser can point at.
constexpr auto broken_regex = '/' >> *(escape | (in_line - '/')) >> '/' >> &after_pattern;

constexpr x3::rule<class PatternTag> pattern = "pattern";
constexpr auto pattern_def =
    on(string | one_line_regex >> &after_pattern | long_regex | one_line_regex | broken_regex,
       &Builder::pattern) >>
        on(*letter, &Builder::flags) |
    on("end" >> !(letter | digit | '_'), &Builder::pattern) |
    reject("<<EOF>>", "this looks like lex syntax", "the end of the input is written: name = end") |
    reject('/', "this / is never closed", "end the regex with /, or with /x if it spans lines") |
    reject('"', "this \" is never closed", "write \\\" for a quote and \\\\ for a backslash") |
    reject('\'', "a literal goes in double quotes") |
    expected("expected a \"literal\" or a /regex/", "a regex goes between slashes: /[0-9]+/");
BOOST_SPIRIT_DEFINE(pattern)

// Statements

constexpr auto argument = '(' >> *blank >> (on(identifier, &Builder::argument) |
                                            expected("expected the name of a mode")) >>
                          *blank >> (')' | expected("expected )"));
constexpr auto command = *blank >>
                         (on(identifier, &Builder::verb) |
                          expected("expected a command",
                                   "the commands are skip, goto(mode), push(mode) and pop")) >>
                         *blank >> -argument >> *blank;
constexpr auto commands = "->" >> command % ',' >>
                          (line_end | expected("expected a comma or the end of the line",
                                               "write push(mode) or skip, pop"));

constexpr const char* rule_form = "a rule is written as: name = /regex/";

constexpr auto definition =
    on(identifier, &Builder::name) >>
    (*blank >> '=' | reject(lit('-') | '.', "a name has only ASCII letters, digits and _") |
     *blank >> expected("expected = after the name", rule_form)) >>
    *blank >> pattern >>
    (line_end | *blank >> commands |
     *blank >> (reject('{', "this looks like an action from lex",
                       "a rule yields its name; write -> skip to drop it") |
                reject("//", "comments start with #") | reject(';', "a line does not end in ;") |
                reject(lit("=>") | "skip", "commands go after ->") |
                expected("expected -> or the end of the line",
                         "write \\/ for a slash and \\\" for a quote inside a pattern")));

constexpr auto named = on(identifier, &Builder::name) >>
                       (line_end | *blank >> expected("expected the end of the line"));

constexpr auto keyword(const char* spelling) {
    return lit(spelling) >> +blank >> &identifier;
}

constexpr auto mode_name =
    on(identifier, &Builder::mode_name) | expected("expected the name of a mode");
constexpr auto mode_line = -on("extern" >> +blank >> &keyword("mode"), &Builder::mark_extern) >>
                           on(keyword("mode"), &Builder::mode) >> mode_name %
                                                                      (*blank >> ',' >> *blank) >>
                           (line_end |
                            *blank >> expected("expected a comma or the end of the line"));

constexpr auto statement = line_end |
                           *blank >> (on(keyword("option"), &Builder::option) >> named | mode_line |
                                      on(keyword("let"), &Builder::let) >> definition |
                                      on(&identifier, &Builder::rule) >> definition |
                                      reject(lit("//") | "/*", "comments start with #") |
                                      reject("->", "commands go on the line of their rule") |
                                      reject((lit('"') | '[' | '<' | '{' | '%') >> -word,
                                             "this looks like lex syntax", rule_form) |
                                      expected("expected a name", rule_form));

}  // namespace grammar::rules

std::vector<Statement> parse_statements(const Source& source, Mistakes& mistakes) {
    std::vector<Statement> statements;
    for (Text rest = source.text(); !rest.empty();) {
        StatementBuilder builder;
        try {
            grammar::consume(rest, grammar::rules::statement, builder);
        } catch (Mistake& mistake) {
            const Text here{mistake.part.data(), rest.data() + rest.size()};
            if (auto help = lookalike_help(here); !help.empty()) mistake.help = std::move(help);
            mistakes.add(source, mistake);
            builder.statement.pattern = {};
            rest = here.substr(std::min(here.find('\n'), here.size()));
        }
        if (!builder.statement.name.empty() || !builder.statement.modes.empty()) {
            statements.push_back(std::move(builder.statement));
        }
    }
    return statements;
}

}  // namespace nerode
