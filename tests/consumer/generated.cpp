#include <iostream>

#include "words.hpp"

int main() {
    for (const words::Token token : words::Lexer{"two 2"}) {
        std::cout << words::name(token.kind) << ':' << token.text << ' ';
    }
}
