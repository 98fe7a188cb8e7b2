#include "state_names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace nerode {
namespace {

/// A name lists its members, but not thousands of them.
std::string joined_names(const Names& names, std::span<const State> members,
                         std::string_view separator) {
    constexpr std::size_t most = 50;
    std::vector<std::string> parts;
    for (const State member : members.first(std::min(members.size(), most))) {
        parts.push_back(names.of(member));
    }
    if (members.size() > most) parts.push_back(fmt::format("{}more", members.size() - most));
    return fmt::format("{}", fmt::join(parts, separator));
}

struct SubsetNamer : Trace {
    SubsetNamer(const Names& names, const Budget& memory) : members{names}, budget{memory} {}

    void subset(State /*state*/, States closure) override {
        const std::string list = joined_names(members, closure, ",");
        subsets.add(closure.size() == 1 ? list : '[' + list + ']');
        budget.require(bytes += 64 + list.size(), "naming the subsets");
    }

    const Names& members;
    Budget budget;
    std::size_t bytes = 0;
    IdVector<State, std::string> subsets;
};

/// The state of `minimal` that each state of `dfa` has become, or `dead`. This works for any
/// minimizer.
IdVector<State, State> images(const Dfa& dfa, const Dfa& minimal) {
    IdVector<State, State> image(dfa.size(), State::dead);
    std::vector<State> found;
    const auto map = [&](State state, State merged) {
        if (merged != State::dead && std::exchange(image[state], merged) == State::dead) {
            found.push_back(state);
        }
    };
    for (std::size_t i = 0; i < dfa.starts().size(); ++i) map(dfa.starts()[i], minimal.starts()[i]);
    for (std::size_t done = 0; done < found.size(); ++done) {
        const State state = found[done];
        for (const Symbol symbol : dfa.symbols()) {
            map(dfa.next(state, symbol), minimal.next(image[state], symbol));
        }
    }
    return image;
}

}  // namespace

NamedDfa determinize_with_names(Pipeline& pipeline, const NamedNfa& nfa) {
    SubsetNamer namer{nfa.names, pipeline.budget()};
    NamedDfa dfa{pipeline.to_dfa(nfa, nfa.names.states.empty() ? nullptr : &namer), nfa.names};
    if (!namer.subsets.empty()) {
        dfa.names.states = std::move(namer.subsets);
        dfa.names.make_distinct();
    }
    return dfa;
}

NamedDfa minimize_with_names(Pipeline& pipeline, const NamedDfa& dfa) {
    NamedDfa minimal{pipeline.to_minimal(dfa.automaton), dfa.names.without_states()};
    if (dfa.names.states.empty()) return minimal;

    const IdVector<State, State> image = images(dfa.automaton, minimal.automaton);
    std::vector<State> members;
    for (const State state : image.ids()) {
        if (image[state] != State::dead) members.push_back(state);
    }
    std::ranges::stable_sort(members, {}, [&](State state) { return image[state]; });
    for (auto first = members.begin(); first != members.end();) {
        const auto last = std::find_if(first, members.end(),
                                       [&](State state) { return image[state] != image[*first]; });
        minimal.names.states.add(joined_names(dfa.names, {first, last}, "+"));
        first = last;
    }
    if (minimal.automaton.size() < members.size()) minimal.names.make_distinct();
    return minimal;
}

}  // namespace nerode
