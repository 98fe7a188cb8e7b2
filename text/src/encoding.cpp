#include "nerode/text/encoding.hpp"

#include <algorithm>
#include <array>

namespace nerode {
namespace {

using namespace std::string_view_literals;

constexpr std::array<Encoding, 4> wide_encodings{{{"\xFF\xFE\0\0"sv, 4, std::endian::little},
                                                  {"\0\0\xFE\xFF"sv, 4, std::endian::big},
                                                  {"\xFF\xFE"sv, 2, std::endian::little},
                                                  {"\xFE\xFF"sv, 2, std::endian::big}}};

/// Without a mark, a wide encoding shows in its zero bytes: sources are mostly ASCII.
bool looks_like(std::string_view bytes, const Encoding& encoding) {
    const std::size_t units = std::min<std::size_t>(bytes.size() / encoding.width, 256);
    std::size_t ascii = 0;
    for (std::size_t i = 0; i < units; ++i) {
        const char32_t unit = unit_at(bytes, i * encoding.width, encoding);
        if (unit > 0 && unit < 0x80) ++ascii;
    }
    return bytes.size() % encoding.width == 0 && 2 * ascii > units;
}

}  // namespace

std::optional<Encoding> wide_encoding_of(std::string_view bytes) {
    for (const Encoding& encoding : wide_encodings) {
        if (bytes.starts_with(encoding.mark)) return encoding;
    }
    for (const Encoding& encoding : wide_encodings) {
        if (looks_like(bytes, encoding)) return encoding;
    }
    return std::nullopt;
}

char32_t unit_at(std::string_view bytes, std::size_t first, const Encoding& encoding) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < encoding.width; ++i) {
        const std::size_t at = encoding.order == std::endian::big ? i : encoding.width - 1 - i;
        unit = unit << 8U | static_cast<unsigned char>(bytes[first + at]);
    }
    return unit;
}

}  // namespace nerode
