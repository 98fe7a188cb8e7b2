// Counts the steps of the plain loop, where other lexers turn quadratic.

#include "nerode/engine/feeder.hpp"
#include "nerode/engine/search.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"

namespace nerode::test {
namespace {

struct CountingTable : engine::Tables<std::uint16_t> {
    std::size_t* steps;

    [[nodiscard]] std::size_t step(std::size_t row, char byte) const {
        ++*steps;
        return Tables::step(row, byte);
    }
};

using Use = void (*)(const CountingTable&, std::string_view);

// Vector code would skip bytes without counting them.
constexpr auto portable = engine::Kernels::portable;
constexpr auto drop = [](engine::Token<KindId> /*token*/) {};

void by_scanning(const CountingTable& table, std::string_view text) {
    engine::Scanner{table, engine::Window::whole(text), {portable}}.drain<KindId>(drop);
}

void by_finding(const CountingTable& table, std::string_view text) {
    engine::Finder{table, engine::Window::whole(text), 0, portable}.drain<KindId>(drop);
}

void by_streaming(const CountingTable& table, std::string_view text) {
    engine::Feeder<engine::Scanner<CountingTable>> feeder{table, engine::Tuning{portable}};
    for (std::size_t at = 0; at < text.size(); at += 20) {
        feeder.feed<KindId>(text.substr(at, 20), drop);
    }
    feeder.finish<KindId>(drop);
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
             {"x = /a*b/\ny = /a/ -> push(m)\nmode m\nx = /a*c/\ny = /a/ -> pop", "a", ""},
             {"string = /\"[^\"]*\"/", "a", "\""},
         }) {
        const CompiledLexer lexer = lexer_of(rules);
        const TableView view{lexer.tables, std::get<0>(lexer.tables.arrays)};
        for (const Use use : {by_scanning, by_finding, by_streaming}) {
            std::array<std::size_t, 2> steps{};
            std::string text = "\"";
            for (std::size_t i = 0; i < 2; ++i) {
                while (text.size() < (i == 0 ? 2000 : 20000)) text += unit;
                use({view.tables(), &steps[i]}, text + ending);
            }
            INFO(rules);
            CHECK(steps[0] >= 2000);
            CHECK(steps[1] <= 11 * steps[0]);
        }
    }
}

}  // namespace
}  // namespace nerode::test
