// Notes on two rules that match some of the same texts, where each also wins some.
//
// Most such pairs are how lexers are written, and get no note:
//
//   - a special case above a general rule, as a keyword is above names;
//   - a catch-all such as `.` or `[^"]+` below the other rules;
//   - a rule for some modes above a rule for more modes;
//   - two rules that do the same.
//
// What is left is likely an accident, such as `[0-9a-f]+` above `[a-z]+`. Two passes over the
// subset construction's DFA gather what these tests need.

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "nerode/text/quote.hpp"
#include "review/findings.hpp"

namespace nerode {
namespace {

/// For each state that tokens reach, the mode that it is reached from. Modes have NFA states of
/// their own, and so share no DFA state.
IdVector<State, ModeId> modes_of_states(const RuleDfa& subsets, const std::vector<State>& order) {
    const Lexicon& lexicon = subsets.lexicon;
    IdVector<State, ModeId> modes(subsets.dfa.size());
    for (std::size_t start = 0; start < lexicon.mode_starts(); ++start) {
        const State state = subsets.dfa.starts()[start];
        if (state != State::dead) modes[state] = id_at<ModeId>(start / lexicon.starts_per_entry);
    }
    for (const State state : order) {
        for (const State target : subsets.dfa.row(state)) {
            if (target != State::dead) modes[target] = modes[state];
        }
    }
    return modes;
}

/// Whether infinitely many texts lead to each of `states`. Those are the ones that a topological
/// sort (Kahn, 1962) never gets to, since they lie on a cycle or after one.
IdVector<State, bool> after_cycles(const Dfa& dfa, const std::vector<State>& states) {
    IdVector<State, std::size_t> moves_in(dfa.size());
    for (const State state : states) {
        for (const State target : dfa.row(state)) {
            if (target != State::dead) ++moves_in[target];
        }
    }
    std::vector<State> sorted;
    for (const State state : states) {
        if (moves_in[state] == 0) sorted.push_back(state);
    }
    IdVector<State, bool> is_after_cycle(dfa.size(), true);
    for (std::size_t done = 0; done < sorted.size(); ++done) {
        is_after_cycle[sorted[done]] = false;
        for (const State target : dfa.row(sorted[done])) {
            if (target != State::dead && --moves_in[target] == 0) sorted.push_back(target);
        }
    }
    return is_after_cycle;
}

/// The texts that one rule matches, in outline.
struct RuleExtent {
    /// Each set of matching rules that it is in, with the mode in which that set occurs.
    std::set<std::pair<ModeId, Label>> match_sets{};
    bool is_finite = true;
    /// It takes most ASCII characters, each by itself or as a line of its own.
    bool is_catch_all = false;
};

void mark_catch_alls(const RuleDfa& subsets, State start, IdVector<RuleId, RuleExtent>& extents) {
    constexpr char32_t ascii_size = 128;
    const Dfa& dfa = subsets.dfa;
    const auto next = [&](State state, char32_t byte) {
        const auto symbol = dfa.alphabet().symbol_of(byte);
        return symbol ? dfa.next(state, *symbol) : State::dead;
    };
    std::map<RuleId, std::set<char32_t>> taken;
    for (char32_t byte = 0; byte < ascii_size; ++byte) {
        for (const State state : {next(start, byte), next(next(start, byte), '\n')}) {
            if (state == State::dead) continue;
            for (const Acceptance match : subsets.matches[subsets.match_of[state]]) {
                taken[match.rule].insert(byte);
            }
        }
    }
    for (const auto& [rule, bytes] : taken) {
        if (bytes.size() > ascii_size / 2) extents[rule].is_catch_all = true;
    }
}

IdVector<RuleId, RuleExtent> extents_of(const RuleSet& rules, const RuleDfa& subsets,
                                        const std::vector<State>& states) {
    const IdVector<State, ModeId> modes = modes_of_states(subsets, states);
    const IdVector<State, bool> is_after_cycle = after_cycles(subsets.dfa, states);
    IdVector<RuleId, RuleExtent> extents(rules.rules.size());
    for (const State state : states) {
        for (const Acceptance match : subsets.matches[subsets.match_of[state]]) {
            extents[match.rule].match_sets.emplace(modes[state], subsets.match_of[state]);
            if (is_after_cycle[state]) extents[match.rule].is_finite = false;
        }
    }
    for (const ModeId mode : subsets.lexicon.modes.ids()) {
        const std::size_t start = subsets.lexicon.start(entry_of(mode), Context::edge);
        mark_catch_alls(subsets, subsets.dfa.starts()[start], extents);
    }
    return extents;
}

bool do_the_same(const Rule& one, const Rule& other) {
    return one.action == other.action || (one.code && other.code && *one.code == *other.code);
}

bool is_usual_overlap(const RuleSet& rules, const IdVector<RuleId, RuleExtent>& extents,
                      RuleId earlier, RuleId later) {
    const RuleExtent& above = extents[earlier];
    const RuleExtent& below = extents[later];
    const std::vector<ModeId>& modes = rules.rules[later].modes;
    if (below.is_catch_all || do_the_same(rules.rules[earlier], rules.rules[later])) return true;
    if (rules.rules[earlier].modes.size() < modes.size()) return true;
    if (above.is_finite && !above.is_catch_all && !below.is_finite) return true;
    return std::ranges::all_of(above.match_sets, [&](const std::pair<ModeId, Label>& match_set) {
        return below.match_sets.contains(match_set) ||
               std::ranges::find(modes, match_set.first) == modes.end();
    });
}

}  // namespace

std::vector<Finding> find_overlaps(const RuleSet& rules, const Conflicts& conflicts,
                                   const RuleDfa& subsets) {
    const IdVector<RuleId, RuleExtent> extents = extents_of(rules, subsets, conflicts.states());
    std::vector<Finding> notes;
    for (const RuleId rule : rules.rules.ids()) {
        if (!conflicts[rule].wins) continue;  // which is a fault
        for (const auto& [winner, example] : conflicts[rule].losses) {
            if (is_usual_overlap(rules, extents, winner, rule)) continue;
            const std::string text = conflicts.text(example);
            notes.push_back(
                finding_at(rules, rule, "overlap",
                           {Severity::note,
                            fmt::format("the rule {} matches {}, but {} comes first and takes it",
                                        rules.cite(rule), quote(text), mention(rules, winner))}));
            notes.back().example = text;
            notes.back().other_rules = {rules.name(winner)};
        }
    }
    return notes;
}

}  // namespace nerode
