#include "unicode/unicode.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <set>
#include <span>

#include "nerode/frontend/unicode_sets.hpp"
#include "nerode/text/suggest.hpp"

namespace nerode {
namespace {

enum class PropertyType {
    category,
    script,
    binary,
    script_extensions,
    grapheme_cluster_break,
    word_break,
    sentence_break
};

/// One name of one set of characters. The names of a set stand together.
struct Property {
    std::string_view name;
    PropertyType type;
    std::uint16_t first;  // of its ranges in `property_ranges`
    std::uint16_t count;
};

struct TypeName {
    std::string_view short_name;
    std::string_view long_name;
    PropertyType type;
};

constexpr std::array<TypeName, 6> type_names{
    {{"gc", "General_Category", PropertyType::category},
     {"sc", "Script", PropertyType::script},
     {"scx", "Script_Extensions", PropertyType::script_extensions},
     {"GCB", "Grapheme_Cluster_Break", PropertyType::grapheme_cluster_break},
     {"WB", "Word_Break", PropertyType::word_break},
     {"SB", "Sentence_Break", PropertyType::sentence_break}}};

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

/// `WB=ALetter` or `WB:ALetter`, or a value alone.
struct Query {
    std::optional<std::string_view> key;
    std::string_view value;
};

Query query_of(std::string_view text) {
    const std::size_t mark = text.find_first_of("=:");
    if (mark == std::string_view::npos) return {std::nullopt, text};
    return {text.substr(0, mark), text.substr(mark + 1)};
}

std::optional<PropertyType> type_named(std::string_view key) {
    for (const auto& [short_name, long_name, type] : type_names) {
        if (loose(key) == loose(short_name) || loose(key) == loose(long_name)) return type;
    }
    return std::nullopt;
}

bool needs_no_key(PropertyType type) {
    return type <= PropertyType::binary;
}

auto is_of(PropertyType wanted) {
    return [wanted](PropertyType type) { return type == wanted; };
}

template <class Filter>
const Property* find_property(std::string_view name, Filter has_type) {
    const std::string key = loose(name);
    for (const Property& property : properties) {
        if (has_type(property.type) && loose(property.name) == key) return &property;
    }
    return nullptr;
}

template <class Filter>
std::vector<std::string> property_names(Filter has_type) {
    std::vector<std::string> names;
    for (const Property& property : properties) {
        if (has_type(property.type)) names.emplace_back(property.name);
    }
    return names;
}

std::optional<RangeSet> members_of(const Property* property) {
    if (property == nullptr) return std::nullopt;
    const auto ranges = std::span{property_ranges}.subspan(property->first, property->count);
    return RangeSet{std::vector<Range>{ranges.begin(), ranges.end()}};
}

/// `Dash=Yes`, or `Dash=No` for all other characters.
std::optional<RangeSet> binary_value(std::string_view name, std::string_view value) {
    const auto is_one_of = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::count(words, loose(value)) > 0;
    };
    auto members = members_of(find_property(name, is_of(PropertyType::binary)));
    if (!members || is_one_of({"y", "yes", "t", "true"})) return members;
    if (is_one_of({"n", "no", "f", "false"})) return all_characters() - *members;
    return std::nullopt;
}

std::string help_for_value(std::string_view value) {
    if (type_named(value)) return fmt::format("it needs a value, as in '{}=...'", value);
    for (const TypeName& each : type_names) {
        if (const Property* const found = find_property(value, is_of(each.type))) {
            return fmt::format("did you mean '{}={}'?", each.short_name, found->name);
        }
    }
    return suggest(value, property_names(needs_no_key));
}

std::string help_for_key(std::string_view key) {
    if (find_property(key, is_of(PropertyType::binary)) != nullptr) {
        return "its values are Yes and No";
    }
    std::vector<std::string> keys;
    keys.reserve(type_names.size());
    for (const TypeName& each : type_names) keys.emplace_back(each.long_name);
    const std::string likely = suggest(key, keys);
    return likely.empty() ? fmt::format("those with values are {}", fmt::join(keys, ", ")) : likely;
}

auto first_step_from(char32_t character) {
    return std::ranges::lower_bound(case_steps, character, {}, &CaseStep::from);
}

}  // namespace

std::optional<RangeSet> unicode_property(std::string_view name) {
    const auto [key, value] = query_of(name);
    if (!key) return members_of(find_property(value, needs_no_key));
    const std::optional<PropertyType> type = type_named(*key);
    return type ? members_of(find_property(value, is_of(*type))) : binary_value(*key, value);
}

std::string unicode_property_help(std::string_view name) {
    const auto [key, value] = query_of(name);
    if (!key) return help_for_value(value);
    const std::optional<PropertyType> type = type_named(*key);
    return type ? suggest(value, property_names(is_of(*type))) : help_for_key(*key);
}

std::vector<NamedSet> unicode_sets() {
    std::vector<NamedSet> sets;
    std::set<std::uint16_t> seen;
    for (const Property& property : properties) {
        if (property.count == 0 || !seen.insert(property.first).second) continue;
        const auto* const key = std::ranges::find(type_names, property.type, &TypeName::type);
        const std::string prefix =
            needs_no_key(property.type) ? "" : fmt::format("{}=", key->short_name);
        sets.push_back({fmt::format("\\p{{{}{}}}", prefix, property.name),
                        *members_of(&property) & all_characters()});
    }
    return sets;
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
