#include "nerode/text/table.hpp"

#include <algorithm>

#include "nerode/text/utf8.hpp"

namespace nerode {

std::string aligned(const std::vector<TextRow>& rows) {
    constexpr std::size_t widest = 40;  // one huge cell must not stretch every line
    std::vector<std::size_t> widths;
    for (const TextRow& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t i = 0; i < row.size(); ++i) {
            const std::size_t width = count_characters(row[i]);
            if (width <= widest) widths[i] = std::max(widths[i], width);
        }
    }
    std::string text;
    for (const TextRow& row : rows) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            text += row[i];
            text.append(2 + widths[i] - std::min(widths[i], count_characters(row[i])), ' ');
        }
        text.erase(text.find_last_not_of(' ') + 1);
        text += '\n';
    }
    return text;
}

}  // namespace nerode
