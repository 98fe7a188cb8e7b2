#include "nerode/automata/every_byte.hpp"

namespace nerode {

const Alphabet& every_byte() {
    static const Alphabet alphabet = [] {
        std::vector<RangeSet> classes;
        for (char32_t byte = 0; byte < 256; ++byte) classes.push_back(RangeSet::of(byte));
        return Alphabet{Unit::byte, classes};
    }();
    return alphabet;
}

const std::vector<Symbol>& readable_bytes() {
    static const std::vector<Symbol> order = readable_order(every_byte());
    return order;
}

std::optional<SymbolsByByte> symbols_by_byte(const Alphabet& alphabet) {
    SymbolsByByte symbols;
    for (const Symbol symbol : alphabet.symbols()) {
        for (const auto [first, last] : alphabet.members(symbol).ranges()) {
            for (char32_t byte = first; byte <= last; ++byte) {
                if (byte >= symbols.size() || symbols[byte]) return std::nullopt;
                symbols[byte] = symbol;
            }
        }
    }
    return symbols;
}

}  // namespace nerode
