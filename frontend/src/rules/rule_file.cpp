// Gives meaning to the statements of a rule file: options, lets, modes and commands.

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "nerode/frontend/rule_set.hpp"
#include "nerode/text/suggest.hpp"
#include "regex/parser.hpp"
#include "rules/rule_set_builder.hpp"
#include "rules/statement.hpp"

namespace nerode {
namespace {

using Text = std::string_view;
using Type = Statement::Type;

std::string suggest_or(Text name, const std::vector<std::string>& known, std::string otherwise) {
    std::string help = suggest(name, known);
    return help.empty() ? std::move(otherwise) : std::move(help);
}

/// The `OneOf` that is all of `node`, if there is one of that unit.
std::optional<NodeId> one_set(const Syntax& syntax, NodeId node, Unit unit) {
    node = ungrouped(syntax, node);
    if (const auto* const let = std::get_if<Sequence>(&syntax[node]);
        let != nullptr && let->parts.size() == 1) {
        return one_set(syntax, let->parts.front(), unit);
    }
    const auto* const one = std::get_if<OneOf>(&syntax[node]);
    if (one == nullptr) return std::nullopt;
    const UnitSet& set = syntax.sets()[one->set];
    return set.unit == unit || set.members.is_ascii() ? std::optional{node} : std::nullopt;
}

class RuleFile {
public:
    RuleFile(SourcePtr source, const PatternOptions& options)
        : source_{std::move(source)}, options_{options} {}

    RuleSet read() && {
        refuse_lex_file();
        const std::vector<Statement> statements = parse_statements(*source_, mistakes_);
        for (const Statement& statement : statements) declare(statement);
        for (const Statement& statement : statements) {
            try {
                interpret(statement);
            } catch (const Mistake& mistake) {
                mistakes_.add(*source_, mistake);
            }
        }
        mistakes_.require_none();

        RuleSet rules = std::move(builder_).finish(options_.unit);
        if (rules.rules.empty() && rules.end_rules.empty()) {
            throw source_->error(source_->text().substr(0, 0), "the file has no rules",
                                 "a rule is written as: name = /regex/");
        }
        for (const Statement& statement : statements) {
            if (statement.type != Type::let || lets_.at(statement.name).is_used) continue;
            rules.unused_lets.push_back({source_, statement.name});
        }
        return rules;
    }

private:
    struct Let {
        const Statement* statement;
        bool is_defined = false;
        bool is_used = false;
        std::map<Flags, NodeId> trees{};  // one for each set of flags under which it is used
        bool is_broken = true;            // its mistake has been reported, and its uses add no more
    };

    void refuse_lex_file() const {
        for (const Text line : source_->lines()) {
            if (!line.starts_with("%%")) continue;
            throw source_->error(
                line, "this looks like lex syntax",
                "a rule is written as: name = /regex/. For a lex file, add --from l");
        }
    }

    /// A first pass, since a command may name a mode above its declaration. A let must be defined
    /// before its use, and knowing them all lets the message say so.
    void declare(const Statement& statement) {
        if (statement.type == Type::let) lets_.try_emplace(statement.name, Let{&statement});
        for (const Text name : statement.modes) {
            const ModeId mode = builder_.declare_mode(name, {source_, name});
            if (statement.is_extern) builder_.mark_extern(mode);
        }
    }

    void interpret(const Statement& statement) {
        if (statement.type == Type::option) return set_option(statement.name);
        is_at_top_ = false;
        if (statement.type == Type::mode) open_modes(statement.modes);
        if (statement.type == Type::let) define(statement);
        if (statement.type == Type::rule && !statement.pattern.empty()) add_rule(statement);
    }

    void set_option(Text name) {
        if (name == "bytes") {
            options_.unit = Unit::byte;
        } else if (name == "ignore_case") {
            options_.ignore_case = true;
        } else if (name == "lenient") {
            options_.lenient = true;
        } else {
            throw Mistake{name, fmt::format("unknown option {}", cite(name)),
                          suggest_or(name, {"bytes", "ignore_case", "lenient"},
                                     "the options are bytes, ignore_case and lenient")};
        }
        if (!is_at_top_) {
            throw Mistake{name, "options go at the top, above all lets, rules and modes"};
        }
    }

    void open_modes(const std::vector<Text>& names) {
        modes_.clear();
        std::set<Text> seen;
        for (const Text name : names) {
            if (!seen.insert(name).second) {
                throw Mistake{name, fmt::format("the mode {} is listed twice", cite(name))};
            }
            modes_.push_back(mode_named(name));
        }
    }

    void define(const Statement& statement) {
        Let& let = lets_.at(statement.name);
        if (std::exchange(let.is_defined, true)) {
            throw Mistake{statement.name,
                          fmt::format("the let {} is already defined, on line {}",
                                      cite(statement.name), source_->line_of(let.statement->name))};
        }
        if (statement.pattern.empty()) return;
        if (statement.is_end_rule()) {
            throw Mistake{statement.pattern, "only a rule can be the end of the input",
                          "drop the word let, or write /\\z/ for the assertion"};
        }
        if (!statement.commands.empty()) {
            throw Mistake{statement.commands.front().verb, "a let takes no commands",
                          "drop the word let to make this a rule"};
        }
        tree_of(let, file_flags());
        let.is_broken = false;
    }

    NodeId tree_of(Let& let, Flags flags) {
        flags.extended = false;  // x says how the user's own text is written, and is not inherited
        if (const auto known = let.trees.find(flags); known != let.trees.end()) {
            return known->second;
        }
        const ParsedRegex parsed = parse(*let.statement, flags);
        if (parsed.gives_no_tokens) throw Mistake{*parsed.gives_no_tokens};
        if (!parsed.look_ahead.empty()) {
            throw Mistake{parsed.look_ahead, "a let cannot have trailing context",
                          "move it to the end of the rule"};
        }
        return let.trees[flags] = parsed.pattern.head;
    }

