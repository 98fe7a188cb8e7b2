// Works out the sum on each line of standard input, by recursive descent.

#include <cstdlib>
#include <iostream>
#include <optional>
#include <stdexcept>
#include <string>

#include <utility>
#include "calc.hpp"

namespace {

using calc::Kind;

class Parser {
public:
    explicit Parser(std::string_view line) : lexer_{line}, token_{lexer_.next()} {}

    double whole_line() {
        const double value = sum();
        if (token_) fail();
        return value;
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
        if (const auto number = take(Kind::number)) {
            return std::strtod(std::string{number->text}.c_str(), nullptr);
        }
        if (!take(Kind::open)) fail();
        const double value = sum();
        if (!take(Kind::close)) fail();
        return value;
    }

    std::optional<calc::Token> take(Kind kind) {
        if (!token_ || token_->kind != kind) return std::nullopt;
        return std::exchange(token_, lexer_.next());
    }

    [[noreturn]] void fail() const {
        throw std::runtime_error{"unexpected " +
                                 std::string{token_ ? token_->text : "end of line"}};
    }

    calc::Lexer lexer_;
    std::optional<calc::Token> token_;
};

}  // namespace

int main() {
    int status = 0;
    for (std::string line; std::getline(std::cin, line);) {
        try {
            if (!line.empty()) std::cout << Parser{line}.whole_line() << '\n';
        } catch (const std::runtime_error& error) {
            std::cerr << error.what() << '\n';
            status = 1;
        }
    }
    return status;
}
