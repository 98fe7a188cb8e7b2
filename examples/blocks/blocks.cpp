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

class Tokenizer {
public:
    explicit Tokenizer(std::string_view text) : text_{text} {}

    void take(const blocks::Token& token) {
        switch (token.kind) {
            case Kind::error: throw std::runtime_error{"unexpected " + std::string{token.text}};
            case Kind::COMMENT: return print("COMMENT", token.text);
            case Kind::NEWLINE: return end_line(token);
            case Kind::ENDMARKER:
                if (line_start_ < token.offset) end_line(token);
                indentation_.follow("");
                return print("ENDMARKER");
            default: return take_code(token);
        }
    }

private:
    void end_line(const blocks::Token& token) {
        print(is_in_statement_ && brackets_ == 0 ? "NEWLINE" : "NL", token.text);
        is_in_statement_ = brackets_ > 0;
        line_start_ = token.offset + token.text.size();
    }

    void take_code(const blocks::Token& token) {
        if (!is_in_statement_) indentation_.follow(text_.substr(line_start_));
        is_in_statement_ = true;
        const bool is_bracket = token.kind == Kind::open || token.kind == Kind::close;
        if (is_bracket) brackets_ += token.kind == Kind::open ? 1 : -1;
        print(is_bracket ? "OP" : blocks::name(token.kind), token.text);
    }

    std::string_view text_;
    Indentation indentation_;
    std::size_t line_start_ = 0;
    int brackets_ = 0;
    bool is_in_statement_ = false;
};

}  // namespace

int main() {
    const std::string text{std::istreambuf_iterator<char>{std::cin}, {}};
    blocks::Lexer lexer{text};
    try {
        Tokenizer tokenizer{text};
        for (const blocks::Token token : lexer) tokenizer.take(token);
    } catch (const std::runtime_error& error) {
        std::cerr << "line " << blocks::Lines{text}.at(lexer.position()).line << ": "
                  << error.what() << '\n';
        return 1;
    }
}
