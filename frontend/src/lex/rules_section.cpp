// The second section of a lex file: patterns with their start conditions and actions.

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "lex/c_code.hpp"
#include "lex/sections.hpp"
#include "nerode/text/suggest.hpp"

namespace nerode {
namespace {

class RulesSection {
public:
    explicit RulesSection(LexParse& parse) : file_{parse}, in_{parse.cursor} {}

    void read_item() {
        const std::string_view line = in_.rest;
        const bool is_indented = !in_.take_any(lex_blanks).empty();
        if (const std::string_view opening = in_.rest.substr(0, 2); in_.take("%{")) {
            in_.add_code(loose_code(), in_.take_block(opening));
            in_.add_code(loose_code(), take_code_line(in_.rest));
        } else if (in_.is_at_line_end() || in_.is_at_comment() || (is_indented && !has_begun_)) {
            // An indented line is code only above the first rule. Below it, flex reads it as a
            // rule.
            in_.rest = line;
            in_.add_code(loose_code(), take_code_line(in_.rest));
        } else if (!scopes_.empty() && in_.take("}")) {
            scopes_.pop_back();
        } else {
            has_begun_ = true;
            read_rule_or_scope();
        }
    }

    void finish() const {
        if (!scopes_.empty()) throw Mistake{scopes_.back().opening, "this { is never closed"};
        if (!bar_.empty()) {
            throw Mistake{bar_, "| stands for the next rule's action, but there is none"};
        }
    }

private:
    using Conditions = std::set<ModeId>;

    struct Scope {
        std::string_view opening;
        Conditions conditions;
    };

    std::vector<Code>& loose_code() {
        return file_.program.actions.empty() ? file_.program.prologue
                                             : file_.program.actions.back().after;
    }

    void read_rule_or_scope() {
        Conditions conditions = scopes_.empty() ? Conditions{} : scopes_.back().conditions;
        if (!in_.rest.starts_with("<<EOF>>") && in_.take("<")) {
            read_conditions(conditions);
            if (const std::string_view brace = take_scope_opening(); !brace.empty()) {
                require_depth(scopes_.size() + 1, brace);
                return scopes_.push_back({brace, std::move(conditions)});
            }
            if (in_.is_at_line_end()) in_.take_any(" \t\n");
        }
        const std::string_view start = in_.rest;
        if (in_.take("<<EOF>>")) {
            add_end_rule(start.substr(0, 7), conditions);
            pending_.is_for_end = true;
        } else {
            read_pattern(conditions);
            pending_.is_for_end = false;
        }
        read_action();
    }

    void read_conditions(Conditions& conditions) {
        do {
            in_.take_any(" \t\n");
            if (in_.take("*")) {
                for (const auto& [name, mode] : file_.conditions) conditions.insert(mode);
            } else {
                conditions.insert(read_condition());
            }
            in_.take_any(" \t\n");
        } while (in_.take(","));
        if (!in_.take(">")) throw in_.unexpected("expected , or > after a start condition");
    }

    ModeId read_condition() {
        const std::string_view name = in_.take_name();
        if (name.empty()) {
            throw in_.unexpected("expected a start condition",
                                 "write \"<\" to match the sign itself");
        }
        if (const auto found = file_.conditions.find(name); found != file_.conditions.end()) {
            return found->second;
        }
        const std::string help = suggest(name, file_.program.conditions);
        throw Mistake{name, fmt::format("no start condition is named {}", cite(name)),
                      help.empty() ? fmt::format("declare it with %x {0} or %s {0}", name) : help};
    }

    /// Takes the `{` that opens a scope, as in `<A>{`. In `<A>{name}` it starts a pattern instead.
    std::string_view take_scope_opening() {
        LexCursor ahead = in_;
        const bool is_apart = !ahead.take_any(" \t\n").empty();
        const std::string_view brace = ahead.rest.substr(0, 1);
        if (!ahead.take("{")) return {};
        const std::string_view inside = ahead.rest;
        if (!is_apart && !ahead.take_name().empty() && ahead.take("}")) return {};
        in_.rest = inside;
        return brace;
    }

    void read_pattern(const Conditions& conditions) {
        const std::string_view start = in_.rest;
        if (start.starts_with('{') && !is_identifier(start.substr(1, 1))) {
            throw in_.unexpected("expected a pattern",
                                 "an action starts on the line of its pattern");
        }
        if (start.starts_with('}')) {
            throw in_.unexpected("this } closes nothing", "write \\} to match a brace");
        }
        LexPatternBuilder builder{start, file_.scope};
        read_lex_pieces(in_.rest, builder);
        const std::string_view text = start.substr(0, start.size() - in_.rest.size());
        if (text.empty()) {
            throw in_.unexpected("expected a pattern",
                                 "it follows the start conditions with no blank");
        }
        const Pattern pattern = builder.finish();

        const std::size_t line = file_.source->line_of(text);
        const Action action{file_.builder.kind(fmt::format("line{}", line), text)};
        file_.builder.add_rule({file_.source, text}, pattern, action,
                               conditions.empty()
                                   ? file_.inclusive
                                   : std::vector<ModeId>{conditions.begin(), conditions.end()});
        file_.program.rule_lines.push_back(line);
        pending_.rules.push_back(file_.program.rule_lines.size());
    }

    /// An `<<EOF>>` without start conditions applies to each condition that has no such rule yet.
    void add_end_rule(std::string_view text, const Conditions& conditions) {
        for (const ModeId mode : Ids<ModeId>{file_.conditions.size()}) {
            if (!conditions.empty() && !conditions.contains(mode)) continue;
            if (ended_.insert(mode).second) {
                pending_.end_conditions.push_back(index(mode));
            } else if (!conditions.empty()) {
                file_.scope.warn(text,
                                 fmt::format("the start condition {} has an <<EOF>> rule already",
                                             cite(file_.program.conditions[index(mode)])),
                                 "the first one counts, and one without conditions is for all");
            }
        }
    }

    void read_action() {
        in_.take_any(lex_blanks);
        const std::string_view start = in_.rest;
        bar_ = start.substr(0, start.starts_with('|') ? 1 : 0);
        if (in_.take("|")) {
            take_code_line(in_.rest);
            return;
        }
        pending_.code.line = file_.source->line_of(start);
        if (in_.take("%{")) {
            pending_.code.text = fmt::format("{{{}\n}}", in_.take_block(start.substr(0, 2)));
        }
        pending_.code.text += take_action(in_.rest);
        file_.program.actions.push_back(std::exchange(pending_, {}));
    }

    LexParse& file_;
    LexCursor& in_;
    bool has_begun_ = false;
    std::vector<Scope> scopes_;
    Conditions ended_;      // the conditions that have an <<EOF>> rule
    LexAction pending_;     // gathers the rules that `|` joins, until their action comes
    std::string_view bar_;  // the `|` of the last rule, if it had one
};

}  // namespace

bool read_rules(LexParse& parse) {
    RulesSection section{parse};
    const bool has_end = parse.cursor.read_section([&] { section.read_item(); });
    parse.mistakes.require_none();  // a broken line may hold the } that `finish` would miss
    try {
        section.finish();
    } catch (const Mistake& mistake) {
        throw error_for(*parse.source, mistake);
    }
    return has_end;
}

}  // namespace nerode
