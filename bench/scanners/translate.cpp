// Writes a rule file again for re2c, flex or Ragel, so that all race on the same rules.
//
//     translate re2c|re2c-steered|flex|ragel|yylex FILE.rules OUTPUT
//
// Each peer gets its fastest form: the checksum is inside its actions, with no call for each token.
// Only a steered one has a `next`, which the compiler is free to inline. `yylex` is a plain
// lex file instead, which returns each token.

#include <fmt/format.h>
#include <fmt/os.h>
#include <fmt/ranges.h>

#include <cstdio>
#include <fstream>
#include <sstream>

#include "nerode/automata/utf8_graph.hpp"
#include "nerode/frontend/rule_set.hpp"

namespace {

using namespace nerode;
using Strings = std::vector<std::string>;

enum class Peer { re2c, flex, ragel };

class PatternWriter {
public:
    PatternWriter(const Syntax& syntax, Peer peer) : syntax_{syntax}, peer_{peer} {}

    [[nodiscard]] std::string write(NodeId node) const {
        return std::visit([&](const auto& each) { return write(each); }, syntax_[node]);
    }

    [[nodiscard]] std::string write(const UnitSet& set) const {
        if (set.unit == Unit::byte) return write_bytes(set.members);
        Strings suffixes;
        for (const auto& node : utf8_graph(set.members).nodes) {
            Strings branches;
            for (const auto& [bytes, target] : node) {
                branches.push_back(write_bytes(bytes) + suffixes[target]);
            }
            suffixes.push_back(node.empty() ? "" : fmt::format("({})", fmt::join(branches, "|")));
        }
        return suffixes.back();
    }

private:
    [[nodiscard]] std::string write_bytes(const RangeSet& bytes) const {
        Strings ranges;
        // re2c's -b and -g need a sentinel, which is also its fastest way to find the end.
        const RangeSet allowed = peer_ == Peer::re2c ? bytes - RangeSet::of(0) : bytes;
        for (const Range range : allowed.ranges()) {
            const unsigned first = range.first;
            const unsigned last = range.last;
            ranges.push_back(peer_ == Peer::ragel
                                 ? fmt::format("{}..{}", first, last)
                                 : fmt::format("\\x{:02x}-\\x{:02x}", first, last));
        }
        return peer_ == Peer::ragel ? fmt::format("({})", fmt::join(ranges, "|"))
                                    : fmt::format("[{}]", fmt::join(ranges, ""));
    }

    [[nodiscard]] std::string write_all(const std::vector<NodeId>& nodes,
                                        const char* separator) const {
        Strings parts;
        for (const NodeId node : nodes) parts.push_back(write(node));
        return parts.empty() ? "\"\"" : fmt::format("({})", fmt::join(parts, separator));
    }

    [[nodiscard]] std::string write(const OneOf& one) const {
        return write(syntax_.sets()[one.set]);
    }
    [[nodiscard]] std::string write(const Sequence& all) const { return write_all(all.parts, ""); }
    [[nodiscard]] std::string write(const Choice& any) const {
        return write_all(any.branches, "|");
    }

    [[nodiscard]] std::string write(const Group& group) const { return write(group.body); }

    [[nodiscard]] std::string write(const Repeat& repeat) const {
        const std::string body = write(repeat.body);
        if (repeat.max != Repeat::unbounded) {
            return fmt::format("({}{{{},{}}})", body, repeat.min, repeat.max);
        }
        if (repeat.min > 1) return fmt::format("({}{{{},}})", body, repeat.min);
        return fmt::format("({}{})", body, repeat.min == 0 ? '*' : '+');
    }

    template <class Other>
    [[nodiscard]] std::string write(const Other& /*node*/) const {
        throw Error{Failure::input, "the peers share no way to write assertions or (?~...)"};
    }

