#include "nerode/text/json.hpp"

#include <fmt/format.h>

#include "nerode/text/quote.hpp"
#include "nerode/text/utf8.hpp"

namespace nerode {

std::string json_string(std::string_view text) {
    std::string json = "\"";
    while (!text.empty()) {
        const auto [character, length] =
            decode_utf8(text).value_or(Decoded{replacement_character, 1});
        text.remove_prefix(length);
        if (character == '"' || character == '\\') json += '\\';
        if (character >= ' ' && character <= '~') {
            json += static_cast<char>(character);
        } else if (character == '\n' || character == '\r' || character == '\t') {
            json += escape_character(character);
        } else if (is_visible(character) || character > 0xFFFF) {
            json += encode_utf8(character);
        } else {
            json += fmt::format("\\u{:04x}", static_cast<unsigned>(character));
        }
    }
    return json + '"';
}

}  // namespace nerode
