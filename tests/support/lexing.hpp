// Compiling and running rules in a line of a test.
#pragma once

#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "nerode/driver/pipeline.hpp"
#include "nerode/engine/tuning.hpp"

namespace nerode::test {

struct NamedToken {
    std::string kind;
    std::string text;
    std::size_t offset = 0;
    bool operator==(const NamedToken&) const = default;
};
std::ostream& operator<<(std::ostream& out, const NamedToken& token);

using Tokens = std::vector<NamedToken>;

[[nodiscard]] RuleSet rules_of(std::string rule_file);
[[nodiscard]] RuleSet regex_rules(const std::vector<std::string>& regexes,
                                  const PatternOptions& options = {});
[[nodiscard]] CompiledLexer lexer_of(std::string rule_file);
[[nodiscard]] CompiledLexer regex_lexer(const std::string& regex,
                                        const PatternOptions& options = {});

/// A file of the repository.
[[nodiscard]] std::string project_file(const std::string& path);

/// Those that this processor can run.
[[nodiscard]] std::vector<engine::Kernels> all_kernels();

/// Takes every token with the plain loop, and with no vector code.
[[nodiscard]] engine::Tuning plain_loop();

// These copy the text to a buffer of its exact size, so that a sanitizer sees a read outside it.
[[nodiscard]] Tokens scan(const CompiledLexer& lexer, std::string_view text,
                          const engine::Tuning& tuning = {});
[[nodiscard]] Tokens scan_by_next(const CompiledLexer& lexer, std::string_view text,
                                  const engine::Tuning& tuning = {});
[[nodiscard]] Tokens find_all(const CompiledLexer& lexer, std::string_view text);
[[nodiscard]] bool matches(const CompiledLexer& lexer, std::string_view text);

/// What takes all the tokens that a `Tokenizer` or a `Finder` can give.
[[nodiscard]] auto drain_to(auto& on_token) {
    return [&on_token](auto& reader) {
        while (const auto token = reader.template next<KindId>()) on_token(*token);
    };
}

using PieceSize = std::function<std::size_t()>;
[[nodiscard]] Tokens scan_in_pieces(const CompiledLexer& lexer, std::string_view text,
                                    const PieceSize& size, const engine::Tuning& tuning = {});
[[nodiscard]] Tokens find_in_pieces(const CompiledLexer& lexer, std::string_view text,
                                    const PieceSize& size);

/// `kind:text` for each token, joined by spaces.
[[nodiscard]] std::string summary(const Tokens& tokens);

/// What `work` throws. Fails the test if it throws nothing.
[[nodiscard]] Error error_of(const std::function<void()>& work);

[[nodiscard]] inline bool has(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

}  // namespace nerode::test
