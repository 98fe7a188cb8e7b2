// Prints the tokens of the JavaScript on standard input. The rules choose the mode from the last
// token, and this program corrects it where that is not enough: a statement, and so perhaps a
// regex, follows the ) of `if (a)` and the } of a block. Only a parser could tell the } of an
// object from that of a block, so `{} / 2` is misread.

#include <iostream>
#include <iterator>
#include <string>
#include <vector>

#include "javascript.hpp"

int main() {
    using javascript::Kind;
    using javascript::Mode;

    const std::string text{std::istreambuf_iterator<char>{std::cin}, {}};
    javascript::Lexer lexer{text};
    std::vector<Mode> after_parentheses;  // for each that is open
    Kind last = Kind::error;
    for (const javascript::Token token : lexer) {
        std::cout << javascript::name(token.kind) << ' ' << token.text << '\n';
        if (token.kind == Kind::error || token.kind == Kind::unclosed) return 1;
        if (token.kind == Kind::open) {
            after_parentheses.push_back(last == Kind::control ? Mode::initial
                                                              : Mode::after_operand);
        } else if (token.kind == Kind::close && !after_parentheses.empty()) {
            lexer.set_mode(after_parentheses.back());
            after_parentheses.pop_back();
        } else if (token.kind == Kind::close_brace && lexer.mode() != Mode::template_) {
            lexer.set_mode(Mode::initial);
        }
        last = token.kind;
    }
}
