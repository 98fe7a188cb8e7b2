#include "unicode/unicode.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

namespace nerode {
namespace {

enum class Family { category, script, binary };

struct Property {
    std::string_view name;
    Family family;
    std::uint16_t first;  // of its ranges in `property_ranges`
    std::uint16_t count;
};

/// Characters that fold alike form a ring, in which each leads to the next.
struct CaseStep {
    char32_t from;
    char32_t to;
};

#include "unicode/tables.inc"

/// The form in which Unicode compares names (UAX #44, rule LM3).
std::string loose(std::string_view name) {
    std::string key;
    for (const char letter : name) {
        if (letter == ' ' || letter == '_' || letter == '-') continue;
        key += letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return key;
}

bool is_named(Family family, std::string_view key) {
    if (family == Family::category) return key == "gc" || key == "generalcategory";
    return family == Family::script && (key == "sc" || key == "script");
}

auto first_step_from(char32_t character) {
    return std::ranges::lower_bound(case_steps, character, {}, &CaseStep::from);
}

}  // namespace

std::optional<RangeSet> unicode_property(std::string_view name) {
    const std::size_t equals = name.find('=');
    const std::string key = loose(name.substr(equals + 1));
    for (const Property& property : properties) {
        if (loose(property.name) != key) continue;
        if (equals != name.npos && !is_named(property.family, loose(name.substr(0, equals)))) {
            continue;
        }
        const auto ranges = std::span{property_ranges}.subspan(property.first, property.count);
        return RangeSet{std::vector<Range>{ranges.begin(), ranges.end()}};
    }
    return std::nullopt;
}

std::vector<std::string> unicode_property_names() {
    std::vector<std::string> names;
    names.reserve(properties.size());
    for (const Property& property : properties) names.emplace_back(property.name);
    return names;
}

RangeSet case_closure(const RangeSet& set) {
    std::vector<Range> ranges{set.ranges().begin(), set.ranges().end()};
    for (const Range range : set.ranges()) {
        const auto steps = std::span{first_step_from(range.first), first_step_from(range.last + 1)};
        for (const CaseStep step : steps) {
            for (char32_t other = step.to; other != step.from; other = first_step_from(other)->to) {
                ranges.push_back({other, other});
            }
        }
    }
    return RangeSet{std::move(ranges)};
}

}  // namespace nerode
