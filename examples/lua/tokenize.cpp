// Prints the tokens of the Lua on standard input. It finds the end of a long bracket by itself, and
// tells the lexer to go on there.

#include <algorithm>
#include <iostream>
#include <iterator>
#include <string>

#include "lua.hpp"

namespace {

/// `]==]` for `[==[` or `--[==[`.
std::string closer_of(std::string_view opener) {
    const auto level = static_cast<std::size_t>(std::count(opener.begin(), opener.end(), '='));
    return ']' + std::string(level, '=') + ']';
}

}  // namespace

int main() {
    const std::string text{std::istreambuf_iterator<char>{std::cin}, {}};
    lua::Lexer lexer{text};
    while (const auto token = lexer.next()) {
        if (token->kind == lua::Kind::long_string || token->kind == lua::Kind::long_comment) {
            const std::string closer = closer_of(token->text);
            const std::size_t found = text.find(closer, lexer.position());
            if (found == std::string::npos) {
                std::cerr << "line " << lua::Lines{text}.at(token->offset).line << ": no " << closer
                          << " closes this " << token->text << '\n';
                return 1;
            }
            lexer.seek(found + closer.size());
        }
        std::cout << lua::name(token->kind) << ' '
                  << text.substr(token->offset, lexer.position() - token->offset) << '\n';
        if (token->kind == lua::Kind::error) return 1;
    }
}
