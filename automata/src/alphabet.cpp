#include "nerode/automata/alphabet.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "nerode/text/utf8.hpp"

namespace nerode {
namespace {

/// The most readable member of a class, after its rank: lower is better.
std::pair<std::size_t, char32_t> best_member(const RangeSet& members) {
    constexpr std::array<Range, 8> preferred{{{'a', 'z'},
                                              {'0', '9'},
                                              {'A', 'Z'},
                                              {'#', '~'},
                                              {' ', '"'},
                                              {'\t', '\n'},
                                              {0xC3, 0x10FFFF},
                                              {0xA1, 0xC2}}};
    for (std::size_t rank = 0; rank < preferred.size(); ++rank) {
        const RangeSet found = RangeSet{preferred[rank]} & members;
        if (!found.empty()) return {rank, found.min()};
    }
    return {preferred.size(), members.min()};
}

}  // namespace

RangeSet universe(Unit unit) {
    return unit == Unit::byte ? all_bytes() : all_characters();
}

Alphabet::Alphabet(Unit unit, const std::vector<RangeSet>& classes)
    : unit_{unit}, size_{classes.size()}, classes_(classes.begin(), classes.end()) {}

Alphabet::Alphabet(const std::vector<std::string>& names)
    : unit_{Unit::name}, size_{names.size()}, names_(names.begin(), names.end()) {}

bool Alphabet::is_ascii() const {
    return unit_ != Unit::name && std::ranges::all_of(classes_, &RangeSet::is_ascii);
}

std::vector<RangeSet> Alphabet::classes() const {
    return {classes_.begin(), classes_.end()};
}

std::optional<Symbol> Alphabet::symbol_of(char32_t member) const {
    for (const Symbol symbol : classes_.ids()) {
        if (classes_[symbol].contains(member)) return symbol;
    }
    return std::nullopt;
}

std::vector<Symbol> Alphabet::symbols_in(const RangeSet& set) const {
    std::vector<Symbol> found;
    for (const Symbol symbol : classes_.ids()) {
        if (set.contains(classes_[symbol].min())) found.push_back(symbol);
    }
    return found;
}

std::vector<Symbol> readable_order(const Alphabet& alphabet) {
    std::vector<Symbol> order;
    for (const Symbol symbol : alphabet.symbols()) order.push_back(symbol);
    if (alphabet.unit() == Unit::name) return order;

    IdVector<Symbol, std::pair<std::size_t, char32_t>> keys;
    for (const Symbol symbol : order) keys.add(best_member(alphabet.members(symbol)));
    std::ranges::sort(order, {}, [&](Symbol symbol) { return keys[symbol]; });
    return order;
}

std::string spell(const Alphabet& alphabet, const Word& word) {
    std::string text;
    for (const Symbol symbol : word) {
        if (alphabet.unit() == Unit::name) {
            text += (text.empty() ? "" : " ") + alphabet.name(symbol);
            continue;
        }
        const char32_t member = best_member(alphabet.members(symbol)).second;
        text += alphabet.unit() == Unit::byte ? std::string(1, static_cast<char>(member))
                                              : encode_utf8(member);
    }
    return text;
}

}  // namespace nerode
