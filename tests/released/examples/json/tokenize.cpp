// Prints the tokens of the JSON on standard input.

#include <iostream>
#include <iterator>
#include <string>

#include "json.hpp"

int main() {
    const std::string text{std::istreambuf_iterator<char>{std::cin}, {}};
    const json::Lines lines{text};
    for (const json::Token token : json::Lexer{text}) {
        const auto [line, column] = lines.at(token.offset);
        std::cout << line << ':' << column << '\t' << json::name(token.kind) << '\t' << token.text
                  << '\n';
        if (token.kind == json::Kind::error) return 1;
    }
}
