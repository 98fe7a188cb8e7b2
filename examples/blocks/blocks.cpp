// Prints the tokens of the Python on standard input, with INDENT and DEDENT, as Python's module
// tokenize gives them. No automaton can count, so the open blocks and brackets are kept here.

#include <iostream>
#include <iterator>
#include <stdexcept>
#include <string>
#include <vector>

#include "blocks.hpp"

namespace {

using blocks::Kind;

void print(std::string_view kind, std::string_view text = "") {
    std::cout << kind << ' ' << text << '\n';
}

std::size_t width_of(std::string_view blanks) {
    std::size_t width = 0;
    for (const char blank : blanks) {
        width = blank == '\t' ? width / 8 * 8 + 8 : blank == ' ' ? width + 1 : 0;
    }
    return width;
}

class Indentation {
public:
    /// Opens or closes blocks, for a statement whose first line starts `text`.
    void follow(std::string_view text) {
        const std::string_view blanks = text.substr(0, text.find_first_not_of(" \t\f"));
        const std::size_t width = width_of(blanks);
        if (width > widths_.back()) {
            widths_.push_back(width);
            print("INDENT", blanks);
        }
        for (; width < widths_.back(); widths_.pop_back()) print("DEDENT");
        if (width != widths_.back()) throw std::runtime_error{"no outer block is indented so far"};
    }

private:
    std::vector<std::size_t> widths_{0};
};

void tokenize(std::string_view text, blocks::Lexer& lexer) {
    Indentation indentation;
    std::size_t line_start = 0;
    int brackets = 0;
    bool is_in_statement = false;
    for (const auto [kind, spelling, offset] : lexer) {
        if (kind == Kind::error) throw std::runtime_error{"unexpected " + std::string{spelling}};
        if (kind == Kind::COMMENT) {
            print("COMMENT", spelling);
        } else if (kind == Kind::NEWLINE) {
            print(is_in_statement && brackets == 0 ? "NEWLINE" : "NL", spelling);
            is_in_statement = brackets > 0;
            line_start = lexer.position();
        } else if (kind == Kind::ENDMARKER) {
            if (line_start < offset) print(is_in_statement ? "NEWLINE" : "NL");
            indentation.follow("");
            print("ENDMARKER");
        } else {
            if (!is_in_statement) indentation.follow(text.substr(line_start));
            is_in_statement = true;
            if (kind == Kind::open) ++brackets;
            if (kind == Kind::close) --brackets;
            print(kind == Kind::open || kind == Kind::close ? "OP" : blocks::name(kind), spelling);
        }
    }
}

}  // namespace

int main() {
    const std::string text{std::istreambuf_iterator<char>{std::cin}, {}};
    blocks::Lexer lexer{text};
    try {
        tokenize(text, lexer);
    } catch (const std::runtime_error& error) {
        std::cerr << "line " << blocks::Lines{text}.at(lexer.position()).line << ": "
                  << error.what() << '\n';
        return 1;
    }
}
