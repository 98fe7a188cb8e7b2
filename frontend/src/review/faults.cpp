// The findings that are warnings: rules, modes and lets that cannot do what they were written for.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "nerode/text/quote.hpp"
#include "nerode/text/suggest.hpp"
#include "review/findings.hpp"

namespace nerode {
namespace {

Diagnostic warning(std::string message, std::string help) {
    return {Severity::warning, std::move(message), Place{}, std::move(help)};
}

Finding shadowed(const RuleSet& rules, const Conflicts& conflicts, RuleId rule) {
    constexpr std::size_t most_shown = 3;
    const auto& losses = conflicts[rule].losses;
    std::vector<std::string> clauses;
    for (const auto& [winner, example] : losses) {
        if (clauses.size() == most_shown) break;
        clauses.push_back(
            fmt::format("{} takes {}", mention(rules, winner), quote(conflicts.text(example))));
    }
    if (losses.size() > most_shown) {
        clauses.push_back(
            fmt::format("and {} more rules take the rest", losses.size() - most_shown));
    }
    Finding finding = finding_at(
        rules, rule, "shadowed",
        warning(fmt::format("the rule {} can never win: {}", rules.cite(rule),
                            fmt::join(clauses, ", ")),
                fmt::format("of two matches of one length the earlier rule wins; move it above {}",
                            rules.cite(losses.begin()->first))));
    finding.example = conflicts.text(losses.begin()->second);
    for (const auto& [winner, example] : losses) finding.other_rules.push_back(rules.name(winner));
    return finding;
}

void review_rule(const RuleSet& rules, const Conflicts& conflicts, RuleId rule,
                 std::vector<Finding>& findings) {
    const Conflicts::Record& record = conflicts[rule];
    const std::string name = rules.cite(rule);
    if (record.matches_empty && (rules.dialect != Dialect::lex || !record.matches_text())) {
        const bool matches_more = record.matches_text();
        findings.push_back(finding_at(
            rules, rule, "empty-match",
            warning(fmt::format("the rule {} matches {}the empty string, \"\"", name,
                                matches_more ? "" : "only "),
                    matches_more ? "a token is never empty; write + for *, or make a part required"
                                 : "a token is never empty, so it yields none")));
        findings.back().example = "";
    } else if (!record.matches_text()) {
        findings.push_back(
            finding_at(rules, rule, "no-match",
                       warning(fmt::format("the rule {} matches nothing at all", name),
                               "look for an empty class, or an assertion that cannot hold")));
    }
    if (!record.wins && !record.losses.empty()) {
        findings.push_back(shadowed(rules, conflicts, rule));
    }
}

/// An `end` rule is shadowed if each of its modes has an earlier one.
void review_end_rules(const RuleSet& rules, std::vector<Finding>& findings) {
    const auto name_of = [&](const EndRule& rule) {
        return rules.lexicon.kinds[rules.lexicon.actions[rule.action].kind];
    };
    IdVector<ModeId, const EndRule*> winners(rules.lexicon.modes.size());
    for (const EndRule& rule : rules.end_rules) {
        bool wins = false;
        for (const ModeId mode : rule.modes) {
            if (winners[mode] == nullptr) winners[mode] = &rule;
            wins = wins || winners[mode] == &rule;
        }
        if (wins) continue;
        const EndRule& winner = *winners[rule.modes.front()];
        findings.push_back(
            {"shadowed",
             {Severity::warning,
              fmt::format("the rule {} can never win: {} takes the end of the input",
                          cite(name_of(rule)), mention(cite(name_of(winner)), winner.origin)),
              rule.origin.place(), "the first end rule of a mode wins; remove one of them"},
             name_of(rule),
             "",
             {name_of(winner)}});
    }
}

/// Those that winning rules lead to, from `initial` or from an extern mode.
IdVector<ModeId, bool> entered_modes(const RuleSet& rules, const Conflicts& conflicts) {
    const auto rules_in = rules_by_mode(rules);
    IdVector<ModeId, bool> is_entered(rules.lexicon.modes.size());
    std::vector<ModeId> pending = rules.extern_modes;
    pending.push_back(ModeId::initial);
    while (!pending.empty()) {
        const ModeId mode = pending.back();
        pending.pop_back();
        if (is_entered[mode]) continue;
        is_entered[mode] = true;
        for (const RuleId rule : rules_in[mode]) {
            if (conflicts[rule].wins) pending.push_back(rules.action(rule).target);
        }
    }
    return is_entered;
}

void review_modes(const RuleSet& rules, const Conflicts& conflicts,
                  std::vector<Finding>& findings) {
    const IdVector<ModeId, bool> is_entered = entered_modes(rules, conflicts);
    const auto rules_in = rules_by_mode(rules);
    for (const ModeId mode : is_entered.ids()) {
        const Origin& origin = rules.mode_origins[mode];
        const std::string& name = rules.lexicon.modes[mode];
        if (origin.source == nullptr) continue;
        if (!is_entered[mode]) {
            findings.push_back(
                {"unentered-mode",
                 warning(fmt::format("the mode {} is never entered", cite(name)),
                         fmt::format("no rule that can win has goto({0}) or push({0}); if the "
                                     "program enters it, write: extern mode {0}",
                                     name)),
                 name});
        } else if (rules_in[mode].empty() && rules.lexicon.end_actions[mode] == ActionId::none) {
            findings.push_back({"empty-mode",
                                warning(fmt::format("the mode {} has no rules", cite(name)),
                                        "all text in it is an error, and nothing leads out of it"),
                                name});
        } else {
            continue;
        }
        findings.back().diagnostic.place = origin.place();
    }
}

}  // namespace

std::vector<Finding> find_faults(const RuleSet& rules, const Conflicts& conflicts) {
    std::vector<Finding> findings = find_overruns(rules);
    for (const RuleId rule : rules.rules.ids()) review_rule(rules, conflicts, rule, findings);
    review_end_rules(rules, findings);
    review_modes(rules, conflicts, findings);
    for (const Origin& let : rules.unused_lets) {
        findings.push_back(
            {"unused-let",
             {Severity::warning, fmt::format("the let {} is never used", cite(let.part)),
              let.place(), fmt::format("use it as {{{}}}, or remove it", let.part)},
             std::string{let.part}});
    }
    std::ranges::stable_sort(findings, {},
                             [](const Finding& finding) { return finding.diagnostic.place.line; });
    return findings;
}

}  // namespace nerode
