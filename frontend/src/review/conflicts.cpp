#include "review/conflicts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "nerode/frontend/construction.hpp"
#include "nerode/text/suggest.hpp"

namespace nerode {

Conflicts::Conflicts(const RuleSet& rules, const RuleDfa& subsets, const Budget& budget)
    : alphabet_{subsets.dfa.alphabet()},
      words_{subsets.dfa, rules.lexicon.mode_starts()},
      records_(rules.rules.size()) {
    // No move leads back to a start, so only the empty text ends in one.
    IdVector<State, bool> is_start(subsets.dfa.size());
    for (const State start : std::span{subsets.dfa.starts()}.first(rules.lexicon.mode_starts())) {
        if (start == State::dead) continue;
        is_start[start] = true;
        for (const Acceptance match : subsets.matches[subsets.match_of[start]]) {
            records_[match.rule].matches_empty = true;
        }
    }
    for (const TrailingContext& trailing : rules.lexicon.trailing_contexts) {
        const State start = subsets.dfa.starts()[rules.lexicon.start(trailing.head, Context::edge)];
        for (const Acceptance match : subsets.matches_in(start)) {
            records_[match.rule].matches_empty = true;
        }
    }
    IdVector<Label, bool> is_seen(subsets.matches.size());
    for (const State state : words_.order()) {
        const Label matches = subsets.match_of[state];
        if (is_start[state] || is_seen[matches]) continue;
        is_seen[matches] = true;
        for (const Context after : std::span{all_contexts}.first(rules.lexicon.starts_per_entry)) {
            record_matches(rules, subsets.matches[matches], {state, after});
        }
    }
    if (subsets.losers == Losers::listed) return;
    for (const RuleId rule : rules.rules.ids()) {
        if (!records_[rule].matches_text()) record_unlisted(rules, subsets, rule, budget);
    }
}

/// A rule that no state lists may still match, and always lose. Its own DFA gives a text that shows
/// it.
void Conflicts::record_unlisted(const RuleSet& rules, const RuleDfa& subsets, RuleId rule,
                                const Budget& budget) {
    RuleSet alone = rules;
    alone.rules = {rules.rules[rule]};
    const RuleDfa own =
        determinize_rules(alone, construct_nfa(alone, Construction::thompson, budget), budget);
    const ShortestWords words{own.dfa, rules.lexicon.mode_starts()};
    for (const State state : words.order()) {
        const auto [start, word] = words.to(state);
        if (word.empty() || own.matches_in(state).empty()) continue;
        const std::string text = spell(own.dfa.alphabet(), word);
        State reached = subsets.dfa.starts()[start];
        for (const char byte : text) {
            const auto symbol = alphabet_.symbol_of(static_cast<unsigned char>(byte));
            reached = symbol ? subsets.dfa.next(reached, *symbol) : State::dead;
        }
        std::vector<Acceptance> matches = subsets.matches_in(reached);
        const Acceptance match{rule, own.matches_in(state).front().following};
        matches.insert(std::upper_bound(matches.begin(), matches.end(), match), match);
        const auto after = static_cast<Context>(std::countr_zero(match.following));
        return record_matches(rules, matches, {reached, after, text});
    }
}

void Conflicts::record_matches(const RuleSet& rules, const std::vector<Acceptance>& matches,
                               const Example& example) {
    RuleId winner = RuleId::none;
    for (const auto [rule, following] : matches) {
        if ((following & only(example.after)) == 0) continue;
        Record& record = records_[rule];
        if (winner < rule) {
            record.losses.try_emplace(winner, example);
        } else {
            record.wins = true;
            if (!rules.rules[rule].may_reject && !rules.rules[rule].forbidden) winner = rule;
        }
    }
}

std::string Conflicts::text(const Example& example) const {
    return example.text ? *example.text : spell(alphabet_, words_.to(example.state).word);
}

std::string mention(const std::string& cited_name, const Origin& origin) {
    const bool stands_alone = origin.part.size() == origin.source->text().size();
    return cited_name + (stands_alone ? "" : fmt::format(" (line {})", origin.line()));
}

std::string mention(const RuleSet& rules, RuleId rule) {
    return mention(rules.cite(rule), rules.rules[rule].origin);
}

Finding finding_at(const RuleSet& rules, RuleId rule, std::string code, Diagnostic diagnostic) {
    diagnostic.place = rules.rules[rule].origin.place();
    return {std::move(code), std::move(diagnostic), rules.name(rule)};
}

}  // namespace nerode
