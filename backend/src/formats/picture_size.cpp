#include "nerode/backend/picture_size.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/edges.hpp"

namespace nerode {
namespace {

constexpr std::size_t unreached = SIZE_MAX;

/// The fewest moves from a start to each state, breadth-first.
IdVector<State, std::size_t> depths_of(const Nfa& nfa) {
    IdVector<State, std::size_t> depths(nfa.size(), unreached);
    std::vector<State> queue;
    const auto visit = [&](State state, std::size_t depth) {
        if (depths[state] != unreached) return;
        depths[state] = depth;
        queue.push_back(state);
    };
    for (const StateSet& start : nfa.starts()) {
        for (const State state : start) visit(state, 0);
    }
    for (std::size_t done = 0; done < queue.size(); ++done) {
        const State state = queue[done];
        for (const Move move : nfa.moves(state)) visit(move.target, depths[state] + 1);
    }
    return depths;
}

/// For each arrow, the least depth that shows it, in order.
std::vector<std::size_t> arrow_depths(const Nfa& nfa) {
    const IdVector<State, std::size_t> depths = depths_of(nfa);
    std::vector<std::size_t> arrows;
    for (const StateSet& start : nfa.starts()) arrows.resize(arrows.size() + start.size());
    for (const State state : nfa.states()) {
        for (const Edge& edge : edges_from(nfa, state)) {
            arrows.push_back(std::max(depths[state], depths[edge.target]));
        }
    }
    std::sort(arrows.begin(), arrows.end());
    return arrows;
}

}  // namespace

NamedNfa near_starts(const NamedNfa& named, std::size_t depth) {
    const auto& [nfa, names] = named;
    const IdVector<State, std::size_t> depths = depths_of(nfa);
    StateMask is_near;
    IdVector<State, std::string> captions;
    for (const State state : nfa.states()) {
        const auto leads_further = [&depths, depth](Move move) {
            return depths[move.target] > depth;
        };
        is_near.add(depths[state] <= depth);
        captions.add(names.of(state) +
                     (std::ranges::any_of(nfa.moves(state), leads_further) ? " …" : ""));
    }
    return {keep_states(nfa, is_near),
            keep_names({std::move(captions), names.starts, names.labels}, is_near)};
}

std::optional<Diagnostic> oversized_picture(const Nfa& nfa, Renderer renderer) {
    // Mermaid's is its default limit. Graphviz takes seconds at this size, and minutes at twice it.
    const std::size_t most_arrows = renderer == Renderer::mermaid ? 500 : 250;
    const std::vector<std::size_t> arrows = arrow_depths(nfa);
    if (arrows.size() <= most_arrows) return std::nullopt;

    const std::size_t too_deep = std::min(arrows[most_arrows], nfa.size());
    Diagnostic warning{
        Severity::warning,
        fmt::format("the picture has {} states and {} arrows; {}", nfa.size(), arrows.size(),
                    renderer == Renderer::mermaid ? "Mermaid refuses more than 500 arrows"
                                                  : "Graphviz may take minutes to lay it out")};
    if (too_deep > 0) {
        warning.help =
            fmt::format("--depth {} draws only the states near the start, and ", too_deep - 1);
    }
    warning.help += "--format fa writes a table";
    return warning;
}

}  // namespace nerode
