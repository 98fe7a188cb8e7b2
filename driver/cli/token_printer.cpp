#include "token_printer.hpp"

#include <optional>
#include <utility>

#include "encoding_hint.hpp"
#include "files.hpp"
#include "messages.hpp"
#include "nerode/text/json.hpp"
#include "nerode/text/quote.hpp"
#include "nerode/text/utf8.hpp"

namespace nerode::cli {
namespace {

std::vector<std::string> printed_names(const Arguments& arguments, const Scanner& scanner) {
    std::vector<std::string> names;
    for (std::uint32_t kind = 0; Kind{kind} <= scanner.error_kind(); ++kind) {
        names.push_back((arguments.json ? json_string : printable)(scanner.name(Kind{kind})));
    }
    return names;
}

/// The member `"parts"` with a comma before it, or "" if no group took part.
std::string json_parts(const Parts& parts) {
    std::string members;
    for (const std::string& name : parts.names()) {
        const auto part = parts[name];
        if (!part) continue;
        members += (members.empty() ? "" : ",") + json_string(name) + ':' + json_string(*part);
    }
    return members.empty() ? "" : ",\"parts\":{" + members + '}';
}

class TokenPrinter {
public:
    TokenPrinter(const Arguments& arguments, const Scanner& scanner, const StreamOptions& options)
        : arguments_{arguments}, scanner_{scanner}, stream_{scanner, options} {}

    /// Each line starts with `prefix`.
    Tally print_file(const std::string& path, std::string prefix) {
        prefix_ = std::move(prefix);
        first_error_.place.file = display_name(path);
        tally_ = {};
        EncodingHint hint{scanner_, path};
        const auto on_token = [&](const Token& token) {
            ++tally_.tokens;
            if (token.kind == error_kind_) note_error(token);
            if (!arguments_.count) print(token);
        };
        read_pieces(path, [&](std::string_view piece) {
            hint.look_at(piece);
            stream_.feed(piece, on_token);
            out_.flush();
        });
        stream_.finish(on_token);
        conclude();
        return tally_;
    }

private:
    void note_error(const Token& token) {
        if (!first_invalid_byte_ && scanner_.reads_utf8() && !decode_utf8(token.text)) {
            const auto [line, column] = stream_.location(token);
            first_invalid_byte_ =
                invalid_byte_note(token.text, {first_error_.place.file, line, column, {}, {}});
        }
        if (tally_.errors++ > 0) return;
        const auto [line, column] = stream_.location(token);
        first_error_.message = "no rule takes " + quote(token.text);
        first_error_.place.line = line;
        first_error_.place.column = column;
    }

    void print(const Token& token) {
        const auto [line, column] = stream_.location(token);
        const std::string& kind = names_[static_cast<std::size_t>(token.kind)];
        if (arguments_.json) {
            out_.print(
                "{{{}\"kind\":{},\"start\":{},\"end\":{},\"line\":{},\"column\":{},\"text\":{}{}}}"
                "\n",
                prefix_, kind, token.offset, token.offset + token.text.size(), line, column,
                json_string(token.text), json_parts(scanner_.parts(token)));
        } else {
            out_.print("{}{}:{}\t{}\t{}\n", prefix_, line, column, kind, quote(token.text));
        }
    }

    void conclude() {
        if (arguments_.count && arguments_.json) {
            out_.print("{{{}\"count\":{}}}\n", prefix_, tally_.tokens);
        }
        if (arguments_.count && !arguments_.json) out_.print("{}{}\n", prefix_, tally_.tokens);
        out_.flush();
        if (tally_.errors > 1) {
            first_error_.message += fmt::format(", the first of {} such places", tally_.errors);
        }
        if (tally_.errors > 0) report(first_error_);
        if (first_invalid_byte_) report(*std::exchange(first_invalid_byte_, std::nullopt));
        if (const auto unclosed = stream_.unclosed_mode()) warn_of(*unclosed);
    }

    void warn_of(const UnclosedMode& unclosed) const {
        Diagnostic warning{Severity::warning,
                           fmt::format("the input ends inside the mode {}, which was entered here",
                                       cite(scanner_.name(unclosed.mode))),
                           Place{},
                           "a rule such as `unclosed = end` in that mode gives a token for this"};
        warning.place.file = first_error_.place.file;
        warning.place.line = unclosed.location.line;
        warning.place.column = unclosed.location.column;
        warn(arguments_, {&warning, 1});
    }

    const Arguments& arguments_;
    const Scanner& scanner_;
    Stream stream_;
    Kind error_kind_ = scanner_.error_kind();
    std::vector<std::string> names_ = printed_names(arguments_, scanner_);
    Printer out_;

    std::string prefix_;
    Tally tally_;
    Diagnostic first_error_;
    std::optional<Diagnostic> first_invalid_byte_;
};

std::string prefix_for(const Arguments& arguments, const std::string& path) {
    if (arguments.json) return fmt::format("\"file\":{},", json_string(display_name(path)));
    return printable(display_name(path)) + ':';
}

}  // namespace

Tally print_tokens(const Arguments& arguments, const Scanner& scanner, StreamOptions options,
                   const std::vector<std::string>& paths) {
    options.count_lines = !(options.search && arguments.count);  // a search has no errors to place
    TokenPrinter printer{arguments, scanner, options};
    Tally total;
    for (const std::string& path : paths) {
        const Tally tally =
            printer.print_file(path, paths.size() > 1 ? prefix_for(arguments, path) : "");
        total = {total.tokens + tally.tokens, total.errors + tally.errors};
    }
    return total;
}

}  // namespace nerode::cli
