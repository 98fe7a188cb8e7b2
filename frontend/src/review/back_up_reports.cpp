// What users are told about backing up: the note of `check`, and lex's file lex.backup.

#include <fmt/format.h>

#include <algorithm>

#include "nerode/automata/convert.hpp"
#include "nerode/text/quote.hpp"
#include "review/back_up.hpp"
#include "review/findings.hpp"

namespace nerode {
namespace {

/// A scanner backs up out of half a character only in text that is not UTF-8. Over bytes, such an
/// example would hide those in real text.
Dfa over_whole_characters(const Dfa& minimal, Unit unit) {
    const auto decoded = unit == Unit::byte || minimal.alphabet().is_ascii()
                             ? std::nullopt
                             : to_characters(as_nfa(minimal));
    return decoded ? as_dfa(decoded->nfa).value() : minimal;
}

/// The rule with the longest match in `text`. That ends early if the rule had to look ahead.
RuleId rule_matching(const RuleDfa& subsets, std::size_t start, std::string_view text) {
    RuleId rule{};
    State state = subsets.dfa.starts()[start];
    for (std::size_t at = 0; state != State::dead; ++at) {
        if (!subsets.matches_in(state).empty()) rule = subsets.matches_in(state).front().rule;
        if (at == text.size()) break;
        const auto symbol = subsets.dfa.alphabet().symbol_of(static_cast<unsigned char>(text[at]));
        state = subsets.dfa.next(state, symbol.value());
    }
    return rule;
}

/// "by 2 characters", or "without bound".
std::string distance_of(const BackUp& back_up, const Alphabet& alphabet, Unit unit) {
    if (!back_up.loop.empty()) return "without bound";
    const bool counts_bytes =
        unit == Unit::byte || !(alphabet.is_ascii() || alphabet.unit() == Unit::character);
    return fmt::format("by {} {}{}", back_up.excess.size(), counts_bytes ? "byte" : "character",
                       back_up.excess.size() == 1 ? "" : "s");
}

}  // namespace

std::vector<Finding> find_back_up(const RuleSet& rules, const RuleDfa& subsets,
                                  const Dfa& minimal) {
    const Lexicon& lexicon = subsets.lexicon;
    const Dfa dfa = over_whole_characters(minimal, lexicon.unit);
    const auto found = furthest_back_up(dfa, lexicon.mode_starts());
    if (!found) return {};
    const std::string token = spell(dfa.alphabet(), found->token);
    const std::string loop = spell(dfa.alphabet(), found->loop);
    const std::string text = token + spell(dfa.alphabet(), found->excess) + loop + loop + loop;

    Diagnostic note{
        Severity::note,
        fmt::format("the scanner may back up {}: if the longer match that starts with {}{} fails, "
                    "the token is just {}",
                    distance_of(*found, dfa.alphabet(), lexicon.unit), quote(text),
                    loop.empty() ? "" : "...", quote(token))};
    if (!loop.empty()) {
        note.help = rules.dialect == Dialect::lex
                        ? "text that does so again and again takes quadratic time"
                        : "scanning still takes linear time, but a stream holds all that text";
    }
    Finding finding = finding_at(rules, rule_matching(subsets, found->start, token),
                                 loop.empty() ? "back-up" : "unbounded-back-up", note);
    finding.example = text;
    return {finding};
}

std::string backup_report(const Dfa& dfa, const Lexicon& lexicon) {
    const ShortestWords words{dfa, lexicon.mode_starts()};
    for (const State state : words.order()) {
        // After the first byte the default rule has matched, so there is nothing to give back.
        if (std::ranges::count(dfa.starts(), state) > 0) continue;
        for (const Symbol symbol : dfa.symbols()) {
            const State target = dfa.next(state, symbol);
            if (target == State::dead || dfa.label(target) != Label::none) continue;
            return fmt::format(
                "The scanner may back up.\nNo rule matches {}, which starts a longer match.\n",
                quote(spell(dfa.alphabet(), words.to(state).word) +
                      spell(dfa.alphabet(), {symbol})));
        }
    }
    return "No backing up.\n";
}

}  // namespace nerode
