// `nerode match` prints the lines that match as a whole.

#include <algorithm>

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
    arguments.options.whole_texts = true;
    return load_scanner(arguments, source);
}

/// Passes on runs of whole lines. Only the last line of the file may lack its `\n`.
template <class OnLines>
void read_lines(const std::string& path, EncodingHint hint, Printer& out, OnLines on_lines) {
    std::string unfinished;
    read_pieces(path, [&](std::string_view piece) {
        hint.look_at(piece);
        if (const std::size_t first_end = piece.find('\n'); first_end != piece.npos) {
            const std::size_t last_end = piece.rfind('\n');
            on_lines(unfinished.append(piece.substr(0, first_end + 1)));
            on_lines(piece.substr(first_end + 1, last_end - first_end));
            unfinished.clear();
            piece.remove_prefix(last_end + 1);
        }
        unfinished += piece;
        out.flush();
    });
    on_lines(unfinished);
}

/// The lines of `text` that are not among `accepted`, which are views of it, in order.
std::vector<std::string_view> other_lines(std::string_view text,
                                          const std::vector<std::string_view>& accepted) {
    std::vector<std::string_view> others;
    for (auto next = accepted.begin(); !text.empty();) {
        const std::string_view line = text.substr(0, text.find('\n'));
        if (next != accepted.end() && next->data() == line.data()) {
            ++next;
        } else {
            others.push_back(line);
        }
        text.remove_prefix(std::min(line.size() + 1, text.size()));
    }
    return others;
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
        read_lines(path, {scanner, path}, out, [&](std::string_view text) {
            std::vector<std::string_view> lines = scanner.accepted_lines(text);
            if (arguments.invert) lines = other_lines(text, lines);
            count += lines.size();
            if (arguments.count) return;
            for (const std::string_view line : lines) out.print("{}{}\n", prefix, line);
        });
        if (arguments.count) out.print("{}{}\n", prefix, count);
        out.flush();
        has_lines = has_lines || count > 0;
    }
    return has_lines ? Answer::yes : Answer::no;
}

}  // namespace nerode::cli
