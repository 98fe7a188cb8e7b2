// What the readers of rule files, lex files and regex lists share: numbering kinds, modes and
// actions, and keeping the rules within the size limit.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "nerode/automata/interner.hpp"
#include "nerode/frontend/rule_set.hpp"
#include "regex/parser.hpp"

namespace nerode {

[[nodiscard]] Flags flags_for(const PatternOptions& options);

/// The match that a rule of a file takes: the first if it has a lazy quantifier.
[[nodiscard]] Match match_for(const Syntax& syntax, Pattern pattern, const PatternOptions& options);

/// One tree for a regex and the look-ahead at its end.
[[nodiscard]] NodeId joined(Syntax& syntax, Pattern pattern, std::optional<NodeId> forbidden);

/// Nothing if a scanner can follow the regex's look-around.
[[nodiscard]] std::optional<Mistake> why_no_tokens(const Syntax& syntax, const ParsedRegex& parsed,
                                                   Match match, const PatternOptions& options);

/// Gathers rules, from whichever kind of source, into a `RuleSet`.
class RuleSetBuilder {
public:
    explicit RuleSetBuilder(Dialect dialect = Dialect::nerode);

    [[nodiscard]] Syntax& syntax() { return set_.syntax; }

    /// Throws a `Mistake` at `where` if no kind can have the name.
    KindId kind(std::string_view name, std::string_view where);
    /// Declaring a mode again gives the same one.
    ModeId declare_mode(std::string_view name, const Origin& origin);
    void mark_extern(ModeId mode) { set_.extern_modes.push_back(mode); }
    [[nodiscard]] std::optional<ModeId> find_mode(std::string_view name) const;
    [[nodiscard]] std::vector<std::string> mode_names() const;

    /// Throws a `Mistake` if the rules have grown past the size limit.
    void add_rule(const Origin& origin, Pattern pattern, Action action, std::vector<ModeId> modes,
                  Match match = Match::longest);
    /// The same, with a final `(?!...)` if there is one.
    void add_rule(const Origin& origin, const ParsedRegex& parsed, Action action,
                  std::vector<ModeId> modes, Match match);
    void add_doubt(const Source& source, const Mistake& doubt);
    /// In each mode, the first `end` rule wins. Throws a `Mistake` if the action changes the mode.
    void add_end_rule(const Origin& origin, Action action, std::vector<ModeId> modes);

    [[nodiscard]] RuleSet finish(Unit unit) &&;

private:
    void number_entries();

    RuleSet set_;
    std::set<const char*> doubted_;
    Interner<KindId, std::string> kinds_;
    Interner<ModeId, std::string> modes_;
    Interner<ActionId, Action> actions_;
    std::size_t size_ = 0;
};

}  // namespace nerode
