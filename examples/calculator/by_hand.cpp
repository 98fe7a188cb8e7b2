// Works out the sum on each line of standard input, by recursive descent. The rules have an `end`
// rule, so there is always a token to peek at until that one is taken.

#include <cstdlib>
#include <iostream>
#include <iterator>
#include <string>

#include "calc.hpp"

namespace {

using calc::Kind;

struct Unexpected {
    calc::Token token;
};

class Parser {
public:
    explicit Parser(std::string_view text) : lexer_{text} {}

    void print_sums() {
        while (!take(Kind::eof)) {
            if (take(Kind::newline)) continue;
            const double value = sum();
            if (!sees(Kind::eof)) expect(Kind::newline);
            std::cout << value << '\n';
        }
    }

private:
    double sum() {
        for (double value = product();;) {
            if (take(Kind::plus)) {
                value += product();
            } else if (take(Kind::minus)) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    double product() {
        for (double value = factor();;) {
            if (take(Kind::times)) {
                value *= factor();
            } else if (take(Kind::divide)) {
                value /= factor();
            } else {
                return value;
            }
        }
    }

    double factor() {
        if (take(Kind::minus)) return -factor();
        if (take(Kind::open)) {
            const double value = sum();
            expect(Kind::close);
            return value;
        }
        return std::strtod(std::string{expect(Kind::number).text}.c_str(), nullptr);
    }

    bool sees(Kind kind) { return lexer_.peek()->kind == kind; }
    bool take(Kind kind) { return sees(kind) && lexer_.next(); }

    calc::Token expect(Kind kind) {
        if (!sees(kind)) throw Unexpected{*lexer_.peek()};
        return *lexer_.next();
    }

    calc::Lexer lexer_;
};

void report(const calc::Token& token, const calc::Lines& lines) {
    const auto [line, column] = lines.at(token.offset);
    const bool ends_line = token.kind == Kind::eof || token.kind == Kind::newline;
    std::cerr << line << ':' << column << ": unexpected "
              << (ends_line ? "end of line" : token.text) << '\n'
              << lines.text(line) << '\n'
              << std::string(column - 1, ' ') << "^\n";
}

}  // namespace

int main() {
    const std::string text{std::istreambuf_iterator<char>{std::cin}, {}};
    try {
        Parser{text}.print_sums();
    } catch (const Unexpected& error) {
        report(error.token, calc::Lines{text});
        return 1;
    }
}
