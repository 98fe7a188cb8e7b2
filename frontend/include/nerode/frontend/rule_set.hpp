#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "nerode/frontend/source.hpp"
#include "nerode/frontend/syntax.hpp"
#include "nerode/lexicon/lexicon.hpp"
#include "nerode/rules.hpp"
#include "nerode/text/suggest.hpp"

namespace nerode {

/// `head`, or `head(?=tail)`.
struct Pattern {
    NodeId head{};
    std::optional<NodeId> tail{};
};

/// Which of its matches at a place a rule takes. The first is the one that Perl would choose.
/// A regex with look-around that no scanner could follow matches only a whole text.
enum class Match { longest, first, whole_text };

/// The `(?!regex)` at the end of a rule. The rule's DFA matches it from an entry of its own.
struct Forbidden {
    NodeId regex{};
    Entry entry{};
};

struct Rule {
    Origin origin;
    Pattern pattern;
    ActionId action;
    std::vector<ModeId> modes;
    Match match = Match::longest;
    std::optional<Forbidden> forbidden{};

    // In a lex file:
    bool may_reject = false;  ///< Its action can pass the text on to the next rule.
    std::shared_ptr<const std::string> code{};  ///< That action, without comments and layout.
};

/// `name = end`: one empty token when the input ends in one of its modes. It has no regex, and so
/// no part in the automaton.
struct EndRule {
    Origin origin;
    ActionId action;
    std::vector<ModeId> modes;
};

/// In lex, a rule may match the empty string, and a token may be empty before trailing context.
enum class Dialect { nerode, lex };

/// Parsed rules, ready to compile.
struct RuleSet {
    Syntax syntax;
    IdVector<RuleId, Rule> rules;
    Lexicon lexicon;  ///< All but `accept_actions`, which come with the DFA.

    Dialect dialect = Dialect::nerode;
    bool may_reject = false;    ///< In lex: some action may pass its text on to the next rule.
    bool is_one_regex = false;  ///< Then its kind has no name of the user's.
    std::vector<Origin> unused_lets;
    /// For commands that look for the longest match, where a lazy quantifier misleads.
    std::vector<Diagnostic> lazy_quantifiers;
    /// Syntax that may not mean what it seems to.
    std::vector<Finding> doubts;
    /// If some regex matches only whole texts: the error for whoever wants tokens.
    std::optional<Diagnostic> gives_no_tokens;
    /// Where each mode is declared; no source for a mode that needs no declaration.
    IdVector<ModeId, Origin> mode_origins;
    std::vector<ModeId> extern_modes;  ///< Those that the program enters, and no rule need.
    std::vector<EndRule> end_rules;    ///< In order of priority. The lexicon has the winners.

    [[nodiscard]] const Action& action(RuleId rule) const {
        return lexicon.actions[rules[rule].action];
    }
    [[nodiscard]] const std::string& name(RuleId rule) const {
        return lexicon.kinds[action(rule).kind];
    }
    /// For a message. A rule of lex has no name, and goes by its pattern.
    [[nodiscard]] std::string cite(RuleId rule) const {
        return nerode::cite(dialect == Dialect::lex ? rules[rule].origin.part : name(rule));
    }
};

[[nodiscard]] inline IdVector<ModeId, std::vector<RuleId>> rules_by_mode(const RuleSet& rules) {
    IdVector<ModeId, std::vector<RuleId>> members(rules.lexicon.modes.size());
    for (const RuleId rule : rules.rules.ids()) {
        for (const ModeId mode : rules.rules[rule].modes) members[mode].push_back(rule);
    }
    return members;
}

/// Whether some rule ends in `(?!...)`.
[[nodiscard]] inline bool forbids_text(const RuleSet& rules) {
    return std::ranges::any_of(rules.rules,
                               [](const Rule& rule) { return rule.forbidden.has_value(); });
}

/// What a command line's `--bytes`, `-i`, `--first` and `--lenient` ask for.
struct PatternOptions {
    Unit unit = Unit::character;
    bool ignore_case = false;
    Match match = Match::longest;  ///< A rule of a file takes the first anyway if it is lazy.
    bool lenient = false;
};

/// Reads a rule file. Throws an `Error` that holds all its mistakes.
[[nodiscard]] RuleSet parse_rules(const SourcePtr& source, const PatternOptions& options = {});

/// A rule that is given in parts, and not as a line of a file.
struct ListedRule {
    Origin regex;  ///< For an `end` rule, only a place for messages.
    std::string name;
    std::vector<std::string> modes{"initial"};
    bool is_end = false;
    bool skip = false;
    Jump jump = Jump::stay;
    std::string target{};
};

struct ListedMode {
    std::string name;
    bool is_extern = false;
};

/// Such rules read as those of a file do, but have no `let`s.
[[nodiscard]] RuleSet parse_listed(std::span<const ListedRule> rules,
                                   std::span<const ListedMode> modes,
                                   const PatternOptions& options);

/// Makes the rules `rule1`, `rule2`, ... from one regex each.
[[nodiscard]] RuleSet parse_regexes(std::span<const Origin> regexes,
                                    const PatternOptions& options = {});

/// The same rules as whole texts, where a final look-ahead sees only the end of the text.
[[nodiscard]] RuleSet for_whole_texts(RuleSet rules);

/// The regexes of a list that has one on each line. Blank lines are left out.
[[nodiscard]] std::vector<Origin> regex_lines(const SourcePtr& source);

/// A warning if a regex of a list starts or ends with a blank that may not be meant.
[[nodiscard]] std::optional<Diagnostic> unintended_blank(const Origin& regex);

/// A regex that stands alone. Messages call it `name`.
[[nodiscard]] Origin regex_origin(std::string regex, std::string name = "<regex>");

}  // namespace nerode
