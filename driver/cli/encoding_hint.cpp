#include "encoding_hint.hpp"

#include <utility>

#include "files.hpp"
#include "messages.hpp"
#include "nerode/text/encoding.hpp"
#include "nerode/text/quote.hpp"

namespace nerode::cli {

void EncodingHint::look_at(std::string_view piece) {
    if (std::exchange(has_looked_, true)) return;
    const Place file{display_name(path_), 0, 0, {}, {}};
    constexpr std::size_t shortest_sample = 8;  // a few bytes of anything may look like UTF-16
    const auto wide = wide_encoding_of(piece.substr(0, piece.size() - piece.size() % 2));
    if (wide && (piece.starts_with(wide->mark) || piece.size() >= shortest_sample)) {
        const std::size_t bits = 8 * wide->width;
        report({Severity::note,
                fmt::format("the text looks like UTF-{}, but is read as it is", bits), file,
                fmt::format("convert it: iconv -f UTF-{} -t UTF-8", bits)});
    } else if (piece.starts_with(utf8_mark)) {
        const auto first = Lexer{scanner_, piece}.next();
        if (!first || first->offset > 0 || first->kind != scanner_.error_kind()) return;
        report({Severity::note, "the text starts with a byte-order mark, which no rule takes", file,
                "save it without one, or add the rule: mark = \"\\u{FEFF}\" -> skip"});
    }
}

Diagnostic invalid_byte_note(std::string_view byte, Place place) {
    return {Severity::note, fmt::format("the byte {} is not UTF-8", quote(byte)), std::move(place),
            "convert the text, as with iconv -f latin1 -t UTF-8; or let . and [^...] take such "
            "bytes, with 'option lenient' or --lenient"};
}

}  // namespace nerode::cli
