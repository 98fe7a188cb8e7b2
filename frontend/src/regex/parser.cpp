// The grammar of regexes: RE2's, with the additions that docs/patterns.md lists.
//
// It reads a regex as a flat run of pieces. `RegexBuilder` pairs up the brackets, so no input can
// make the parser recurse.

#include "regex/parser.hpp"

#include "grammar.hpp"
#include "nerode/text/utf8.hpp"
#include "regex/builder.hpp"
#include "regex/sets.hpp"

namespace nerode {
namespace grammar::regex {

using Builder = RegexBuilder;
using x3::lit;

// Characters

constexpr auto braced_hex = '{' >> +hex_digit >> '}';
constexpr auto control = lit('a') | 'f' | 'n' | 'r' | 't' | 'v';
constexpr auto octal = ('0' >> -octal_digit | between('1', '7') >> octal_digit) >> -octal_digit;
constexpr auto four_hex = hex_digit >> hex_digit >> hex_digit >> hex_digit;
constexpr auto coded = 'x' >> (hex_digit >> hex_digit | braced_hex) |
                       'u' >> (four_hex | braced_hex) | 'U' >> (four_hex >> four_hex | braced_hex);
constexpr auto punctuation = between(0, 0x7F) - letter - digit;

constexpr auto bad_escape =
    reject('\\' >> (digit | 'k' | 'g'),
           "back-references are not supported: no automaton has them") |
    reject("\\x", "\\x needs two hex digits, or any number in braces", "write \\x0A or \\x{A}") |
    reject("\\u", "\\u needs four hex digits, or any number in braces",
           "write \\u00E9 or \\u{E9}") |
    reject("\\U", "\\U needs eight hex digits, or any number in braces",
           "write \\U0001F600 or \\U{1F600}") |
    reject("\\Z", "\\Z is not supported", "write \\z for the end of the text, or \\n?\\z") |
    reject("\\b", "\\b has no meaning here", "write \\x08 for a backspace") |
    reject('\\' >> (lit('p') | 'P'), "expected a Unicode property", "write \\pL or \\p{Greek}") |
    reject("\\Q", "\\Q is not supported here", "put a backslash before each punctuation mark") |
    reject("\\c", "control escapes (\\c) are not supported", "write the code, such as \\x01") |
    reject("\\e", "\\e is not supported", "write \\x1B") |
    reject("\\h", "\\h is not supported", "write [ \\t]") |
    reject("\\R", "\\R is not supported", "write (?:\\r\\n|[\\r\\n])") |
    reject('\\' >> any_character, "unknown escape", "write \\\\ to match a backslash") |
    reject('\\', "the pattern ends in a backslash", "write \\\\ to match a backslash");

constexpr x3::rule<class CharacterTag> character = "character";
constexpr auto character_def = !lit('\\') >> any_character |
                               '\\' >> (control | octal | coded | punctuation) | bad_escape;
BOOST_SPIRIT_DEFINE(character)

// Classes

constexpr auto property = '\\' >> (lit('p') | 'P') >> (letter | '{' >> *(any_byte - '}') >> '}');
constexpr auto named_class = '\\' >> (lit('d') | 'D' | 's' | 'S' | 'w' | 'W') | property;
constexpr auto class_opening = '[' >> -lit('^');
constexpr auto set_operator = (lit("--") | "&&") >> &(lit('[') | "\\p" | "\\P");

/// The `[a-z]` of `[[a-z]--[aeiou]]`. Elsewhere a `[` inside a class is only a bracket.
constexpr auto left_operand = '[' >> +('\\' >> any_byte | (any_byte - '[' - ']')) >>
                              ']' >> set_operator;

constexpr auto range_end = !set_operator >> '-' >> !lit(']') >> !x3::eoi >>
                           (reject(named_class, "a range cannot end in a class",
                                   "write \\- to match a hyphen, or --[...] to subtract") |
                            on(character, &Builder::class_range_end));

constexpr auto operand = on(posix_class | property, &Builder::class_named) |
                         on(class_opening, &Builder::open_class) |
                         character;  // what is left is a broken \p, which this rejects

constexpr auto let_name = '{' >> identifier >> '}';

/// The `--aeiou` of `[a-z--aeiou]`, which is plain characters here and an operation elsewhere.
constexpr auto unbracketed_operation = (lit("--") | "&&") >>
                                       +(posix_class | '\\' >> any_byte | (any_byte - ']'));

// clang-format off
constexpr auto class_piece =
    !when(&Builder::is_class_empty) >> on(']', &Builder::close_class) |
    !when(&Builder::is_class_empty) >> on(set_operator, &Builder::class_operator) >> operand |
    on(posix_class | named_class, &Builder::class_named) |
    reject("[." >> +letter >> ".]" | "[=" >> +letter >> "=]",
           "collating elements and equivalence classes are not supported") |
    when(&Builder::is_class_empty) >> &left_operand >> on(class_opening, &Builder::open_class) |
    when(&Builder::has_lets) >> on(let_name, &Builder::class_reference) >>
        -(when(&Builder::class_ends_in_literal) >> range_end) |
    -(!when(&Builder::is_class_empty) >> &on(unbracketed_operation, &Builder::doubt_operation)) >>
        on(character, &Builder::class_literal) >> -range_end;
// clang-format on

// Groups

constexpr auto flags = *(letter | '-');
constexpr auto group_name = (lit("P<") | '<') >> +(letter | digit | '_') >> '>';

constexpr auto group_opening =
    on('(' >> !lit('?'), &Builder::open_group) |
    reject("(?>", "atomic groups are not supported", "write (?:...): the longest match wins") |
    reject("(?P=", "back-references are not supported: no automaton has them") |
    reject("(?" >> (lit("R)") | "P>" | '&' | -(lit('+') | '-') >> digit),
           "recursion is not supported", "use modes with push and pop for nested text") |
    reject("(?(", "conditionals are not supported") |
    reject("(?#", "comment groups are not supported", "under (?x), # starts a comment") |
    on("(?" >> (-lit('<') >> (lit('=') | '!') | '~' | group_name | flags >> ':'),
       &Builder::open_group) |
    on("(?" >> flags >> ')', &Builder::set_flags) |
    reject("(?" >> -any_character, "unknown kind of group");

// Quantifiers

constexpr auto counts = '{' >> +digit >> -(',' >> *digit) >> '}';
constexpr auto greedy = lit('*') | '+' | '?' | counts;
constexpr auto spaces = *lit(' ');

constexpr auto quantifier =
    reject(greedy >> '+', "possessive quantifiers are not supported",
           "drop the last +: the longest match wins") |
    on(greedy >> -lit('?'), &Builder::quantifier) |
    reject("{," >> +digit >> '}', "dialects read {,n} differently",
           "write {0,n}, or \\{ to match a brace") |
    reject('{' >> spaces >> +digit >> spaces >> -(',' >> spaces >> *digit >> spaces) >> '}',
           "dialects read a repeat with spaces differently",
           "remove the spaces, or write \\{ to match a brace");

// The whole

constexpr auto layout = between('\t', '\r') | ' ' | '#' >> *(any_byte - '\n') |
                        reject("\u00A0",
                               "this is a no-break space (U+00A0), which the x flag does not skip",
                               "replace it with a plain space, or write \\u00A0 to match it");
constexpr auto quoted = "\\Q" >> *on(any_character - "\\E", &Builder::literal) >> -lit("\\E");
constexpr auto assertion = lit('^') | '$' | '\\' >> (lit('A') | 'z' | 'b' | 'B');

// clang-format off
constexpr auto piece =
    on(letter | digit, &Builder::literal) |  // first, as by far the most common
    when(&Builder::is_extended) >> layout |
    when(&Builder::has_lets) >> on(let_name, &Builder::reference) |
    quantifier |
    group_opening |
    quoted |
    on(')', &Builder::close_group) |
    on('|', &Builder::next_branch) |
    on('.', &Builder::dot) |
    on("\\C", &Builder::any_byte) |
    !when(&Builder::has_lets) >> reject("\\b{" >> letter, "\\b{...} is not supported") |
    reject(posix_class, "a POSIX class goes inside a class", "write [[:alpha:]]") |
    on(assertion, &Builder::assertion) |
    on(named_class, &Builder::named_class) |
    on(class_opening, &Builder::open_class) |
    on(character, &Builder::literal);
// clang-format on

constexpr auto whole = *(when(&Builder::is_in_class) >> class_piece | piece);
constexpr auto literal = *on(character, &Builder::literal);

}  // namespace grammar::regex

ParsedRegex parse_regex(std::string_view text, const Flags& flags, Syntax& syntax,
                        const Lets& lets) {
    RegexBuilder builder{text, flags, syntax, lets};
    grammar::consume(text, grammar::regex::whole, builder);  // any text is a run of pieces
    return builder.finish();
}

NodeId parse_literal(std::string_view text, const Flags& flags, Syntax& syntax) {
    const Lets none;
    RegexBuilder builder{text, flags, syntax, none};
    grammar::consume(text, grammar::regex::literal, builder);
    return builder.finish().pattern.head;
}

std::string unescape(std::string_view text) {
    std::string result;
    const auto append = [](std::string& out, std::string_view character) {
        out += encode_utf8(read_literal(character, {}).value);
    };
    grammar::consume(text, *grammar::on(grammar::regex::character, append), result);
    return result;
}

RangeSet parse_class(std::string_view text, Unit unit) {
    Syntax syntax;
    const ParsedRegex parsed = parse_regex(text, {.unicode = unit != Unit::byte}, syntax);
    const Pattern& pattern = parsed.pattern;
    const auto* const one = std::get_if<OneOf>(&syntax[ungrouped(syntax, pattern.head)]);
    if (one == nullptr || !parsed.look_ahead.empty() || syntax.sets()[one->set].unit != unit) {
        throw Mistake{text, "expected one character or one class"};
    }
    return syntax.sets()[one->set].members;
}

}  // namespace nerode
