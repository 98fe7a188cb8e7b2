#include "lex/c_code.hpp"

#include <vector>

#include "grammar.hpp"

namespace nerode {
namespace grammar::c_code {

using x3::lit;

constexpr auto spliced = '\\' >> any_byte;
constexpr auto line_byte = any_byte - '\n';
constexpr auto comment = "/*" >> *(any_byte - "*/") >> "*/" | "//" >> *line_byte;
/// As in flex, a string that is not closed ends with its line.
constexpr auto string = '"' >> *(spliced | (line_byte - '"')) >> -lit('"');
constexpr auto character = '\'' >> x3::repeat(1, 10)[spliced | (line_byte - '\'')] >> '\'';
constexpr auto word = +(letter | digit | '_');
constexpr auto token = comment | "/*" >> *any_byte | string | character | word | any_byte;

}  // namespace grammar::c_code

namespace {

using CodeText = std::string_view;

CodeText take_c_token(CodeText& rest) {
    const CodeText before = rest;
    grammar::consume(rest, grammar::c_code::token, before);
    return before.substr(0, before.size() - rest.size());
}

/// Takes C tokens up to and including the first for which `is_last(token, depth of braces)` holds.
template <class IsLast>
CodeText take_c_tokens(CodeText& rest, IsLast is_last) {
    const CodeText whole = rest;
    CodeText outermost;
    std::size_t depth = 0;
    for (bool is_over = false; !is_over;) {
        const bool is_at_end = rest.empty();
        const CodeText token = is_at_end ? "\n" : take_c_token(rest);
        if (token.starts_with("/*") && !token.substr(2).ends_with("*/")) {
            throw Mistake{token.substr(0, 2), "this comment is never closed"};
        }
        if (token == "{" && depth++ == 0) outermost = token;
        if (token == "}" && depth > 0) --depth;
        is_over = is_last(token, depth);
        if (is_at_end && !is_over) throw Mistake{outermost, "this { is never closed"};
    }
    return whole.substr(0, whole.size() - rest.size());
}

}  // namespace

CodeText take_code_line(CodeText& rest) {
    return take_c_tokens(rest, [](CodeText token, std::size_t /*depth*/) { return token == "\n"; });
}

CodeText take_action(CodeText& rest) {
    return take_c_tokens(
        rest, [](CodeText token, std::size_t depth) { return token == "\n" && depth == 0; });
}

CodeText take_braces(CodeText& rest) {
    return take_c_tokens(rest, [](CodeText /*token*/, std::size_t depth) { return depth == 0; });
}

CodeText take_before_block_end(CodeText& rest) {
    const CodeText whole = rest;
    while (!rest.empty() && !rest.starts_with("%}")) {
        // flex does not look for comments here, so none can hide a `%}` that starts a line.
        const CodeText token = take_c_token(rest);
        if (const std::size_t at = token.find("\n%}"); at != token.npos) {
            rest = {token.data() + at + 1, whole.data() + whole.size()};
        }
    }
    return whole.substr(0, whole.size() - rest.size());
}

bool mentions(CodeText code, CodeText identifier) {
    if (code.find(identifier) == code.npos) return false;
    while (!code.empty()) {
        if (take_c_token(code) == identifier) return true;
    }
    return false;
}

bool macro_mentions(CodeText code, CodeText identifier) {
    if (code.find(identifier) == code.npos) return false;
    std::vector<CodeText> line;  // its tokens so far, without blanks
    while (!code.empty()) {
        const CodeText token = take_c_token(code);
        if (token == identifier && line.size() > 2 && line[0] == "#" && line[1] == "define") {
            return true;
        }
        if (token == "\n" && (line.empty() || line.back() != "\\")) {
            line.clear();
        } else if (token != " " && token != "\t" && !token.starts_with("/*")) {
            line.push_back(token);
        }
    }
    return false;
}

std::string without_layout(CodeText code) {
    std::string bare;
    while (!code.empty()) {
        const CodeText token = take_c_token(code);
        const bool is_layout = token.starts_with("/*") || token.starts_with("//") ||
                               token.find_first_not_of(" \t\n") == token.npos;
        if (is_layout) continue;
        const bool joins_words =
            !bare.empty() && is_identifier(std::string{'_', bare.back(), token.front()});
        if (joins_words) bare += ' ';
        bare += token;
    }
    if (bare.starts_with('{') && bare.ends_with('}')) {
        bare = bare.substr(1, bare.size() - 2);
    }
    return bare == ";" ? "" : bare;
}

}  // namespace nerode
