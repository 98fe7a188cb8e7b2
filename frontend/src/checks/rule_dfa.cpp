// Checks a DFA against the rules as they were written, in one walk against the reference NFA.
//
// In every state, and for every context that may follow, the DFA must list just the rules that the
// reference matches, and have the action of the earliest. That one walk covers three stages. Only
// when it fails are the stages taken one by one, to find which of them is wrong.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "checks/first_match_dfas.hpp"
#include "construction/first_match.hpp"
#include "construction/whole_text.hpp"
#include "nerode/frontend/checks.hpp"
#include "nerode/frontend/construction.hpp"
#include "nerode/frontend/simplify.hpp"
#include "nerode/lexicon/token_names.hpp"
#include "reference/byte_classes.hpp"
#include "reference/reference.hpp"

namespace nerode {
namespace {

/// Sorted by rule, with one element for each rule: constructions may divide its contexts unalike.
using Matches = std::vector<Acceptance>;

void normalize(Matches& matches) {
    if (matches.size() < 2) return;
    std::sort(matches.begin(), matches.end());
    auto last = matches.begin();
    for (const Acceptance match : std::span{matches}.subspan(1)) {
        if (match.rule == last->rule) {
            last->following |= match.following;
        } else {
            *++last = match;
        }
    }
    matches.erase(last + 1, matches.end());
}

ActionId earliest_action(const RuleSet& rules, const Matches& matches, Context after) {
    for (const auto [rule, following] : matches) {
        if ((following & only(after)) != 0) return rules.rules[rule].action;
    }
    return ActionId::none;
}

class RuleDfaCheck {
public:
    RuleDfaCheck(const RuleSet& written, const FirstMatches& automata, const RuleDfa& subsets,
                 const Budget& budget)
        : written_{written}, automata_{automata}, subsets_{subsets}, budget_{budget} {}

    std::optional<Fault> walk() {
        const auto agrees = [&](std::span<const Label> labels, State state) {
            has_walked_ = true;
            expected_.clear();
            for (const Label label : labels) expected_.push_back(reference_.acceptances[label]);
            return is_right(state);
        };
        const auto precedence = [&](Label label) {
            const auto [rule, following] = reference_.acceptances[label];
            const std::uint64_t may_fail = written_.rules[rule].forbidden ? ~index(rule) : 0;
            return Precedence{static_cast<std::uint32_t>(rule), may_fail * 256 + following};
        };
        return walk(reference_.nfa, precedence, agrees, reference_.dfa_starts);
    }

    /// Gives a fault of `walk` its stage, and says what is wrong in terms of the rules.
    Fault explained(Fault fault, const Nfa& nfa) {
        if (!has_walked_) {  // the starts are not those of the lexicon
            if (nfa.starts().size() == subsets_.dfa.starts().size()) {
                fault.stage = Stage::construction;
            }
            return fault;
        }
        const Matches written = expected_;
        const Matches found = found_;
        const Matches simplified =
            matches_after(reference::nfa_of_rules(simplify(written_), automata_, budget_), fault);
        if (matches_after(reference_, fault) != written) {
            fault.stage = Stage::reference;
            fault.problem = "it has dropped a state that no other subsumes";
        } else if (written == found) {
            fault.problem =
                fmt::format("the DFA does not take the action of the first of {}", names(found));
        } else if (simplified != written) {
            fault.stage = Stage::simplify;
            fault.problem = contrast(written, "the simplified regexes give", simplified);
        } else if (is_determinized_rightly(nfa)) {
            fault.stage = Stage::construction;
            fault.problem = contrast(written, "the NFA gives", found);
        } else {
            fault.problem = contrast(written, "the DFA gives", found);
        }
        fault.start = reference_.dfa_starts[fault.start];
        return fault;
    }

private:
    /// Whether the state has the matches in `expected_`, and their actions.
    bool is_right(State state) {
        found_ = subsets_.matches_in(state);
        const bool is_in_order = std::ranges::is_sorted(found_, {}, &Acceptance::rule);
        put_in_form(expected_);
        put_in_form(found_);
        const AcceptActions& actions = subsets_.lexicon.accept_actions[subsets_.dfa.label(state)];
        return is_in_order && found_ == expected_ &&
               std::ranges::all_of(all_contexts, [&](Context after) {
                   return actions[index(after)] == earliest_action(written_, expected_, after);
               });
    }

    bool is_determinized_rightly(const Nfa& nfa) {
        const auto agrees = [&](std::span<const Label> labels, State state) {
            expected_.clear();
            for (const Label label : labels) expected_.push_back(acceptance_of(label));
            return is_right(state);
        };
        const auto precedence = [&](Label label) {
            return precedence_of(written_, acceptance_of(label));
        };
        return !walk(nfa, precedence, agrees, {});
    }