    NodeId insert_let(Text name, const Flags& flags, const Statement& user) {
        const auto found = lets_.find(name);
        if (found == lets_.end()) {
            std::vector<std::string> known;
            for (const auto& [each, let] : lets_) known.emplace_back(each);
            throw Mistake{name, fmt::format("no let is named {}", cite(name)),
                          suggest_or(name, known, "define it with let, or write \\{ for a brace")};
        }
        Let& let = found->second;
        let.is_used = true;
        if (let.statement == &user) {
            throw Mistake{name, fmt::format("the let {} refers to itself", cite(name)),
                          "repeat with * or +; for nested text, use modes with push and pop"};
        }
        if (!let.is_defined) {
            throw Mistake{name, fmt::format("the let {} is used above its definition", cite(name)),
                          fmt::format("move line {} up", source_->line_of(let.statement->name))};
        }
        return let.is_broken ? builder_.syntax().add(Sequence{}) : tree_of(let, flags);
    }

    /// A name that is no let's stays plain characters without a word, as `[{a}]` may well be meant.
    std::optional<NodeId> insert_let_in_class(Text name, const Flags& flags,
                                              const Statement& user) {
        const auto found = lets_.find(name);
        if (found == lets_.end()) return std::nullopt;
        const bool is_above = found->second.is_defined && found->second.statement != &user;
        const auto set =
            is_above ? one_set(builder_.syntax(), insert_let(name, flags, user), flags.unit())
                     : std::nullopt;
        if (set || (is_above && found->second.is_broken)) return set;
        builder_.add_doubt(
            *source_,
            {name,
             fmt::format("the let {} {}, so in a class its name is plain characters", cite(name),
                         is_above ? "is not one class or one character" : "is not defined above"),
             is_above ? fmt::format("write (?:[...]|{{{}}}), or \\{{ to match a brace", name)
                      : "move the let up, or write \\{ to match a brace"});
        return std::nullopt;
    }

    ParsedRegex parse(const Statement& statement, const Flags& outer) {
        const Flags flags = with_flags(outer, statement.flags);
        const Text inside = statement.pattern.substr(1, statement.pattern.size() - 2);
        if (statement.pattern.front() == '"') {
            return {{parse_literal(inside, flags, builder_.syntax())}};
        }
        const auto lets = [&](Text name, const Flags& inner, LetUse use) {
            return use == LetUse::in_class ? insert_let_in_class(name, inner, statement)
                                           : insert_let(name, inner, statement);
        };
        ParsedRegex parsed = parse_regex(inside, flags, builder_.syntax(), lets);
        for (const Mistake& doubt : parsed.doubts) builder_.add_doubt(*source_, doubt);
        return parsed;
    }

    void add_rule(const Statement& statement) {
        Action action{builder_.kind(statement.name, statement.name)};
        for (const Statement::Command& command : statement.commands) {
            try {
                apply(command, action);
            } catch (const Mistake& mistake) {
                mistakes_.add(*source_, mistake);
            }
        }
        const Origin origin{source_, statement.name};
        if (statement.is_end_rule()) return builder_.add_end_rule(origin, action, modes_);
        const ParsedRegex parsed = parse(statement, file_flags());
        const Match match = match_for(builder_.syntax(), parsed.pattern, options_);
        if (const auto obstacle = why_no_tokens(builder_.syntax(), parsed, match, options_)) {
            throw Mistake{*obstacle};
        }
        builder_.add_rule(origin, parsed, action, modes_, match);
    }

    void apply(const Statement::Command& command, Action& action) const {
        const auto [verb, argument] = command;
        const std::vector<std::string> verbs{"skip", "goto", "push", "pop"};  // as in `Jump`
        const auto found = std::ranges::find(verbs, verb);
        if (found == verbs.end()) {
            throw Mistake{
                verb, fmt::format("unknown command {}", cite(verb)),
                suggest_or(verb, verbs, "the commands are skip, goto(mode), push(mode) and pop")};
        }
        const auto jump = static_cast<Jump>(found - verbs.begin());
        const bool needs_mode = jump == Jump::go || jump == Jump::push;
        if (needs_mode == argument.empty()) {
            throw Mistake{verb,
                          fmt::format("{} {} mode", verb, needs_mode ? "needs a" : "takes no"),
                          fmt::format("write {}{}", verb, needs_mode ? "(mode)" : "")};
        }
        if (jump == Jump::stay) {
            action.skip = true;
            return;
        }
        if (std::exchange(action.jump, jump) != Jump::stay) {
            throw Mistake{verb, "a rule can have only one of goto, push and pop"};
        }
        if (needs_mode) action.target = mode_named(argument);
    }

    [[nodiscard]] ModeId mode_named(Text name) const {
        if (const auto mode = builder_.find_mode(name)) return *mode;
        throw Mistake{name, fmt::format("no mode is named {}", cite(name)),
                      suggest_or(name, builder_.mode_names(),
                                 fmt::format("declare it with a line: mode {}", name))};
    }

    [[nodiscard]] Flags file_flags() const {
        Flags flags = flags_for(options_);
        flags.multiline = true;
        return flags;
    }

    SourcePtr source_;
    PatternOptions options_;
    Mistakes mistakes_;
    RuleSetBuilder builder_;
    std::map<Text, Let> lets_;
    std::vector<ModeId> modes_{ModeId::initial};  // those of the last `mode` line
    bool is_at_top_ = true;
};

}  // namespace

RuleSet parse_rules(const SourcePtr& source, const PatternOptions& options) {
    return RuleFile{source, options}.read();
}

}  // namespace nerode
