#include "nerode/backend/class_text.hpp"

#include <fmt/format.h>

#include "nerode/text/quote.hpp"
#include "nerode/text/utf8.hpp"

namespace nerode {

std::string ranges_text(const RangeSet& members, Unit unit) {
    constexpr std::string_view special = "\\[]^-";
    // The surrogates are no characters, so a range may run across them.
    const bool spans_gap =
        unit == Unit::character && members.contains(0xD7FF) && members.contains(0xE000);
    const RangeSet shown = spans_gap ? members | RangeSet{{0xD800, 0xDFFF}} : members;
    std::string text;
    for (const auto [first, last] : shown.ranges()) {
        text += member_text(first, unit, special);
        if (last > first + 1) text += '-';
        if (last > first) text += member_text(last, unit, special);
    }
    return text;
}

std::string member_text(char32_t member, Unit unit, std::string_view special) {
    if (unit == Unit::byte && member >= 0x80) {
        return fmt::format("\\x{:02x}", static_cast<unsigned>(member));
    }
    if (!is_visible(member) || member == ' ') return escape_character(member);
    const bool is_special =
        member < 0x80 && special.find(static_cast<char>(member)) != special.npos;
    return (is_special ? "\\" : "") + encode_utf8(member);
}

std::string class_text(const RangeSet& members, Unit unit) {
    const RangeSet others = universe(unit) - members;
    const std::string plain = ranges_text(members, unit);
    const std::string negated = '^' + ranges_text(others, unit);
    const bool negates = members.empty() || (!others.empty() && negated.size() < plain.size());
    return '[' + (negates ? negated : plain) + ']';
}

std::string short_class_text(const RangeSet& members, Unit unit) {
    constexpr std::size_t most_ranges = 8;
    const auto ranges = members.ranges();
    if (ranges.size() <= most_ranges + 4) return class_text(members, unit);
    std::string text = class_text(
        RangeSet{std::vector<Range>{ranges.begin(), ranges.begin() + most_ranges}}, unit);
    text.pop_back();
    return fmt::format("{}…] ({} in all)", text, members.size());
}

}  // namespace nerode
