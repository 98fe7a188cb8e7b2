#include "nerode/automata/state_names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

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

void SubsetNamer::subset(State /*state*/, States closure) {
    const std::string list = joined_names(members_, closure, ",");
    subsets_.add(closure.size() == 1 ? list : '[' + list + ']');
    budget_.require(bytes_ += 64 + list.size(), "naming the subsets");
}

Names SubsetNamer::names() && {
    if (subsets_.empty()) return members_;
    Names names = members_.without_states();
    names.states = std::move(subsets_);
    names.make_distinct();
    return names;
}

Names merged_names(const Dfa& dfa, const Names& names, const Dfa& minimal) {
    Names merged = names.without_states();
    if (names.states.empty()) return merged;

    const IdVector<State, State> image = images(dfa, minimal);
    std::vector<State> members;
    for (const State state : image.ids()) {
        if (image[state] != State::dead) members.push_back(state);
    }
    std::ranges::stable_sort(members, {}, [&](State state) { return image[state]; });
    for (auto first = members.begin(); first != members.end();) {
        const auto last = std::find_if(first, members.end(),
                                       [&](State state) { return image[state] != image[*first]; });
        merged.states.add(joined_names(names, {first, last}, "+"));
        first = last;
    }
    if (minimal.size() < members.size()) merged.make_distinct();
    return merged;
}

}  // namespace nerode
