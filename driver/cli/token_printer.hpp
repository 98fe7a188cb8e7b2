#pragma once

#include <optional>
#include <string>
#include <vector>

#include "arguments.hpp"
#include "files.hpp"
#include "nerode/engine/feeder.hpp"
#include "nerode/engine/lines.hpp"
#include "nerode/engine/scanner.hpp"

namespace nerode::cli {

using Token = engine::Token<KindId>;

/// Streams files through a scanner or a finder, and prints what `scan` and `find` print.
class TokenPrinter {
public:
    TokenPrinter(const Arguments& arguments, const Lexicon& lexicon,
                 std::vector<std::string> paths);

    template <template <class> class Reader, class Table>
    void run(const Table& table) {
        for (const std::string& path : paths_) {
            engine::Feeder<Reader<Table>> feeder{table};
            const auto on_token = [&](Token token) {
                ++count_;
                if (arguments_.count && index(token.kind) != table.error_kind) return;
                advance(feeder, token.offset);
                print(token);
            };
            begin_file(path);
            read_pieces(path, [&](std::string_view piece) {
                feeder.template feed<KindId>(piece, on_token);
                advance(feeder, feeder.needed());
                out_.flush();
            });
            feeder.template finish<KindId>(on_token);
            end_file();
        }
    }

    [[nodiscard]] bool has_tokens() const { return has_tokens_; }
    [[nodiscard]] bool has_errors() const { return has_errors_; }

private:
    /// Counts lines up to `offset`, while the feeder still holds their text.
    void advance(const auto& feeder, std::size_t offset) {
        if (offset <= lines_.offset()) return;
        lines_.pass(
            feeder.held().substr(lines_.offset() - feeder.first(), offset - lines_.offset()));
    }

    void begin_file(const std::string& path);
    void print(Token token);
    void end_file();

    const Arguments& arguments_;
    std::vector<std::string> paths_;
    std::vector<std::string> kind_names_;  // as they are printed
    Printer out_;
    bool has_tokens_ = false;
    bool has_errors_ = false;

    std::string file_name_;
    std::string prefix_;  // names the file, if there are several
    engine::LineCounter lines_;
    std::size_t count_ = 0;
    std::size_t error_count_ = 0;
    std::optional<Diagnostic> first_error_;
};

}  // namespace nerode::cli
