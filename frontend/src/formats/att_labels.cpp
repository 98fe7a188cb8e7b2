#include "formats/att_labels.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "mistake.hpp"
#include "nerode/text/suggest.hpp"
#include "nerode/text/utf8.hpp"

namespace nerode {
namespace {

using Text = std::string_view;

/// foma's and HFST's label for any symbol that the file does not name.
constexpr Text any_other = "@_IDENTITY_SYMBOL_@";

/// Sorts the labels by `key_of`, which gives nothing for an empty move, and numbers them.
template <class KeyOf>
auto sorted_keys(const AttLabels& labels, IdVector<Symbol, Symbol>& symbols, KeyOf key_of) {
    std::vector<typename std::invoke_result_t<KeyOf, Text>::value_type> keys;
    for (const Text label : labels) {
        if (const auto key = key_of(label)) keys.push_back(*key);
    }
    std::sort(keys.begin(), keys.end());
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    for (const Text label : labels) {
        const auto key = key_of(label);
        symbols.add(key ? static_cast<Symbol>(std::ranges::lower_bound(keys, *key) - keys.begin())
                        : Symbol::epsilon);
    }
    return keys;
}

/// `@R.FEATURE.VALUE@` or `@C.FEATURE@`, which sets or tests a feature and reads nothing.
bool is_flag_diacritic(Text label) {
    return label.size() > 4 && label.front() == '@' && label.back() == '@' && label[2] == '.' &&
           Text{"PNRDCUE"}.find(label[1]) != Text::npos;
}

std::optional<std::string> symbol_name(Text label) {
    if (is_flag_diacritic(label)) {
        throw Mistake{
            label, fmt::format("{} is a flag diacritic, which nerode does not read", cite(label)),
            "remove them first, with foma's 'eliminate flags' or hfst-eliminate-flags"};
    }
    if (label == "@_UNKNOWN_SYMBOL_@") {
        throw Mistake{label, "this is a transducer: the arc turns any other symbol into another"};
    }
    if (is_att_epsilon(label)) return std::nullopt;
    if (label == "<space>") return " ";

    // HFST's escapes, which may also stand inside a longer symbol.
    constexpr std::array<std::pair<Text, Text>, 3> escapes{
        {{"@_SPACE_@", " "}, {"@_TAB_@", "\t"}, {"@_COLON_@", ":"}}};
    std::string name;
    while (!label.empty()) {
        const auto* const escape = std::ranges::find_if(
            escapes, [&](const auto& each) { return label.starts_with(each.first); });
        const bool is_plain = escape == escapes.end();
        name += is_plain ? label.substr(0, 1) : escape->second;
        label.remove_prefix(is_plain ? 1 : escape->first.size());
    }
    return name;
}

Alphabet alphabet_of_characters(const std::vector<std::string>& names) {
    std::vector<Range> named;
    std::vector<RangeSet> classes;
    for (const std::string& name : names) {
        const char32_t character = decode_utf8(name).value_or(Decoded{}).character;
        classes.push_back(RangeSet::of(character));
        if (name != any_other) named.push_back({character, character});
    }
    if (const auto other = std::ranges::find(names, any_other); other != names.end()) {
        classes[static_cast<std::size_t>(other - names.begin())] =
            all_characters() - RangeSet{std::move(named)};
    }
    return {Unit::character, classes};
}

}  // namespace

std::optional<std::uint64_t> att_number(Text field) {
    std::uint64_t number = 0;
    const auto [end, status] = std::from_chars(field.data(), field.data() + field.size(), number);
    return status == std::errc{} && end == field.data() + field.size() ? std::optional{number}
                                                                       : std::nullopt;
}

bool is_att_epsilon(Text label) {
    constexpr std::array<Text, 5> spellings{"<eps>", "<epsilon>", "@0@", "@_EPSILON_SYMBOL_@", "ε"};
    return std::ranges::count(spellings, label) > 0;
}

AttAlphabet alphabet_of_codes(const AttLabels& labels) {
    IdVector<Symbol, Symbol> symbols;
    const auto codes = sorted_keys(labels, symbols, [](Text label) {
        return att_number(label) == 0U ? std::nullopt : att_number(label);
    });
    std::vector<RangeSet> bytes;
    std::vector<std::string> names;
    for (const std::uint64_t code : codes) {
        bytes.push_back(RangeSet::of(static_cast<char32_t>(code % 256)));
        names.push_back(fmt::to_string(code));
    }
    const bool are_bytes = codes.empty() || codes.back() <= 256;
    return {are_bytes ? Alphabet{Unit::byte, bytes} : Alphabet{names}, std::move(symbols)};
}

AttAlphabet alphabet_of_symbols(const AttLabels& labels) {
    IdVector<Symbol, Symbol> symbols;
    const std::vector<std::string> names = sorted_keys(labels, symbols, symbol_name);
    const auto longer = std::ranges::find_if(names, [](const std::string& name) {
        return name != any_other && count_characters(name) != 1;
    });
    if (longer == names.end()) return {alphabet_of_characters(names), std::move(symbols)};
    if (const auto other = std::ranges::find(labels, any_other); other != labels.end()) {
        throw Mistake{
            *other,
            fmt::format("'any other symbol' has no meaning beside names such as {}", cite(*longer)),
            "nerode reads it only where every symbol is one character"};
    }
    return {Alphabet{names}, std::move(symbols)};
}

}  // namespace nerode
