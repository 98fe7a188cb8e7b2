#include "reference/byte_classes.hpp"

#include <string_view>

namespace nerode::reference {

Context seen_by_assertions(std::size_t byte) {
    constexpr std::string_view word =
        "abcdefghijklmnopqrstuvwxyz_ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    if (byte == '\n') return Context::newline;
    return word.find(static_cast<char>(byte)) == word.npos ? Context::other : Context::word;
}

IdVector<Symbol, Bytes> byte_classes(std::unordered_set<Bytes> sets) {
    static const std::array<Bytes, all_contexts.size()> contexts = [] {
        std::array<Bytes, all_contexts.size()> members;
        for (std::size_t byte = 0; byte < 256; ++byte) {
            members[index(seen_by_assertions(byte))].set(byte);
        }
        return members;
    }();
    sets.insert(contexts.begin(), contexts.end());

    IdVector<Symbol, Bytes> classes{~Bytes{}};
    for (const Bytes& set : sets) {
        for (const Symbol symbol : classes.ids()) {
            const Bytes inside = classes[symbol] & set;
            if (inside.none() || inside == classes[symbol]) continue;
            classes[symbol] ^= inside;
            classes.add(inside);
        }
    }
    return classes;
}

Alphabet alphabet_of(const IdVector<Symbol, Bytes>& classes) {
    std::vector<RangeSet> sets;
    for (const Bytes& bytes : classes) {
        std::vector<Range> members;
        for (char32_t byte = 0; byte < bytes.size(); ++byte) {
            if (bytes[byte]) members.push_back({byte, byte});
        }
        sets.emplace_back(std::move(members));
    }
    return {Unit::byte, sets};
}

}  // namespace nerode::reference
