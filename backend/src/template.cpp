#include "template.hpp"

#include <algorithm>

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
