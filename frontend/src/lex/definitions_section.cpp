// The first section of a lex file: named patterns, options, start conditions and C code.

#include <fmt/format.h>

#include "lex/c_code.hpp"
#include "lex/options.hpp"
#include "lex/sections.hpp"
#include "nerode/text/suggest.hpp"

namespace nerode {
namespace {

class DefinitionsSection {
public:
    explicit DefinitionsSection(LexParse& parse) : file_{parse}, in_{parse.cursor} {}

    void read_item() {
        const std::string_view start = in_.rest;
        if (in_.take("%{")) {
            in_.add_code(file_.program.definitions, in_.take_block(start.substr(0, 2)));
            in_.take_line();
        } else if (in_.take("%")) {
            read_directive();
        } else if (in_.take("#line") || in_.take("# line")) {
            in_.take_line();
        } else if (in_.is_at_line_end() || in_.is_at_comment() || start.starts_with(' ') ||
                   start.starts_with('\t')) {
            refuse_indented_separator();
            in_.add_code(file_.program.definitions, take_code_line(in_.rest));
        } else {
            read_definition();
        }
    }

private:
    void refuse_indented_separator() const {
        LexCursor ahead = in_;
        ahead.take_any(lex_blanks);
        const std::string_view mark = ahead.rest.substr(0, 2);
        if (ahead.take("%%") && ahead.is_at_line_end()) {
            throw Mistake{mark, "%% must start its line"};
        }
    }

    void read_definition() {
        const std::string_view name = in_.take_name();
        if (name.empty()) {
            throw in_.unexpected("expected a definition, a directive or %%",
                                 "code goes between %{ and %}, and rules after a line %%");
        }
        if (in_.take_any(lex_blanks).empty() && !lookalike_help(in_.rest).empty()) {
            throw in_.unexpected("expected a blank after the name");
        }
        std::string_view body = in_.take_until("\n");
        body = body.substr(0, body.find_last_not_of(lex_blanks) + 1);
        if (body.empty()) {
            throw Mistake{name, fmt::format("the definition {} has no pattern", cite(name))};
        }
        const auto [first, is_new] = file_.scope.definitions.try_emplace(name, body);
        if (!is_new) {
            throw Mistake{name, fmt::format("{} is already defined, on line {}", cite(name),
                                            file_.source->line_of(first->first))};
        }
        in_.take_line();
    }

    void read_directive() {
        const std::string_view written =
            in_.take_any("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
        const std::string word = lower_case(written);
        if (word == "top") return read_top();
        if (word == "option") return read_options();
        if (word.starts_with('s') || word.starts_with('x')) return read_conditions(word);

        const bool is_table_size = word.size() == 1 && word.find_first_of("aceknopr") == 0;
        if (word == "array" || word == "pointer") {
            set_lex_option(file_.program.options, written, {});
        } else if (!is_table_size) {
            const std::vector<std::string> known{"option", "top", "array", "pointer"};
            throw Mistake{written, fmt::format("unknown directive {}", cite('%' + word)),
                          suggest(word, known)};
        }
        in_.take_line();
    }

    void read_top() {
        in_.take_any(lex_blanks);
        if (!in_.rest.starts_with('{')) throw in_.unexpected("expected { after %top");
        const std::string_view block = take_braces(in_.rest);
        in_.add_code(file_.program.top, block.substr(1, block.size() - 2));
        in_.take_line_end("%top's block");
    }

    bool has_more_words() {
        in_.take_any(lex_blanks);
        return !in_.is_at_line_end() && !in_.is_at_comment();
    }

    void read_options() {
        while (has_more_words()) {
            if (!lookalike_help(in_.rest).empty()) throw in_.unexpected("expected an option");
            const std::string_view name = in_.take_until(" \t\n=\xC2");
            in_.take_any(lex_blanks);
            file_.last_option = name;
            set_lex_option(file_.program.options, name,
                           in_.take("=") ? std::optional{read_value()} : std::nullopt);
        }
        in_.take_line_end("the options");
    }

    std::string_view read_value() {
        in_.take_any(lex_blanks);
        if (!in_.take("\"")) throw in_.unexpected("the value of an option goes in double quotes");
        const std::string_view value = in_.take_until("\"\n");
        if (!in_.take("\"")) throw in_.unexpected("expected \" at the end of the value");
        return value;
    }

    void read_conditions(std::string_view directive) {
        while (has_more_words()) {
            const std::string_view name = in_.take_name();
            if (name.empty()) {
                throw in_.unexpected("expected the name of a start condition",
                                     "names are separated by blanks");
            }
            if (!is_identifier(name)) throw Mistake{name, "a start condition must be a name in C"};
            if (file_.conditions.contains(name)) {
                file_.scope.warn(
                    name, fmt::format("the start condition {} is declared twice", cite(name)));
                continue;
            }
            // INITIAL is the mode "initial", so a condition of that name needs another.
            const ModeId mode =
                file_.builder.declare_mode(name == "initial" ? "initial'" : name, {});
            file_.conditions[name] = mode;
            file_.program.conditions.emplace_back(name);
            if (directive.starts_with('s')) file_.inclusive.push_back(mode);
        }
        in_.take_line_end("the start conditions");
    }

    LexParse& file_;
    LexCursor& in_;
};

}  // namespace

bool read_definitions(LexParse& parse) {
    DefinitionsSection section{parse};
    return parse.cursor.read_section([&] { section.read_item(); });
}

}  // namespace nerode
