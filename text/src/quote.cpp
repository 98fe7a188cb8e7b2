#include "nerode/text/quote.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "nerode/text/utf8.hpp"

namespace nerode {
namespace {

std::string with_escapes(std::string_view text, std::string_view also_escaped) {
    std::string result;
    while (!text.empty()) {
        const auto decoded = decode_utf8(text);
        const std::size_t length = decoded ? decoded->length : 1;
        if (!decoded) {
            result += fmt::format("\\x{:02x}", static_cast<unsigned char>(text[0]));
        } else if (!is_visible(decoded->character)) {
            result += escape_character(decoded->character);
        } else {
            if (also_escaped.find(text[0]) != std::string_view::npos) result += '\\';
            result += text.substr(0, length);
        }
        text.remove_prefix(length);
    }
    return result;
}

}  // namespace

bool is_visible(char32_t character) {
    struct Hidden {
        char32_t first;
        char32_t last;
    };
    // Controls, odd spaces, format characters, private use, and planes with next to nothing in
    // them.
    constexpr std::array<Hidden, 13> hidden{{{0x00, 0x1F},
                                             {0x7F, 0xA0},
                                             {0xAD, 0xAD},
                                             {0x61C, 0x61C},
                                             {0x180E, 0x180E},
                                             {0x2000, 0x200F},
                                             {0x2028, 0x202F},
                                             {0x205F, 0x206F},
                                             {0x3000, 0x3000},
                                             {0xD7FC, 0xF8FF},
                                             {0xFEFF, 0xFEFF},
                                             {0xFFFE, 0xFFFF},
                                             {0x34000, 0x10FFFF}}};
    const auto* range = std::ranges::lower_bound(hidden, character, {}, &Hidden::last);
    return range != hidden.end() && character < range->first;
}

std::string escape_character(char32_t character) {
    const auto code = static_cast<std::uint32_t>(character);
    switch (character) {
        case '\n': return "\\n";
        case '\r': return "\\r";
        case '\t': return "\\t";
        default:
            return code < 0x80 ? fmt::format("\\x{:02x}", code) : fmt::format("\\u{{{:x}}}", code);
    }
}

std::string printable(std::string_view text) {
    return with_escapes(text, "");
}

std::string quote(std::string_view text) {
    return '"' + with_escapes(text, "\"\\") + '"';
}

}  // namespace nerode
