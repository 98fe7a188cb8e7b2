// Uses one set of compiled objects from many threads, and compiles more there.

#include <future>
#include <iostream>
#include <nerode/nerode.hpp>
#include <string>
#include <vector>

namespace {

struct Shared {
    nerode::Rules rules = nerode::parse_rules("word = /\\pL+/\nspace = \" \" -> skip");
    nerode::Automaton nfa = nerode::to_nfa(rules);
    nerode::Scanner scanner{rules};
    nerode::Regex number{R"(\d+(\.\d+)?)"};
};

std::size_t use(const Shared& shared, const std::string& text) {
    std::size_t count = 0;
    const auto on_token = [&](nerode::Token /*token*/) { ++count; };
    shared.scanner.scan(text, on_token);
    for (const nerode::Token token : nerode::Lexer{shared.scanner, text}) on_token(token);
    nerode::Stream stream{shared.scanner};
    stream.feed(text, on_token);
    stream.finish(on_token);
    count += shared.number.find_all(text).size() + (shared.number.matches("3.14") ? 1 : 0);

    const nerode::Scanner own{nerode::minimize(shared.nfa)};
    own.scan(text, on_token);
    const bool is_made =
        nerode::Regex{"(?i)[[:alpha:]]\\b"}.matches("A") && !nerode::emit(own).empty();
    return is_made && !nerode::review(shared.rules).empty() ? count : 0;
}

}  // namespace

int main() {
    const Shared shared;
    std::string text;
    for (int i = 0; i < 50000; ++i) text += "café 7 ";

    std::vector<std::future<std::size_t>> counts(8);
    for (auto& count : counts) {
        count = std::async(std::launch::async, [&] { return use(shared, text); });
    }
    for (auto& count : counts) {
        if (count.get() != 4 * 100000 + 50000 + 1) return 1;
    }
    std::cout << "agreed";
}
