#include "nerode/frontend/review.hpp"

#include <algorithm>
#include <iterator>

#include "nerode/automata/trim.hpp"
#include "review/findings.hpp"

namespace nerode {
namespace {

/// Thompson's NFA has no move into a start, but others do. The review takes a start for the empty
/// text, so each then gets a copy.
std::optional<RuleDfa> with_fresh_starts(const RuleDfa& subsets) {
    StateMask is_entered(subsets.dfa.size());
    for (const State state : subsets.dfa.states()) {
        for (const State target : subsets.dfa.row(state)) {
            if (target != State::dead) is_entered[target] = true;
        }
    }
    std::optional<RuleDfa> copy;
    std::vector<State> starts = subsets.dfa.starts();
    for (State& start : std::span{starts}.first(subsets.lexicon.mode_starts())) {
        if (start == State::dead || !is_entered[start]) continue;
        if (!copy) copy = subsets;
        const State fresh = copy->dfa.add_state(subsets.dfa.label(start));
        copy->match_of.add(subsets.match_of[start]);
        for (const Symbol symbol : subsets.dfa.symbols()) {
            copy->dfa.set_move(fresh, symbol, subsets.dfa.next(start, symbol));
        }
        start = fresh;
    }
    if (copy) copy->dfa.set_starts(std::move(starts));
    return copy;
}

}  // namespace

std::vector<Finding> review(const RuleSet& rules, const RuleDfa& subsets, const Dfa& minimal,
                            Review depth, const Budget& budget) {
    if (depth == Review::none) return {};
    if (const auto fresh = with_fresh_starts(subsets)) {
        return review(rules, *fresh, minimal, depth, budget);
    }
    const Conflicts conflicts{rules, subsets, budget};
    std::vector<Finding> findings = find_faults(rules, conflicts);
    const auto add = [&](std::vector<Finding> more) {
        std::ranges::move(more, std::back_inserter(findings));
    };
    if (depth == Review::faults) return findings;
    add(find_overlaps(rules, conflicts, subsets));
    add(find_untaken_text(rules, subsets));
    add(find_back_up(rules, subsets, minimal));
    return findings;
}

std::vector<Finding> without_allowed(std::vector<Finding> findings, const Options& options) {
    std::erase_if(findings, [&](const Finding& finding) {
        return std::ranges::count(options.allow, finding.code) > 0;
    });
    return findings;
}

std::vector<Finding> find_lazy_quantifiers(const RuleSet& rules) {
    std::vector<Finding> findings;
    findings.reserve(rules.lazy_quantifiers.size());
    for (const Diagnostic& lazy : rules.lazy_quantifiers) {
        findings.push_back({"lazy-quantifier", lazy, ""});
    }
    return findings;
}

}  // namespace nerode
