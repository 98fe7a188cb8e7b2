// Uses all that generated headers offer. test_generated.py makes the headers and builds this.
//
// Prints the tokens of standard input under c.rules, and exits with 1 if anything is amiss.

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <iostream>
#include <iterator>
#include <memory>
#include <string>
#include <type_traits>
#include <vector>

#include "c.hpp"
#include "json.hpp"
#include "odd.hpp"
#include "sought.hpp"

static_assert(json::matches("-1.5e3") && !json::matches("1 2") && !json::matches(""));
static_assert(static_cast<int>(json::Kind::space) == 0 && json::name(json::Kind::error) == "error");
static_assert(c::name(c::Kind::if_) == "if");
static_assert(!std::is_constructible_v<c::Lexer, std::string>, "a temporary would dangle");

namespace odd = my::odd;
static_assert(odd::name(odd::Kind::EOF_) == "EOF" && odd::name(odd::Kind::errno_) == "errno");
static_assert(odd::name(odd::Kind::if_) == "if_" && odd::name(odd::Mode::class_) == "class");

namespace {

bool is_amiss = false;

void expect(bool condition, const char* what) {
    if (!condition) std::cerr << "failed: " << what << '\n';
    is_amiss = is_amiss || !condition;
}

std::string line_for(const c::Token& token) {
    return std::string{c::name(token.kind)} + ' ' + std::to_string(token.offset) + ' ' +
           std::to_string(token.text.size()) + '\n';
}

void print_tokens(const std::string& text) {
    std::string by_loop;
    for (const c::Token token : c::Lexer{text}) by_loop += line_for(token);

    std::string by_scan;
    c::scan(text, [&](c::Token token) { by_scan += line_for(token); });
    expect(by_scan == by_loop, "scan gives the tokens of Lexer");

    c::Stream stream;
    for (const std::size_t piece : {std::size_t{7}, std::size_t{50000}}) {
        std::string by_stream;
        const auto on_token = [&](c::Token token) { by_stream += line_for(token); };
        for (std::size_t at = 0; at < text.size(); at += piece) {
            stream.feed(text.substr(at, piece), on_token);
        }
        stream.finish(on_token);
        expect(by_stream == by_loop, "Stream gives the tokens of Lexer, and can be used again");
    }
    std::cout << by_loop;
}

/// A stream that gets one byte at a time cannot use direct code for a whole token.
template <class Lexer, class Stream>
void read_short_texts(std::string_view text, const char* what) {
    const auto shown = [](const auto& token) {
        return std::to_string(static_cast<int>(token.kind)) + ':' + std::string{token.text} + ' ';
    };
    for (std::size_t size = 0; size <= text.size(); ++size) {
        std::string expected;
        const auto on_token = [&](const auto& token) { expected += shown(token); };
        Stream stream;
        for (std::size_t at = 0; at < size; ++at) stream.feed(text.substr(at, 1), on_token);
        stream.finish(on_token);

        const std::vector<char> exact(text.begin(), text.begin() + size);
        std::string found;
        Lexer lexer{std::string_view{exact.data(), size}};
        while (const auto token = lexer.peek()) {
            const auto mark = lexer.mark();
            lexer.next();
            lexer.reset(mark);
            found += shown(*lexer.next());
            expect(lexer.position() == token->offset + token->text.size(), what);
        }
        expect(found == expected, what);
    }
}

void search_with_a_filter(const std::string& text) {
    namespace engine = sought::detail::engine;
    const auto plain = engine::Finder{sought::detail::Rules::table, engine::Window::whole(text)}
                           .rest<sought::Token>();
    const std::vector<sought::Token> found = sought::find_all(text);
    const auto are_alike = [](sought::Token one, sought::Token other) {
        return one.kind == other.kind && one.offset == other.offset && one.text == other.text;
    };
    expect(std::equal(found.begin(), found.end(), plain.begin(), plain.end(), are_alike),
           "a filter loses no match");
    expect(sought::find("a /* b */")->offset == 2, "a match may end with the text");
    expect(json::find_all("?1 ? true").size() == 2, "a lexer can list its matches too");
}

void use_a_copy_of_a_lexer() {
    std::string text;
    for (int i = 0; i < 20; ++i) text += "[1, 2] ";
    auto original = std::make_unique<json::Lexer>(text);
    original->next();
    original->next();
    json::Lexer copy = *original;
    *original = json::Lexer{"null null null null null null"};
    original->next();
    original.reset();
    expect(copy.next()->kind == json::Kind::comma, "a copy goes on by itself");
    expect(std::vector<json::Token>(copy.begin(), copy.end()).size() == 97, "a lexer is a range");
}

void use_the_rest() {
    const auto found = json::find("?? 12 true", 4);
    expect(found && found->text == "2" && found->offset == 4, "find starts where it is told");
    expect(!json::find("??") && !json::find("1", 5), "find may find nothing");
    expect(json::Lines{"a\né b"}.at(5).column == 3, "columns count characters");
    expect(!json::Lexer{std::string_view{}}.next(), "empty text has no tokens");

    odd::Lexer lexer{"xyx"};
    expect(lexer.next()->text == "x", "trailing context is left unread");
    lexer.set_mode(odd::Mode::class_);
    expect(lexer.next()->text == "yx" && lexer.mode() == odd::Mode::initial, "set_mode steers");
}

void drive_a_lexer() {
    odd::Lexer lexer{"if\\x"};
    expect(lexer.peek()->text == "if" && lexer.position() == 0, "peek consumes nothing");
    const odd::Mark start = lexer.mark();
    lexer.seek(2);
    expect(lexer.next()->text == "\\" && lexer.depth() == 1, "seek goes on where it is told");
    lexer.seek(99);
    const auto last = lexer.next();
    expect(last->kind == odd::Kind::unclosed && last->offset == 4, "an end rule gives a token");
    expect(!lexer.next(), "the end comes once");
    lexer.reset(start);
    expect(lexer.depth() == 0 && lexer.push_mode(odd::Mode::class_), "reset brings the stack back");
    lexer.pop_mode();
    expect(lexer.next()->text == "if", "pop_mode undoes push_mode");
    expect(odd::Lines{"a\r\nb c\r\n"}.text(2) == "b c", "a line has no line end");

    std::string names;
    const auto note = [&](odd::Token token) { names += odd::name(token.kind); };
    odd::scan("\\", note);
    odd::Stream stream;
    stream.feed("ifif_", [&](odd::Token token) { note(token); });
    stream.push_mode(odd::Mode::class_);
    stream.finish(note);
    expect(names == "Kindunclosedifif_unclosed", "scan and a stream give the end too");
}

}  // namespace

int main() {
    const std::string text{std::istreambuf_iterator<char>{std::cin}, {}};
    print_tokens(text);
    search_with_a_filter(text);
    read_short_texts<c::Lexer, c::Stream>(
        "/* a comment of some length, ** é */ unsigned a_name_of_more_than_16_bytes_Z09=0x1p;..\\\n"
        "\"a string that goes on \\\" and on\" // and so on, to the end of a line\n1e+ iff@`{",
        "direct code reads C");
    read_short_texts<json::Lexer, json::Stream>(
        "{\"a key of twenty bytes\": [tru, -1.5e, \"é€ and sixteen more bytes\xFF\",\n  "
        "\"\\u00e9\t\"]} ",
        "direct code reads JSON");
    read_short_texts<odd::Lexer, odd::Stream>("xyy1 1if_if1*/\\abc\n1",
                                              "direct code sees contexts");
    use_a_copy_of_a_lexer();
    use_the_rest();
    drive_a_lexer();
    return is_amiss ? 1 : 0;
}
