#include "nerode/automata/utf8.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace nerode {
namespace {

/// The characters that take 1, 2, 3 and 4 bytes, and the bits that mark their first byte.
struct Form {
    Range characters;
    char32_t lead;
};
constexpr std::array<Form, 4> forms{{{{0, 0x7F}, 0x00},
                                     {{0x80, 0x7FF}, 0xC0},
                                     {{0x800, 0xFFFF}, 0xE0},
                                     {{0x10000, 0x10FFFF}, 0xF0}}};

constexpr char32_t continuation = 0x80;
constexpr std::size_t payload_bits = 6;
constexpr char32_t payload_mask = 0x3F;

// Builds the trie of the encodings from the leaves up, and keeps one copy of equal nodes (Revuz,
// 1992). For [α-ω], which is CE B1 to CE BF and CF 80 to CF 89:
//
//     root ─CE→ 1 ─B1..BF→ end
//          └CF→ 2 ─80..89→ end
//
// A subtree that holds every character below it is built once, so the cost follows the number of
// ranges and not the number of characters.
class GraphBuilder {
public:
    Utf8Graph build(const RangeSet& characters) && {
        Node root;
        for (std::size_t rest = 0; rest < forms.size(); ++rest) {
            add_branches(root, RangeSet{forms[rest].characters} & characters, forms[rest].lead, 0,
                         rest);
        }
        append(root);
        return std::move(graph_);
    }

private:
    using Node = std::map<std::size_t, std::vector<Range>>;  // the bytes that lead to each target

    /// Branches on the byte that has `rest` more after it, for characters from `base` on.
    void add_branches(Node& node, const RangeSet& characters, char32_t marker, char32_t base,
                      std::size_t rest) {
        if (characters.empty()) return;
        const char32_t width = char32_t{1} << (payload_bits * rest);
        for (char32_t digit = (characters.min() - base) / width;
             digit <= (characters.max() - base) / width; ++digit) {
            const char32_t first = base + digit * width;
            const RangeSet below = RangeSet{{first, first + width - 1}} & characters;
            if (below.empty()) continue;
            node[subtree(below, first, rest)].push_back({marker | digit, marker | digit});
        }
    }

    std::size_t subtree(const RangeSet& characters, char32_t base, std::size_t length) {
        if (length == 0) return 0;
        const bool is_full = characters.size() == std::size_t{1} << (payload_bits * length);
        if (is_full && full_[length] != 0) return full_[length];

        Node node;
        add_branches(node, characters, continuation, base, length - 1);
        const auto [place, added] = known_.try_emplace(node, graph_.nodes.size());
        if (added) append(node);
        if (is_full) full_[length] = place->second;
        return place->second;
    }

    void append(const Node& node) {
        auto& branches = graph_.nodes.emplace_back();
        for (const auto& [target, bytes] : node) branches.push_back({RangeSet{bytes}, target});
    }

    Utf8Graph graph_{{{}}};
    std::map<Node, std::size_t> known_;
    std::array<std::size_t, forms.size()> full_{};
};

}  // namespace

std::optional<Decoded> decode_utf8(std::string_view text) {
    if (text.empty()) return std::nullopt;
    const char32_t lead = static_cast<unsigned char>(text[0]);
    if (lead < continuation) return Decoded{lead, 1};

    std::size_t rest = forms.size() - 1;
    while (lead < forms[rest].lead) --rest;
    if (rest == 0 || text.size() <= rest) return std::nullopt;

    char32_t character = lead - forms[rest].lead;
    for (const char byte : text.substr(1, rest)) {
        const char32_t value = static_cast<unsigned char>(byte);
        if ((value & ~payload_mask) != continuation) return std::nullopt;
        character = character << payload_bits | (value & payload_mask);
    }
    const auto [first, last] = forms[rest].characters;
    const bool is_surrogate = character >= 0xD800 && character <= 0xDFFF;
    if (character < first || character > last || is_surrogate) return std::nullopt;
    return Decoded{character, rest + 1};
}

std::string encode_utf8(char32_t character) {
    std::size_t rest = 0;
    while (rest + 1 < forms.size() && character > forms[rest].characters.last) ++rest;
    std::string bytes(1, static_cast<char>(forms[rest].lead | character >> (payload_bits * rest)));
    while (rest-- > 0) {
        const char32_t payload = character >> (payload_bits * rest) & payload_mask;
        bytes += static_cast<char>(continuation | payload);
    }
    return bytes;
}

std::size_t count_characters(std::string_view text) {
    std::size_t count = 0;
    for (; !text.empty(); ++count) {
        const auto decoded = decode_utf8(text);
        text.remove_prefix(decoded ? decoded->length : 1);
    }
    return count;
}

Utf8Graph utf8_graph(const RangeSet& characters) {
    return GraphBuilder{}.build(characters & all_characters());
}

}  // namespace nerode
