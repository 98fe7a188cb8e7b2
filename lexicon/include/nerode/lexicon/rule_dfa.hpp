#pragma once

#include <compare>
#include <vector>

#include "nerode/automata/dfa.hpp"
#include "nerode/lexicon/lexicon.hpp"

namespace nerode {

/// The rule matches the text so far, if one of the contexts in `following` comes next.
struct Acceptance {
    RuleId rule;
    Contexts following = any_context;
    auto operator<=>(const Acceptance&) const = default;
};

/// Whether a state lists every rule that matches in it. To avoid a blow-up, the subset construction
/// may leave out those that an earlier rule beats. See automata/reduce.hpp.
enum class Losers { listed, partly_listed };

/// The DFA of a rule set, as the subset construction leaves it.
struct RuleDfa {
    Dfa dfa;  ///< Its labels are those of `lexicon`.
    Lexicon lexicon;

    /// All the rules that match in a state, in order: `matches[match_of[state]]`.
    IdVector<State, Label> match_of;
    IdVector<Label, std::vector<Acceptance>> matches;
    Losers losers = Losers::listed;

    [[nodiscard]] const std::vector<Acceptance>& matches_in(State state) const {
        return matches[state == State::dead ? Label::none : match_of[state]];
    }
};

}  // namespace nerode
