#include <fmt/format.h>

#include <algorithm>

#include "nerode/automata/convert.hpp"
#include "nerode/automata/utf8_graph.hpp"
#include "nerode/text/quote.hpp"
#include "nerode/text/suggest.hpp"
#include "review/back_up.hpp"
#include "review/findings.hpp"

namespace nerode {
namespace {

/// A rule that lies wholly within a later one, as a keyword does within identifiers, is no overlap.
void note_overlaps(const RuleSet& rules, const Conflicts& conflicts, std::vector<Finding>& notes) {
    for (const RuleId rule : rules.rules.ids()) {
        const Conflicts::Record& record = conflicts[rule];
        const auto has_part_in = [&](std::size_t match_set) {
            return std::ranges::binary_search(record.match_sets, match_set);
        };
        for (const auto& [winner, example] : record.losses) {
            if (!record.wins || rules.rules[winner].action == rules.rules[rule].action ||
                std::ranges::all_of(conflicts[winner].match_sets, has_part_in)) {
                continue;
            }
            const std::string text = conflicts.text(example);
            notes.push_back(
                finding_at(rules, rule, "overlap",
                           {Severity::note,
                            fmt::format("the rule {} overlaps in part with {}, which takes {}",
                                        rules.cite(rule), mention(rules, winner), quote(text))}));
            notes.back().example = text;
            notes.back().other_rules = {rules.name(winner)};
        }
    }
}

/// Looks for one character that, at the end of the input, is no token.
class UntakenCharacter {
public:
    UntakenCharacter(const Dfa& minimal, const Lexicon& lexicon)
        : dfa_{minimal},
          lexicon_{lexicon},
          graph_{utf8_graph(universe(lexicon.unit), lexicon.unit)} {
        std::vector<RangeSet> sets = minimal.alphabet().classes();
        for (const auto& node : graph_.nodes) {
            for (const auto& branch : node) sets.push_back(branch.bytes);
        }
        const Alphabet bytes{Unit::byte, disjoint_classes(sets)};
        for (const Symbol symbol : readable_order(bytes)) probes_ += spell(bytes, {symbol});
    }

    /// Best is one with which no token even starts.
    [[nodiscard]] std::optional<std::string> from(State start) const {
        const auto is_dead = [](State state) { return state == State::dead; };
        const auto rejects = [&](State state) {
            return lexicon_.accept_actions[dfa_.label(state)][index(Context::edge)] ==
                   ActionId::none;
        };
        auto found = search(graph_.nodes.size() - 1, start, is_dead);
        return found ? found : search(graph_.nodes.size() - 1, start, rejects);
    }

private:
    template <class IsWanted>
    [[nodiscard]] std::optional<std::string> search(std::size_t node, State state,
                                                    const IsWanted& is_wanted) const {
        if (node == 0) return is_wanted(state) ? std::optional{std::string{}} : std::nullopt;
        for (const char probe : probes_) {
            const auto byte = static_cast<unsigned char>(probe);
            const auto branch = std::ranges::find_if(
                graph_.nodes[node], [&](const auto& each) { return each.bytes.contains(byte); });
            if (branch == graph_.nodes[node].end()) continue;
            const auto symbol = dfa_.alphabet().symbol_of(byte);
            if (const auto rest = search(
                    branch->target, symbol ? dfa_.next(state, *symbol) : State::dead, is_wanted)) {
                return probe + *rest;
            }
        }
        return std::nullopt;
    }

    const Dfa& dfa_;
    const Lexicon& lexicon_;
    Utf8Graph graph_;
    std::string probes_;  // a byte of each class, the readable ones first
};

void note_untaken_text(const RuleSet& rules, const Lexicon& lexicon, const Dfa& minimal,
                       std::vector<Finding>& notes) {
    if (rules.rules.empty()) return;
    const UntakenCharacter untaken{minimal, lexicon};
    for (const ModeId mode : lexicon.modes.ids()) {
        const auto text =
            untaken.from(minimal.starts()[lexicon.start(entry_of(mode), Context::edge)]);
        if (!text) continue;
        const Origin& declared = rules.mode_origins[mode];
        const Place top{rules.rules[RuleId{}].origin.source->name(), 1, 1, {}, {}};
        const std::string where =
            lexicon.modes.size() == 1 ? "" : " in the mode " + cite(lexicon.modes[mode]);
        notes.push_back({"untaken-text",
                         {Severity::note,
                          fmt::format("no rule{} takes {}, which {}", where, quote(*text),
                                      rules.dialect == Dialect::lex ? "is left to the default rule"
                                                                    : "is an error token"),
                          declared.source != nullptr ? declared.place() : top},
                         lexicon.modes[mode],
                         text});
    }
}

/// Backing up out of half a character happens only in text that is not UTF-8, and would hide the
/// rest.
Dfa over_whole_characters(const Dfa& minimal, Unit unit) {
    const auto decoded = unit == Unit::byte || minimal.alphabet().is_ascii()
                             ? std::nullopt
                             : to_characters(as_nfa(minimal));
    return decoded ? as_dfa(decoded->nfa).value() : minimal;
}

RuleId rule_matching(const RuleDfa& subsets, std::size_t start, std::string_view text) {
    State state = subsets.dfa.starts()[start];
    for (const char byte : text) {
        state = subsets.dfa.next(
            state, subsets.dfa.alphabet().symbol_of(static_cast<unsigned char>(byte)).value());
    }
    return subsets.matches[subsets.match_of[state]].front().rule;
}

void note_back_up(const RuleSet& rules, const RuleDfa& subsets, const Dfa& minimal,
                  std::vector<Finding>& notes) {
    const Lexicon& lexicon = subsets.lexicon;
    const Dfa dfa = over_whole_characters(minimal, lexicon.unit);
    const auto found = furthest_back_up(dfa, lexicon.mode_starts());
    if (!found) return;
    const std::string token = spell(dfa.alphabet(), found->token);
    const std::string loop = spell(dfa.alphabet(), found->loop);
    const std::string text = token + spell(dfa.alphabet(), found->excess) + loop + loop + loop;

    Diagnostic note{Severity::note, {}};
    if (loop.empty()) {
        const bool counts_bytes =
            lexicon.unit == Unit::byte ||
            !(dfa.alphabet().is_ascii() || dfa.alphabet().unit() == Unit::character);
        note.message = fmt::format("the scanner may have to back up by {} {}{}: from {} to {}",
                                   found->excess.size(), counts_bytes ? "byte" : "character",
                                   found->excess.size() == 1 ? "" : "s", quote(text), quote(token));
    } else {
        note.message = fmt::format(
            "how far the scanner may have to back up is unbounded: from {}, with any number of {}, "
            "to {}",
            quote(text), quote(loop), quote(token));
        note.help = "scanning still takes linear time, but a stream holds all that text";
    }
    notes.push_back(finding_at(rules, rule_matching(subsets, found->start, token),
                               loop.empty() ? "back-up" : "unbounded-back-up", note));
    notes.back().example = text;
}

}  // namespace

std::vector<Finding> find_notes(const RuleSet& rules, const Conflicts& conflicts,
                                const RuleDfa& subsets, const Dfa& minimal) {
    std::vector<Finding> notes;
    note_overlaps(rules, conflicts, notes);
    note_untaken_text(rules, subsets.lexicon, minimal, notes);
    note_back_up(rules, subsets, minimal, notes);
    return notes;
}

}  // namespace nerode
