#include "nerode/frontend/source.hpp"

#include <algorithm>

#include "nerode/text/quote.hpp"
#include "nerode/text/utf8.hpp"

namespace nerode {
namespace {

constexpr std::size_t stretch = 4096;

/// How many bytes of a long line to show before a place, and from it on.
constexpr std::size_t shown_before = 60;
constexpr std::size_t shown_after = 80;

std::size_t count_lines(std::string_view text) {
    return static_cast<std::size_t>(std::ranges::count(text, '\n'));
}

/// Moves `cut` forward to where a character starts.
std::size_t character_start(std::string_view text, std::size_t cut) {
    while (cut < text.size() && (static_cast<unsigned char>(text[cut]) & 0xC0U) == 0x80) ++cut;
    return std::min(cut, text.size());
}

std::string display(std::string_view part) {
    std::string text{part};
    std::ranges::replace(text, '\t', ' ');
    return printable(text);
}

}  // namespace

Source::Source(std::string name, std::string text)
    : name_{std::move(name)}, text_{std::move(text)} {
    std::size_t lines = 0;
    for (std::size_t first = 0; first <= text_.size(); first += stretch) {
        lines_before_.push_back(lines);
        lines += count_lines(this->text().substr(first, stretch));
    }
}

std::size_t Source::line_of(std::string_view part) const {
    const auto offset = static_cast<std::size_t>(part.data() - text_.data());
    const std::size_t rest = offset % stretch;
    return 1 + lines_before_[offset / stretch] + count_lines(text().substr(offset - rest, rest));
}

Place Source::locate(std::string_view part) const {
    const auto offset = static_cast<std::size_t>(part.data() - text_.data());
    std::string_view before = text().substr(0, offset);
    before.remove_prefix(before.rfind('\n') + 1);
    std::string_view after = text().substr(offset);
    after = after.substr(0, after.find('\n'));

    std::string left = display(before);
    if (before.size() > shown_before) {
        left =
            "..." + display(before.substr(character_start(before, before.size() - shown_before)));
    }
    const std::string_view right = after.substr(0, character_start(after, shown_after));
    const std::size_t width = count_characters(display(right.substr(0, part.size())));
    return {name_, line_of(part), 1 + count_characters(before),
            left + display(right) + (right.size() < after.size() ? "..." : ""),
            std::string(count_characters(left), ' ') + '^' +
                std::string(std::max<std::size_t>(width, 1) - 1, '~')};
}

Error Source::error(std::string_view part, std::string message, std::string help) const {
    return {Failure::input, {{Severity::error, std::move(message), locate(part), std::move(help)}}};
}

}  // namespace nerode
