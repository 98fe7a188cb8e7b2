// Counts the steps of the engine, where other lexers turn quadratic.

#include "nerode/engine/feeder.hpp"
#include "nerode/engine/search.hpp"
#include "nerode/engine/tokenizer.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"
#include "support/random.hpp"

namespace nerode::test {
namespace {

struct CountingTable : engine::Tables<std::uint16_t> {
    std::size_t* steps;

    [[nodiscard]] std::size_t step(std::size_t row, char byte) const {
        ++*steps;
        return Tables::step(row, byte);
    }
    [[nodiscard]] auto mover() const {
        return [this](std::size_t row, std::size_t byte) {
            return step(row, static_cast<char>(byte));
        };
    }
};

using Use = void (*)(const CountingTable&, std::string_view);

// Vector code would skip bytes without counting them.
constexpr auto portable = engine::Kernels::portable;
constexpr auto drop = [](engine::Token<KindId> /*token*/) {};

void by_scanning(const CountingTable& table, std::string_view text) {
    engine::Tokenizer{table, engine::Window::whole(text), {portable}}.drain<KindId>(drop);
}

void by_finding(const CountingTable& table, std::string_view text) {
    engine::Finder finder{table, engine::Window::whole(text), 0, portable};
    drain_to(drop)(finder);
}

void by_streaming(const CountingTable& table, std::string_view text) {
    engine::Feeder<engine::Tokenizer<CountingTable>> feeder{table, engine::Tuning{portable}};
    for (std::size_t at = 0; at < text.size(); at += 20) {
        feeder.feed(text.substr(at, 20), drain_to(drop));
    }
    feeder.finish(drain_to(drop));
}

/// As a parser that tries each token twice.
void by_backtracking(const CountingTable& table, std::string_view text) {
    engine::Tokenizer tokenizer{table, engine::Window::whole(text), {portable}};
    do {
        const engine::Place here = tokenizer.place();
        tokenizer.next<KindId>();
        tokenizer.reset(here);
    } while (tokenizer.next<KindId>());
}

std::size_t steps_of(Use use, const CompiledLexer& lexer, std::string_view text) {
    std::size_t steps = 0;
    use({TableView{lexer.tables, std::get<0>(lexer.tables.arrays)}.tables(), &steps}, text);
    return steps;
}

std::string repeated(std::string_view unit, std::size_t size) {
    std::string text;
    while (text.size() < size) text += unit;
    return text;
}

TEST_CASE("ten times the input takes ten times the steps, whatever the rules", "[engine]") {
    struct Case {
        const char* rules;
        const char* unit;
        const char* ending;
    };
    for (const auto& [rules, unit, ending] : std::vector<Case>{
             {"x = /a*b/\ny = /a/", "a", ""},
             {"x = /a*b/", "a", ""},
             {"x = /(aaa)*b/\ny = /(aaaaa)*c/\nz = /a/", "a", ""},
             {"comment = /\\/\\*(?~\\*\\/)\\*\\//\nsign = /[\\/* ]/", "/* ", ""},
             {"x = /a(?=a*b)/", "a", "b"},
             {"x = /(a|a*c)(?=[ac]*b)/", "a", "b"},
             {"x = /a(?=(aa)*b)/\ny = /a(?=a(aa)*bb)/", "a", "bb"},
             {"x = /(a|aa)(?=(a{7})*)/", "a", ""},
             {"x = /(a|aa)(?=(aaa)*b)/\ny = /a/", "a", "b"},
             {"x = /(a|b|[ab]*b)(?=c|[ab]*d)/", "ab", "d"},
             {"x = /(a|[ab]*b)(?=b[ab]*d)/\ny = /b/", "ab", "d"},
             {"x = /a*b/\ny = /a/ -> push(m)\nmode m\nx = /a*c/\ny = /a/ -> pop", "a", ""},
             {"string = /\"[^\"]*\"/", "a", "\""},
         }) {
        const CompiledLexer lexer = lexer_of(rules);
        for (const Use use : {by_scanning, by_finding, by_streaming, by_backtracking}) {
            const std::size_t few = steps_of(use, lexer, '"' + repeated(unit, 2000) + ending);
            INFO(rules);
            CHECK(few >= 2000);
            CHECK(steps_of(use, lexer, '"' + repeated(unit, 20000) + ending) <= 11 * few);
        }
    }
}

TEST_CASE("back-up with a run in every state takes at most input times states steps", "[engine]") {
    const CompiledLexer lexer =
        lexer_of("e = /(a{3})*e/\nb = /(a{7})*b/\nc = /(a{11})*c/\nd = /(a{13})*d/\na = /a/");
    const std::string text(10000, 'a');
    for (const Use use : {by_scanning, by_finding, by_streaming}) {
        CHECK(steps_of(use, lexer, text) <= text.size() * 3 * 7 * 11 * 13);
    }
}

TEST_CASE("back-up keeps within its bound on input far longer than there are states", "[engine]") {
    const CompiledLexer lexer = lexer_of("b = /(a{7})*b/\nc = /(a{11})*c/\na = /a/");
    const std::string text(30000, 'a');
    for (const Use use : {by_scanning, by_finding}) {
        CHECK(steps_of(use, lexer, text) <= text.size() * (2 * 77 + 64));
    }
}

TEST_CASE("trailing context costs nothing for rows that are not reached", "[engine]") {
    const std::string rules = "key = /[a-z]+(?=[^\\n]*:)/\nother = /[ :\\n]/\n";
    std::string unused = "mode unused\n";
    Random random{13};
    for (int i = 0; i < 300; ++i) {
        unused += "k = \"" + random.text({"a", "b", "c", "d"}, 9) + "\"\n";
    }
    const std::string text = repeated(repeated("some words ", 300) + ":\n", 20000);
    for (const Use use : {by_scanning, by_finding, by_streaming}) {
        CHECK(steps_of(use, lexer_of(rules + unused), text) ==
              steps_of(use, lexer_of(rules), text));
    }
}

TEST_CASE("a long tail with many different ends is not read again for each of them", "[engine]") {
    const std::string text(20000, 'a');
    CHECK(steps_of(by_scanning, lexer_of("x = /a(?=(a{100})*)/"), text) <= 150 * text.size());
}

}  // namespace
}  // namespace nerode::test
