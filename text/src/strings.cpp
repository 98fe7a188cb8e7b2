#include "nerode/text/strings.hpp"

#include <algorithm>

namespace nerode {

std::vector<std::string_view> lines_of(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        lines.push_back(text.substr(0, text.find('\n')));
        text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
    }
    return lines;
}

bool is_identifier(std::string_view text) {
    const bool has_other =
        lower_case(text).find_first_not_of("abcdefghijklmnopqrstuvwxyz_0123456789") != text.npos;
    return !has_other && !has_only_digits(text.substr(0, 1));
}

std::string lower_case(std::string_view text) {
    std::string lower{text};
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    }
    return lower;
}

}  // namespace nerode
