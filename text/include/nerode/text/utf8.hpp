#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <array>

namespace nerode {

constexpr char32_t replacement_character = 0xFFFD;

/// The characters that take 1, 2, 3 and 4 bytes, and the bits that mark their first byte.
struct Utf8Form {
    char32_t first;
    char32_t last;
    char32_t lead;
};
constexpr std::array<Utf8Form, 4> utf8_forms{
    {{0, 0x7F, 0x00}, {0x80, 0x7FF, 0xC0}, {0x800, 0xFFFF, 0xE0}, {0x10000, 0x10FFFF, 0xF0}}};

/// What marks each further byte, and how much of the character that holds.
constexpr char32_t continuation = 0x80;
constexpr std::size_t payload_bits = 6;

struct Decoded {
    char32_t character;
    std::size_t length;
};

/// The character that `text` starts with, if that is well-formed UTF-8.
[[nodiscard]] std::optional<Decoded> decode_utf8(std::string_view text);
[[nodiscard]] std::string encode_utf8(char32_t character);

/// Where the first byte is that is not UTF-8, or `npos`.
[[nodiscard]] std::size_t find_invalid_utf8(std::string_view text);

/// The number of characters in `text`. A byte that is not UTF-8 counts as one.
[[nodiscard]] std::size_t count_characters(std::string_view text);

}  // namespace nerode
