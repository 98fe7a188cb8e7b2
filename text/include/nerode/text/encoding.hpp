// Telling UTF-16 and UTF-32 from UTF-8.
#pragma once

#include <bit>
#include <cstddef>
#include <optional>
#include <string_view>

namespace nerode {

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

struct Encoding {
    std::string_view mark;
    std::size_t width;  ///< Of a code unit, in bytes.
    std::endian order;
};

/// By its byte-order mark, or else by its look.
[[nodiscard]] std::optional<Encoding> wide_encoding_of(std::string_view bytes);

[[nodiscard]] char32_t unit_at(std::string_view bytes, std::size_t first, const Encoding& encoding);

}  // namespace nerode
