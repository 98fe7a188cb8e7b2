// Colours standard input for a terminal, by a rule file that is read at run time.
//
//     example_highlight examples/json/json.rules < examples/json/sample.json

#include <fstream>
#include <iostream>
#include <iterator>
#include <nerode/nerode.hpp>
#include <string>

namespace {

std::string read_all(std::istream& in) {
    return {std::istreambuf_iterator<char>{in}, {}};
}

/// Errors are red, and the other kinds take turns at five colours.
unsigned colour_of(const nerode::Scanner& scanner, nerode::Kind kind) {
    return kind == scanner.error_kind() ? 31 : 32 + static_cast<unsigned>(kind) % 5;
}

void highlight(const nerode::Scanner& scanner, std::string_view text) {
    std::size_t shown = 0;
    for (const nerode::Token token : nerode::Lexer{scanner, text}) {
        std::cout << text.substr(shown, token.offset - shown)  // what a rule has skipped
                  << "\x1b[" << colour_of(scanner, token.kind) << 'm' << token.text << "\x1b[0m";
        shown = token.offset + token.text.size();
    }
    std::cout << text.substr(shown);
}

}  // namespace

int main(int argc, char** argv) {
    std::ifstream file{argc == 2 ? argv[1] : "", std::ios::binary};
    if (!file) {
        std::cerr << "usage: example_highlight FILE.rules < TEXT\n";
        return 2;
    }
    try {
        highlight(nerode::Scanner{nerode::parse_rules(nerode::Input{read_all(file), argv[1]})},
                  read_all(std::cin));
    } catch (const nerode::Error& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