    const Syntax& syntax_;
    Peer peer_;
};

struct Line {
    std::string pattern;
    std::string code;
    bool changes_mode = false;
};

/// The rules of a mode, then those for errors. `TOKEN` and `mode` are the peer's to define.
std::vector<Line> lines_of(const RuleSet& rules, ModeId mode, Peer peer) {
    const PatternWriter writer{rules.syntax, peer};
    std::vector<Line> lines;
    const auto rules_in = rules_by_mode(rules);
    for (const RuleId rule : rules_in[mode]) {
        const auto [regex, tail] = rules.rules[rule].pattern;
        if (tail) throw Error{Failure::input, "the peers share no way to write trailing context"};
        const Action& action = rules.action(rule);
        std::string code = action.skip ? "" : fmt::format("TOKEN({});", index(action.kind));
        if (action.jump == Jump::push) code += " stack.push_back(mode);";
        if (action.jump == Jump::pop) {
            code +=
                " mode = stack.empty() ? 0 : stack.back(); if (!stack.empty()) stack.pop_back();";
        } else if (action.jump != Jump::stay) {
            code += fmt::format(" mode = {};", index(action.target));
        }
        lines.push_back({writer.write(regex), code, action.jump != Jump::stay});
    }
    const std::string error = fmt::format("TOKEN({});", rules.lexicon.kinds.size());
    if (rules.lexicon.unit == Unit::character) {
        lines.push_back(
            {writer.write({Unit::character, all_characters() - RangeSet{{0, 0x7F}}}), error});
    }
    lines.push_back({writer.write({Unit::byte, all_bytes()}), error});
    return lines;
}

/// Runs until the action of a token returns, or until `at_end` does.
std::string re2c_loop(const RuleSet& rules, std::string_view at_end) {
    std::string dispatch;
    std::string blocks;
    for (const ModeId mode : rules.lexicon.modes.ids()) {
        dispatch += fmt::format("case {0}: goto mode{0}; ", index(mode));
        blocks += fmt::format("mode{}: start = YYCURSOR;\n/*!re2c\n", index(mode));
        blocks += "re2c:define:YYCTYPE = \"unsigned char\"; re2c:yyfill:enable = 0; \n";
        for (const auto& [pattern, code, changes_mode] : lines_of(rules, mode, Peer::re2c)) {
            blocks += fmt::format("{} {{ {} goto {}; }}\n", pattern, code,
                                  changes_mode ? "dispatch" : fmt::format("mode{}", index(mode)));
        }
        blocks += fmt::format("[\\x00] {{ {} }}\n*/\n", at_end);
    }
    return fmt::format("dispatch: switch (mode) {{ {} }}\n{}", dispatch, blocks);
}

std::string for_re2c(const RuleSet& rules) {
    return fmt::format(R"(#include "race.hpp"
#define TOKEN(kind) sum.add(kind, start - base, YYCURSOR - base)
static std::uint64_t scan(char* text, std::size_t size) {{
race::Checksum sum; std::vector<int> stack; int mode = 0;
const unsigned char *base = (unsigned char*)text,  *YYCURSOR = base, *YYMARKER, *start;
{}}}
)",
                       re2c_loop(rules, "return sum.value;"));
}

/// For rules that leave the modes to the parser.
std::string for_steered_re2c(const RuleSet& rules) {
    return fmt::format(R"(#include "steering.hpp"
#define TOKEN(kind) sum.add(kind, start - base, YYCURSOR - base); cursor = YYCURSOR; return true
namespace {{
struct Lexer {{
const unsigned char *base, *cursor = base; int mode = 0;
Lexer(char* text, std::size_t) : base{{(unsigned char*)text}} {{}}
std::size_t position() const {{ return cursor - base; }}
void seek(std::size_t offset) {{ cursor = base + offset; }}
void set_mode(int next) {{ mode = next; }}
Lexer mark() const {{ return *this; }}
void reset(const Lexer& mark) {{ *this = mark; }}
bool next(race::Checksum& sum) {{
const unsigned char *YYCURSOR = cursor, *YYMARKER, *start;
{}}}
}};
}}
static const race::Scan scan = race::steer<Lexer>;
)",
                       re2c_loop(rules, "return false;"));
}

