#include "nerode/text/utf8.hpp"

namespace nerode {
namespace {

constexpr char32_t payload_mask = (1U << payload_bits) - 1;

}  // namespace

std::optional<Decoded> decode_utf8(std::string_view text) {
    if (text.empty()) return std::nullopt;
    const char32_t lead = static_cast<unsigned char>(text[0]);
    if (lead < continuation) return Decoded{lead, 1};

    std::size_t rest = utf8_forms.size() - 1;
    while (lead < utf8_forms[rest].lead) --rest;
    if (rest == 0 || text.size() <= rest) return std::nullopt;

    char32_t character = lead - utf8_forms[rest].lead;
    for (const char byte : text.substr(1, rest)) {
        const char32_t value = static_cast<unsigned char>(byte);
        if ((value & ~payload_mask) != continuation) return std::nullopt;
        character = character << payload_bits | (value & payload_mask);
    }
    const Utf8Form& form = utf8_forms[rest];
    const bool is_surrogate = character >= 0xD800 && character <= 0xDFFF;
    if (character < form.first || character > form.last || is_surrogate) return std::nullopt;
    return Decoded{character, rest + 1};
}

std::string encode_utf8(char32_t character) {
    std::size_t rest = 0;
    while (rest + 1 < utf8_forms.size() && character > utf8_forms[rest].last) ++rest;
    std::string bytes(
        1, static_cast<char>(utf8_forms[rest].lead | character >> (payload_bits * rest)));
    while (rest-- > 0) {
        const char32_t payload = character >> (payload_bits * rest) & payload_mask;
        bytes += static_cast<char>(continuation | payload);
    }
    return bytes;
}

std::size_t find_invalid_utf8(std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
        const auto decoded = decode_utf8(text.substr(at));
        if (!decoded) return at;
        at += decoded->length;
    }
    return std::string_view::npos;
}

std::size_t count_characters(std::string_view text) {
    std::size_t count = 0;
    for (; !text.empty(); ++count) {
        const auto decoded = decode_utf8(text);
        text.remove_prefix(decoded ? decoded->length : 1);
    }
    return count;
}

}  // namespace nerode
