// Prints the words of standard input, one on each line.

#include <iostream>
#include <iterator>
#include <string>

#include "words.hpp"

int main() {
    const std::string text{std::istreambuf_iterator<char>{std::cin}, {}};
    words::scan(text, [](words::Token token) {
        if (token.kind == words::Kind::word) std::cout << token.text << '\n';
    });
}
