// From the bytes of a file, however it was saved, to UTF-8 with `\n` line ends.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <optional>

#include "nerode/automata/range_set.hpp"
#include "nerode/frontend/source.hpp"
#include "nerode/text/encoding.hpp"
#include "nerode/text/utf8.hpp"

namespace nerode {
namespace {

std::string to_utf8(const std::string& name, std::string_view bytes, const Encoding& encoding) {
    const RangeSet characters = all_characters();
    std::string text;
    const auto broken = [&] {
        const Source so_far{name, text};
        return so_far.error(
            so_far.text().substr(text.size()),
            fmt::format("the file is UTF-{}, but is broken here", 8 * encoding.width),
            "save it again, as UTF-8");
    };
    for (std::size_t at = 0; at < bytes.size(); at += encoding.width) {
        if (bytes.size() - at < encoding.width) throw broken();
        char32_t character = unit_at(bytes, at, encoding);
        if (encoding.width == 2 && character >> 10U == 0x36 && bytes.size() - at >= 4) {
            at += 2;
            const char32_t low = unit_at(bytes, at, encoding);
            if (low >> 10U != 0x37) throw broken();
            character = 0x10000 + ((character & 0x3FFU) << 10U) + (low & 0x3FFU);
        }
        if (!characters.contains(character)) throw broken();
        text += encode_utf8(character);
    }
    return text;
}

/// A run of CRs before an LF is one line end: it is what converting a file twice leaves.
void unify_line_ends(std::string& text) {
    std::size_t kept = text.find('\r');
    if (kept == std::string::npos) return;
    for (std::size_t at = kept; at < text.size();) {
        const std::size_t end = std::min(text.find_first_not_of('\r', at), text.size());
        if (end == text.size() || text[end] != '\n') {
            for (; at < end; ++at) text[kept++] = '\n';
        }
        if (end < text.size()) text[kept++] = text[end];
        at = end + 1;
    }
    text.resize(kept);
}

void require_utf8(const Source& source) {
    const std::size_t invalid = find_invalid_utf8(source.text());
    if (invalid == std::string_view::npos) return;
    const auto byte = static_cast<unsigned char>(source.text()[invalid]);
    throw source.error(source.text().substr(invalid, 1),
                       fmt::format("the file is not UTF-8: it has the byte 0x{:02X}", byte),
                       "it may be in Latin-1 or another code page; save it as UTF-8");
}

}  // namespace

SourcePtr decode_source(std::string name, std::string bytes, InvalidUtf8 invalid) {
    if (const auto encoding = wide_encoding_of(bytes)) bytes = to_utf8(name, bytes, *encoding);
    std::size_t marks = 0;
    while (std::string_view{bytes}.substr(marks).starts_with(utf8_mark)) marks += utf8_mark.size();
    bytes.erase(0, marks);
    if (bytes.ends_with('\x1A')) bytes.pop_back();  // the end-of-file mark of DOS editors
    unify_line_ends(bytes);

    auto source = std::make_shared<const Source>(std::move(name), std::move(bytes));
    if (invalid == InvalidUtf8::refuse) require_utf8(*source);
    return source;
}

}  // namespace nerode
