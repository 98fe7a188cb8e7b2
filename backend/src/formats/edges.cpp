#include "formats/edges.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "nerode/backend/class_text.hpp"
#include "nerode/text/quote.hpp"

namespace nerode {

std::vector<Edge> edges_from(const Nfa& nfa, State state) {
    std::map<State, std::size_t> places;
    std::vector<Edge> edges;
    for (const auto [symbol, target] : nfa.moves(state)) {
        const auto [place, is_new] = places.try_emplace(target, edges.size());
        Edge& edge = is_new ? edges.emplace_back(Edge{target, {}}) : edges[place->second];
        edge.has_empty_move = symbol == Symbol::epsilon;
        if (!edge.has_empty_move && (edge.symbols.empty() || edge.symbols.back() != symbol)) {
            edge.symbols.push_back(symbol);
        }
    }
    return edges;
}

RangeSet members_of(const Alphabet& alphabet, const Edge& edge) {
    std::vector<Range> ranges;
    for (const Symbol symbol : edge.symbols) {
        const auto more = alphabet.members(symbol).ranges();
        ranges.insert(ranges.end(), more.begin(), more.end());
    }
    return RangeSet{std::move(ranges)};
}

std::string edge_caption(const Alphabet& alphabet, const Edge& edge) {
    std::vector<std::string> parts;
    if (alphabet.unit() == Unit::name) {
        for (const Symbol symbol : edge.symbols) parts.push_back(printable(alphabet.name(symbol)));
    } else if (const RangeSet members = members_of(alphabet, edge); members.size() > 3) {
        parts.push_back(short_class_text(members, alphabet.unit()));
    } else {
        for (const auto [first, last] : members.ranges()) {
            for (char32_t member = first; member <= last; ++member) {
                const bool is_ambiguous =
                    member == U'ε' || member == ' ' || (member == ',' && members.size() > 1);
                const std::string text =
                    member == ' ' ? " " : member_text(member, alphabet.unit(), "");
                parts.push_back(is_ambiguous ? '\'' + text + '\'' : text);
            }
        }
    }
    if (edge.has_empty_move) parts.emplace_back("ε");
    return fmt::format("{}", fmt::join(parts, ", "));
}

std::vector<std::string> state_caption(const NamedNfa& nfa, State state) {
    std::vector<std::string> lines{printable(nfa.names.of(state))};
    const Label label = nfa.automaton.label(state);
    if (label != Label::none && !nfa.names.labels.empty()) {
        lines.push_back(printable(nfa.names.labels[label]));
    }
    return lines;
}

}  // namespace nerode
