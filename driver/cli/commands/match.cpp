// `nerode match` prints the lines that match as a whole.

#include "commands.hpp"
#include "encoding_hint.hpp"
#include "files.hpp"
#include "nerode/text/quote.hpp"
#include "sources.hpp"

namespace nerode::cli {
namespace {

/// A regex matches the same whole lines, whichever match it would prefer.
Scanner load_matcher(Arguments arguments, const std::vector<Operand>& source) {
    arguments.options.allow.emplace_back("lazy-quantifier");
    arguments.options.first_match = false;
    return load_scanner(arguments, source);
}

/// Passes on each line without its `\n`.
template <class OnLine>
void read_lines(const std::string& path, EncodingHint hint, Printer& out, OnLine on_line) {
    std::string unfinished;
    read_pieces(path, [&](std::string_view piece) {
        hint.look_at(piece);
        for (std::size_t end = piece.find('\n'); end != piece.npos; end = piece.find('\n')) {
            on_line(unfinished.empty() ? piece.substr(0, end)
                                       : unfinished.append(piece.substr(0, end)));
            unfinished.clear();
            piece.remove_prefix(end + 1);
        }
        unfinished += piece;
        out.flush();
    });
    if (!unfinished.empty()) on_line(unfinished);
}

}  // namespace

Answer match(const Arguments& arguments) {
    const auto [source, texts] = source_and_texts(arguments);
    const Scanner scanner = load_matcher(arguments, source);
    Printer out;
    bool has_lines = false;
    for (const std::string& path : texts) {
        const std::string prefix = texts.size() > 1 ? printable(display_name(path)) + ':' : "";
        std::size_t count = 0;
        read_lines(path, {scanner, path}, out, [&](std::string_view line) {
            const std::string_view text =
                line.substr(0, line.size() - (line.ends_with('\r') ? 1 : 0));
            if (scanner.accepts(text) == arguments.invert) return;
            ++count;
            if (!arguments.count) out.print("{}{}\n", prefix, line);
        });
        if (arguments.count) out.print("{}{}\n", prefix, count);
        out.flush();
        has_lines = has_lines || count > 0;
    }
    return has_lines ? Answer::yes : Answer::no;
}

}  // namespace nerode::cli
