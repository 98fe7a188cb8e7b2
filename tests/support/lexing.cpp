#include "support/lexing.hpp"

#include <fstream>
#include <ostream>
#include <sstream>
#include <stdexcept>

#include "nerode/engine/feeder.hpp"
#include "nerode/engine/search.hpp"
#include "nerode/engine/tokenizer.hpp"
#include "nerode/text/quote.hpp"

namespace nerode::test {
namespace {

struct Collector {
    const Lexicon& lexicon;
    Tokens tokens{};

    void operator()(engine::Token<KindId> token) {
        const bool is_error = index(token.kind) == lexicon.kinds.size();
        tokens.push_back({is_error ? "error" : lexicon.kinds[token.kind], std::string{token.text},
                          token.offset});
    }
};

template <class Run>
Tokens collect(const CompiledLexer& lexer, std::string_view text, Run run) {
    const std::vector<char> exact(text.begin(), text.end());
    Collector collector{lexer.lexicon};
    with_tables(lexer.tables, [&](const auto& table) {
        run(table, {exact.data(), exact.size()}, collector);
    });
    return collector.tokens;
}

template <class Feeder>
void feed_all(Feeder& feeder, std::string_view text, const PieceSize& size, Collector& collector) {
    while (!text.empty()) {
        const std::string piece{text.substr(0, size())};
        feeder.feed(piece, drain_to(collector));
        text.remove_prefix(piece.size());
    }
    feeder.finish(drain_to(collector));
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const NamedToken& token) {
    return out << token.kind << ':' << quote(token.text) << '@' << token.offset;
}

RuleSet rules_of(std::string rule_file) {
    return parse_rules(decode_source("test.rules", std::move(rule_file)));
}

RuleSet regex_rules(const std::vector<std::string>& regexes, const PatternOptions& options) {
    std::vector<Origin> origins;
    origins.reserve(regexes.size());
    for (const std::string& regex : regexes) origins.push_back(regex_origin(regex));
    return parse_regexes(origins, options);
}

CompiledLexer lexer_of(std::string rule_file) {
    return Pipeline{}.compile(rules_of(std::move(rule_file)));
}

CompiledLexer regex_lexer(const std::string& regex, const PatternOptions& options) {
    return Pipeline{}.compile(regex_rules({regex}, options));
}

std::string project_file(const std::string& path) {
    const std::ifstream file{NERODE_SOURCE_DIR "/" + path, std::ios::binary};
    if (!file) throw std::runtime_error{"cannot read " + path};
    std::ostringstream text;
    text << file.rdbuf();
    return text.str();
}

std::vector<engine::Kernels> all_kernels() {
    using enum engine::Kernels;
    std::vector all{portable, vector, avx512};
    std::erase_if(all, [](engine::Kernels kernels) { return kernels > engine::best_kernels(); });
    return all;
}

engine::Tuning plain_loop() {
    return {.kernels = engine::Kernels::portable, .shortest_block = SIZE_MAX};
}

Tokens scan(const CompiledLexer& lexer, std::string_view text, const engine::Tuning& tuning) {
    return collect(
        lexer, text,
        [&]<class Table>(const Table& table, std::string_view exact, Collector& collector) {
            engine::Tokenizer{table, engine::Window::whole(exact), tuning}.template drain<KindId>(
                collector);
        });
}

Tokens scan_by_next(const CompiledLexer& lexer, std::string_view text,
                    const engine::Tuning& tuning) {
    return collect(
        lexer, text,
        [&]<class Table>(const Table& table, std::string_view exact, Collector& collector) {
            engine::Tokenizer scanner{table, engine::Window::whole(exact), tuning};
            while (const auto token = scanner.template next<KindId>()) collector(*token);
        });
}

Tokens find_all(const CompiledLexer& lexer, std::string_view text) {
    return collect(
        lexer, text,
        [&]<class Table>(const Table& table, std::string_view exact, Collector& collector) {
            engine::Finder finder{table, engine::Window::whole(exact)};
            drain_to(collector)(finder);
        });
}

bool matches(const CompiledLexer& lexer, std::string_view text) {
    return with_tables(lexer.tables,
                       [&](const auto& table) { return engine::matches_whole(table, text); });
}

Tokens scan_in_pieces(const CompiledLexer& lexer, std::string_view text, const PieceSize& size,
                      const engine::Tuning& tuning) {
    return collect(
        lexer, text,
        [&]<class Table>(const Table& table, std::string_view exact, Collector& collector) {
            engine::Feeder<engine::Tokenizer<Table>> feeder{table, tuning};
            feed_all(feeder, exact, size, collector);
        });
}

Tokens find_in_pieces(const CompiledLexer& lexer, std::string_view text, const PieceSize& size) {
    return collect(
        lexer, text,
        [&]<class Table>(const Table& table, std::string_view exact, Collector& collector) {
            engine::Feeder<engine::Finder<Table>> feeder{table};
            feed_all(feeder, exact, size, collector);
        });
}

std::string summary(const Tokens& tokens) {
    std::string text;
    for (const NamedToken& token : tokens) {
        text += (text.empty() ? "" : " ") + token.kind + ':' + token.text;
    }
    return text;
}

Error error_of(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        return error;
    }
    throw std::logic_error{"no error was thrown"};
}

}  // namespace nerode::test
