#include "template.hpp"

#include <algorithm>
#include <stdexcept>
#include "embedded.hpp"

namespace nerode {

std::string fill(std::string_view text, const Fields& fields) {
    std::size_t size = text.size();
    for (const auto& [name, value] : fields) size += value.size() + 1024;
    std::string result;
    result.reserve(size);
    for (std::size_t open = text.find('@'); open != text.npos; open = text.find('@')) {
        const std::size_t close = text.find('@', open + 1);
        result += text.substr(0, open);
        result += fields.at(text.substr(open + 1, close - open - 1));
        text.remove_prefix(close + 1);
    }
    result += text;
    return result;
}

/// Octal escapes end after three digits, whatever follows, and `?` could start a trigraph.
std::string string_literal(std::string_view text) {
    std::string literal = "\"";
    for (const char each : text) {
        const auto byte = static_cast<unsigned char>(each);
        const bool is_plain =
            byte >= ' ' && byte <= '~' && each != '"' && each != '\\' && each != '?';
        literal += is_plain ? std::string(1, each) : fmt::format("\\{:03o}", byte);
    }
    return literal + '"';
}

std::string_view embedded_file(std::string_view name) {
    const auto* const file = std::ranges::find(embedded::files, name, &embedded::File::name);
    if (file == std::end(embedded::files)) {
        throw std::logic_error{"no file is embedded as " + std::string{name}};
    }
    return file->text;
}

std::string fingerprint(std::string_view text) {
    std::uint32_t hash = 0x811C9DC5;
    for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x01000193;
    return fmt::format("{:08x}", hash);
}

void ArrayText::add(std::string_view element) {
    if (column_ + element.size() + 2 > width) {
        text_ += text_.empty() ? "   " : "\n   ";
        column_ = 3;
    }
    text_ += ' ';
    text_ += element;
    text_ += ',';
    column_ += element.size() + 2;
}

void ArrayText::add_line(std::string_view line) {
    text_ += text_.empty() ? "    " : "\n    ";
    text_ += line;
    column_ = width;
}

}  // namespace nerode
