#include <iostream>

#include "other/no.hpp"
#include "words.hpp"

static_assert(no::matches("Two"));

int main() {
    for (const words::Token token : words::Lexer{"two 2"}) {
        std::cout << words::name(token.kind) << ':' << token.text << ' ';
    }
}