std::string for_flex(const RuleSet& rules) {
    std::string conditions;
    std::string body;
    for (const ModeId mode : rules.lexicon.modes.ids()) {
        const std::string name =
            mode == ModeId::initial ? "INITIAL" : fmt::format("M{}", index(mode));
        if (mode != ModeId::initial) conditions += fmt::format("%x {}\n", name);
        for (const auto& [pattern, code, changes_mode] : lines_of(rules, mode, Peer::flex)) {
            body += fmt::format("<{}>{} {{ {} {} }}\n", name, pattern, code,
                                changes_mode ? "BEGIN(mode);" : "");
        }
    }
    return fmt::format(R"(%option noyywrap nounput noinput 8bit never-interactive nodefault nowarn
{}%{{
#include "race.hpp"
#define TOKEN(kind) sum.add(kind, yytext - base, yytext - base + yyleng)
#define YY_DECL static std::uint64_t tokenize(const char* base)
%}}
%%
  race::Checksum sum; std::vector<int> stack; int mode = 0; BEGIN(mode);
{}<<EOF>> return sum.value;
%%
static std::uint64_t scan(char* text, std::size_t size) {{
YY_BUFFER_STATE buffer = yy_scan_buffer(text, size + 2);
const std::uint64_t sum = tokenize(text);
yy_delete_buffer(buffer);
return sum;
}}
)",
                       conditions, body);
}

std::string for_yylex(const RuleSet& rules) {
    std::string text =
        "%option noyywrap 8bit nowarn\n%{\n#define TOKEN(kind) return kind + 1\n%}\n%%\n";
    for (const Line& line : lines_of(rules, ModeId::initial, Peer::flex)) {
        text += fmt::format("{} {{ {} }}\n", line.pattern, line.code);
    }
    return text;
}

std::string for_ragel(const RuleSet& rules) {
    Strings entries;
    std::string machines;
    for (const ModeId mode : rules.lexicon.modes.ids()) {
        const std::string name =
            mode == ModeId::initial ? "main" : fmt::format("mode{}", index(mode));
        entries.push_back("race_en_" + name);
        machines += name + " := |*\n";
        for (const auto& [pattern, code, changes_mode] : lines_of(rules, mode, Peer::ragel)) {
            machines += fmt::format("{} => {{ {} {} }};\n", pattern, code,
                                    changes_mode ? "fgoto *entries[mode];" : "");
        }
        machines += "*|;\n";
    }
    return fmt::format(R"(#include "race.hpp"
#define TOKEN(kind) sum.add(kind, ts - base, te - base)
%%{{ machine race; alphtype unsigned char;
{}}}%%
%% write data;
static const int entries[] = {{{}}};
static std::uint64_t scan(char* text, std::size_t size) {{
race::Checksum sum; std::vector<int> stack; int mode = 0, cs, act;
const unsigned char *base = (unsigned char*)text, *p = base, *pe = base + size, *eof = pe, *ts, *te;
%% write init;
%% write exec;
return sum.value;
}}
)",
                       machines, fmt::join(entries, ", "));
}

}  // namespace

int main(int argc, char** argv) try {
    const Strings words{argv + 1, argv + argc};
    if (words.size() != 3) {
        throw Error{Failure::input,
                    "usage: translate re2c|re2c-steered|flex|ragel|yylex RULES OUTPUT"};
    }
    std::ostringstream text;
    text << std::ifstream{words[1]}.rdbuf();
    const RuleSet rules = parse_rules(decode_source(words[1], text.str()));
    if (words[0] == "yylex") {
        fmt::output_file(words[2]).print("{}", for_yylex(rules));
        return 0;
    }
    const auto write = words[0] == "re2c"           ? for_re2c
                       : words[0] == "re2c-steered" ? for_steered_re2c
                       : words[0] == "flex"         ? for_flex
                                                    : for_ragel;
    fmt::output_file(words[2]).print(
        "{}static const bool has_entered = race::enter(LANGUAGE, NAME, scan);\n", write(rules));
    return 0;
} catch (const std::exception& error) {
    fmt::print(stderr, "{}\n", error.what());
    return 1;
}
