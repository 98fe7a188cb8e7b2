// Uses every name that the generated code of release 0.1.0 documents.

#include <iostream>
#include <iterator>
#include <optional>
#include <string_view>
#include <type_traits>
#include <vector>

#include "my/script.hpp"

namespace script = my::script;

static_assert(static_cast<int>(script::Kind::space) == 0);
static_assert(static_cast<int>(script::Kind::error) == 17);
static_assert(static_cast<int>(script::Mode::initial) == 0);
static_assert(static_cast<int>(script::Mode::comment) == 2);
static_assert(script::name(script::Kind::if_) == "if");
static_assert(script::name(script::Mode::string) == "string");
static_assert(script::matches("1_000.5") && !script::matches("1 ") && !script::matches(""));
static_assert(std::is_same_v<decltype(script::Token::text), std::string_view>);

namespace {

void print(script::Token token) {
    const auto [kind, text, offset] = token;
    std::cout << ' ' << script::name(kind) << ':' << text << '@' << offset;
}

void steer(std::string_view text) {
    script::Lexer lexer{text};
    print(*lexer.next());
    script::Lexer copy = lexer;
    lexer.set_mode(script::Mode::string);
    std::cout << ' ' << script::name(lexer.mode());
    while (const std::optional<script::Token> token = lexer.next()) print(*token);
    lexer = copy;
    const std::vector<script::Token> rest(lexer.begin(), lexer.end());
    std::cout << ' ' << rest.size();
}

}  // namespace

int main() {
    constexpr std::string_view text = "let é = \"a${1}\" /* /* */ */ ?";
    std::cout << "lexer";
    for (const script::Token token : script::Lexer{text}) print(token);
    std::cout << "\nscan";
    script::scan(text, print);

    std::cout << "\nstream";
    script::Stream stream;
    for (const char byte : text) stream.feed({&byte, 1}, print);
    stream.finish(print);
    stream.feed("fn", print);
    stream.finish(print);

    std::cout << "\nsteered";
    steer("if a b\" c");
    std::cout << "\nfind";
    print(script::find("?? 12 x").value());
    print(script::find("?? 12 x", 5).value());
    print(script::Token{script::Kind::error, "made", 7});

    const script::Lines lines{"a\néb"};
    const auto [line, column] = lines.at(4);
    const script::Location first = lines.at(0);
    std::cout << "\nlines " << line << ':' << column << ' ' << first.line << ':' << first.column
              << '\n';
}
