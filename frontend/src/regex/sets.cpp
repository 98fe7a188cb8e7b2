#include "regex/sets.hpp"

#include <fmt/format.h>

#include <charconv>
#include <map>

#include "mistake.hpp"
#include "nerode/frontend/syntax.hpp"
#include "nerode/text/suggest.hpp"
#include "nerode/text/utf8.hpp"
#include "unicode/unicode.hpp"

namespace nerode {
namespace {

char32_t read_code(std::string_view text, std::string_view digits, int base) {
    if (digits.starts_with('{')) digits = digits.substr(1, digits.size() - 2);
    std::uint32_t code = 0;
    const auto result = std::from_chars(digits.data(), digits.data() + digits.size(), code, base);
    if (result.ec != std::errc{} || code > 0x10FFFF) {
        throw Mistake{text, "this is above U+10FFFF, the last character"};
    }
    if (code >= 0xD800 && code <= 0xDFFF) {
        throw Mistake{text, "a surrogate is not a character, and has no UTF-8 form",
                      "write the character that the pair stands for, such as \\u{1F600}"};
    }
    return code;
}

/// A number that may mean a byte.
Literal coded(char32_t code, const Flags& flags) {
    return {code, code <= 0xFF ? flags.unit() : Unit::character};
}

Literal read_plain(std::string_view text, const Flags& flags) {
    const auto decoded = decode_utf8(text);
    if (decoded && decoded->length == text.size()) {
        return {decoded->character, text.size() == 1 ? flags.unit() : Unit::character};
    }
    if (!flags.unicode && text.size() == 1) {
        return {static_cast<unsigned char>(text[0]), Unit::byte};
    }
    throw Mistake{text, "the pattern is not UTF-8", "write a byte as (?-u:\\xHH)"};
}

const std::map<std::string, RangeSet, std::less<>>& posix_classes() {
    static const std::map<std::string, RangeSet, std::less<>> classes{
        {"alnum", {{'0', '9'}, {'A', 'Z'}, {'a', 'z'}}},
        {"alpha", {{'A', 'Z'}, {'a', 'z'}}},
        {"ascii", {{0, 0x7F}}},
        {"blank", {{'\t', '\t'}, {' ', ' '}}},
        {"cntrl", {{0, 0x1F}, {0x7F, 0x7F}}},
        {"digit", {{'0', '9'}}},
        {"graph", {{'!', '~'}}},
        {"lower", {{'a', 'z'}}},
        {"print", {{' ', '~'}}},
        {"punct", {{'!', '/'}, {':', '@'}, {'[', '`'}, {'{', '~'}}},
        {"space", {{'\t', '\r'}, {' ', ' '}}},
        {"upper", {{'A', 'Z'}}},
        {"word", bytes_of(Context::word)},
        {"xdigit", {{'0', '9'}, {'A', 'F'}, {'a', 'f'}}}};
    return classes;
}

RangeSet posix_class(std::string_view name) {
    const auto found = posix_classes().find(name);
    if (found != posix_classes().end()) return found->second;
    std::vector<std::string> names;
    for (const auto& [known, members] : posix_classes()) names.push_back(known);
    throw Mistake{name, fmt::format("unknown POSIX class {}", cite(name)), suggest(name, names)};
}

RangeSet perl_class(char letter) {
    if (letter == 'd' || letter == 'D') return posix_class("digit");
    if (letter == 'w' || letter == 'W') return posix_class("word");
    return posix_class("space") - RangeSet::of('\v');
}

RangeSet property(std::string_view text, std::string_view name, const Flags& flags) {
    if (!flags.unicode) {
        throw Mistake{text, "a Unicode property cannot match bytes", "put it in (?u:...)"};
    }
    if (auto members = unicode_property(name)) return *std::move(members);
    throw Mistake{text, fmt::format("unknown Unicode property {}", cite(name)),
                  unicode_property_help(name)};
}

}  // namespace

Literal read_literal(std::string_view text, const Flags& flags) {
    if (text.size() == 1 || text[0] != '\\') return read_plain(text, flags);
    switch (text[1]) {
        case 'a': return coded('\a', flags);
        case 'f': return coded('\f', flags);
        case 'n': return coded('\n', flags);
        case 'r': return coded('\r', flags);
        case 't': return coded('\t', flags);
        case 'v': return coded('\v', flags);
        case 'x': return coded(read_code(text, text.substr(2), 16), flags);
        case 'U':
        case 'u': {
            const char32_t code = read_code(text, text.substr(2), 16);
            return {code, code < 0x80 ? flags.unit() : Unit::character};
        }
        default: break;
    }
    if (text[1] >= '0' && text[1] <= '7') return coded(read_code(text, text.substr(1), 8), flags);
    return read_plain(text.substr(1), flags);
}

RangeSet read_named_class(std::string_view text, const Flags& flags) {
    const bool is_posix = text[0] == '[';
    bool is_negated = text[1] >= 'A' && text[1] <= 'Z';
    std::string_view name = text.substr(2);
    if (is_posix) name.remove_suffix(2);
    if (name.starts_with('{')) name = name.substr(1, name.size() - 2);
    if (name.starts_with('^')) {
        name.remove_prefix(1);
        is_negated = !is_negated;
    }
    const bool is_property = text[1] == 'p' || text[1] == 'P';
    const RangeSet members = with_cases(is_posix      ? posix_class(name)
                                        : is_property ? property(text, name, flags)
                                                      : perl_class(text[1]),
                                        flags);
    return is_negated ? flags.everything() - members : members;
}

RangeSet with_cases(const RangeSet& set, const Flags& flags) {
    if (!flags.ignore_case) return set;
    if (flags.unicode) return case_closure(set);
    const RangeSet ascii{{0, 0x7F}};
    return set | (case_closure(set & ascii) & ascii);
}

}  // namespace nerode
