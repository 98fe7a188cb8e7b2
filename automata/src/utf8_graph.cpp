#include "nerode/automata/utf8_graph.hpp"

#include <algorithm>
#include <array>
#include <map>
#include "nerode/text/utf8.hpp"

namespace nerode {
namespace {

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
        for (std::size_t rest = 0; rest < utf8_forms.size(); ++rest) {
            const auto [first, last, lead] = utf8_forms[rest];
            add_branches(root, RangeSet{{first, last}} & characters, lead, 0, rest);
        }
        if (characters.contains(invalid_byte)) {
            root[0].push_back({invalid_byte_form, invalid_byte_form});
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
    std::array<std::size_t, utf8_forms.size()> full_{};
};

}  // namespace

Utf8Graph utf8_graph(const RangeSet& members, Unit unit) {
    if (unit == Unit::byte) return {{{}, {{members, 0}}}};
    return GraphBuilder{}.build(members & (all_characters() | RangeSet::of(invalid_byte)));
}

}  // namespace nerode
