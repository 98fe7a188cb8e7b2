// The grammar of lex's patterns, as the flex manual gives it. Like regex/parser.cpp, it reads a
// flat run of pieces.

#include "grammar.hpp"
#include "lex/pattern_builder.hpp"

namespace nerode {
namespace grammar::lex {

using Builder = LexPatternBuilder;
using x3::lit;

constexpr auto blank = lit(' ') | '\t' | '\n';
constexpr auto in_line = any_byte - '\n';
constexpr auto escape = '\\' >>
                        (x3::repeat(1, 3)[octal_digit] | 'x' >> hex_digit >> -hex_digit | in_line);

// Under %option unicode, or in (?u:...)
constexpr auto code_point = "\\u{" >> +hex_digit >> '}' | "\\u" >> x3::repeat(4)[hex_digit];
constexpr auto beyond_ascii = -lit('\\') >> &between(0x80, 0xFF) >> any_character;
constexpr auto property = when(&Builder::is_unicode) >> '\\' >> (lit('p') | 'P') >>
                          ('{' >> *(in_line - '}') >> '}' | letter);
constexpr auto bad_escape = when(&Builder::is_unicode) >> !property >>
                            reject('\\' >> (lit('p') | 'P' | 'u'), "this escape is not complete",
                                   "write \\u{E9} for a character, and \\p{Greek} for a property");

/// One byte, or under Unicode one character.
constexpr x3::rule<class UnitTag> unit = "unit";
constexpr auto unit_def = when(&Builder::is_unicode) >> (code_point | beyond_ascii) | bad_escape
                          | escape | (in_line - '\\');
BOOST_SPIRIT_DEFINE(unit)

constexpr auto string = &('"' >> *(unit - '"') >> '"') >> on('"', &Builder::open_group) >>
                            *on(unit - '"', &Builder::literal) >> on('"', &Builder::close_group) |
                        reject('"', "this \" is never closed", "write \\\" to match a quote");

// Classes

constexpr auto range = unit >> '-' >> (unit - ']' - posix_class - property);
constexpr auto member = on(posix_class | property, &Builder::class_named) |
                        on(range, &Builder::class_range) | on(unit, &Builder::class_member);
constexpr auto any_member = posix_class | property | range | unit;
constexpr auto class_opening = '[' >> -lit('^');

constexpr x3::rule<class BracketTag> bracket = "bracket";
constexpr auto bracket_def = &(class_opening >> any_member >> *(any_member - ']') >> ']') >>
                                 on(class_opening, &Builder::open_class) >> member >>
                                 *(member - ']') >> on(']', &Builder::close_class) |
                             reject('[', "this [ is never closed",
                                    "add a ], or write \\[ to match a bracket");
BOOST_SPIRIT_DEFINE(bracket)

constexpr auto set_operator = lit("{-}") | "{+}";
constexpr auto classes = bracket >>
                         *(on(set_operator >> &lit('['), &Builder::class_operator) >> bracket) >>
                         on(x3::eps, &Builder::end_classes);

// The whole

constexpr auto comment = "(?#" >> *(any_byte - ')') >> ')';
constexpr auto layout = blank | "/*" >> *(any_byte - "*/") >> "*/";
constexpr auto flags = *(lit('i') | 's' | 'u' | 'x');
constexpr auto name = (letter | '_') >> *(letter | digit | '_' | '-');

// clang-format off
constexpr auto piece =
    on(property, &Builder::property) |
    on(letter | digit | &lit('\\') >> unit, &Builder::literal) |
    comment |
    when(&Builder::is_extended) >> layout |
    when(&Builder::is_at_start) >> on('^', &Builder::line_start) |
    when(&Builder::is_outside_groups) >> !when(&Builder::is_at_start) >>
        on('$' >> &(blank | x3::eoi), &Builder::line_end) |
    on('/', &Builder::trailing_context) |
    string |
    classes |
    on('{' >> name >> '}', &Builder::reference) |
    on(lit('*') | '+' | '?' | '{' >> +digit >> -(',' >> *digit) >> '}', &Builder::quantifier) |
    reject(set_operator, "this operator goes between two classes", "write [a-z]{-}[aeiou]") |
    reject('{', "expected a {name} or a repeat such as {1,3}",
           "put a blank before an action, or write \\{ to match a brace") |
    on("(?" >> flags >> -('-' >> flags) >> ':' | '(' >> !lit('?'), &Builder::open_group) |
    reject("(?", "unknown kind of group", "the flags are i, s, u and x, as in (?i-s:...)") |
    on(')', &Builder::close_group) |
    on('|', &Builder::next_branch) |
    on('.', &Builder::dot) |
    reject("<<EOF>>", "<<EOF>> cannot be part of a pattern") |
    reject('\\', "the pattern ends in a backslash", "write \\\\ to match a backslash") |
    on(any_character - blank, &Builder::bare_literal);
// clang-format on

}  // namespace grammar::lex

void read_lex_pieces(std::string_view& text, LexPatternBuilder& builder) {
    grammar::consume(text, *grammar::lex::piece, builder);
}

}  // namespace nerode