    /// Where the subset construction needed a reduction, so does the walk. That is the same code on
    /// both sides, and so it is not trusted: its evidence is checked first.
    [[nodiscard]] std::optional<Fault> walk(const Nfa& nfa, const PrecedenceOf& precedence,
                                            const Agreement& agrees,
                                            const std::vector<std::size_t>& dfa_starts) const {
        const Budget budget = budget_.less(nfa.bytes());
        if (subsets_.losers == Losers::listed) {
            return check_determinized(nfa, subsets_.dfa, budget, agrees, dfa_starts);
        }
        const Reduction reduction = reduce(nfa, precedence, budget);
        if (auto fault = check_reduced(nfa, reduction, precedence)) return fault;
        return check_determinized(reduction.nfa, subsets_.dfa, budget, agrees, dfa_starts);
    }

    /// Leaves each rule only the contexts before which no earlier rule is sure to win.
    void drop_losers(Matches& matches) const {
        Contexts won = 0;
        for (auto& [rule, following] : matches) {
            following &= static_cast<Contexts>(~won);
            if (!written_.rules[rule].forbidden) won |= following;
        }
        std::erase_if(matches, [](Acceptance match) { return match.following == 0; });
    }

    void put_in_form(Matches& matches) const {
        normalize(matches);
        if (subsets_.losers == Losers::partly_listed) drop_losers(matches);
    }

    [[nodiscard]] Matches matches_after(const reference::RuleNfa& rules, const Fault& fault) const {
        Word word;
        for (const char byte : fault.example) {
            word.push_back(
                rules.nfa.alphabet().symbol_of(static_cast<unsigned char>(byte)).value());
        }
        Matches matches;
        for (const Label label : labels_after(rules.nfa, fault.start, word)) {
            matches.push_back(rules.acceptances[label]);
        }
        put_in_form(matches);
        return matches;
    }

    /// Rules may share a name, so each has its number too.
    [[nodiscard]] std::string names(const Matches& matches) const {
        std::vector<std::string> parts;
        for (const auto [rule, following] : matches) {
            parts.push_back(fmt::format("{} (rule {}){}", written_.cite(rule), index(rule) + 1,
                                        contexts_name(following)));
        }
        return parts.empty() ? "no rule" : fmt::format("{}", fmt::join(parts, ", "));
    }

    [[nodiscard]] std::string contrast(const Matches& written, std::string_view stage_gives,
                                       const Matches& found) const {
        return fmt::format("the regexes give {} and {} {}", names(written), stage_gives,
                           names(found));
    }

    const RuleSet& written_;
    const FirstMatches& automata_;
    const RuleDfa& subsets_;
    Budget budget_;
    reference::RuleNfa reference_ = reference::nfa_of_rules(written_, automata_, budget_);
    bool has_walked_ = false;
    Matches expected_;  // of the last state that was looked at
    Matches found_;
};

/// The scanner looks up the contexts that choose a start and an action, so no walk sees them.
std::optional<Fault> check_contexts() {
    for (std::size_t byte = 0; byte < engine::byte_contexts.size(); ++byte) {
        if (engine::byte_contexts[byte] == reference::seen_by_assertions(byte)) continue;
        return Fault{Stage::byte_classes, 0, std::string(1, static_cast<char>(byte)),
                     "assertions see the wrong context"};
    }
    return std::nullopt;
}

/// The walk trusts the lexicon to say which actions have trailing context.
std::optional<Fault> check_trailing_actions(const RuleSet& rules) {
    for (const RuleId rule : rules.rules.ids()) {
        const bool is_split = rules.action(rule).trailing != TrailingId::none;
        if (is_split == rules.rules[rule].pattern.tail.has_value()) continue;
        return Fault{
            Stage::construction, 0, "",
            fmt::format("{} and its action disagree on trailing context", rules.cite(rule))};
    }
    return std::nullopt;
}

std::optional<Fault> check_whole_texts(const RuleSet& rules, const FirstMatches& automata,
                                       const Budget& budget) {
    for (const auto& [rule, dfas] : automata) {
        const Dfa& dfa = dfas.whole;
        const auto agrees = [&](std::span<const Label> labels, State state) {
            return index(dfa.label(state)) == (labels.empty() ? 0 : only(Context::edge));
        };
        const Nfa expected =
            reference::nfa_of_whole_text(rules.syntax, rules.rules[rule].pattern.head, budget);
        if (const auto fault = check_determinized(expected, dfa, budget, agrees)) {
            return Fault{Stage::look_around, 0, fault->example,
                         fmt::format("the DFA and the regex of {} disagree", rules.cite(rule))};
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<Fault> check_rule_dfa(const RuleSet& written, const Nfa& nfa, const RuleDfa& subsets,
                                    const Budget& budget) {
    if (auto fault = check_contexts()) return fault;
    if (auto fault = check_trailing_actions(written)) return fault;
    // These count as given only once they have passed their own check.
    FirstMatches automata = first_matches(written, budget);
    if (auto fault = check_first_matches(written, automata, budget)) return fault;
    FirstMatches whole_texts = whole_text_dfas(written, budget);
    if (auto fault = check_whole_texts(written, whole_texts, budget)) return fault;
    automata.merge(whole_texts);

    RuleDfaCheck check{written, automata, subsets, budget};
    std::optional<Fault> fault = check.walk();
    if (fault && fault->stage == Stage::determinize) return check.explained(*fault, nfa);
    return fault;
}

}  // namespace nerode
