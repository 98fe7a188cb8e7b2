#include "sources.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "files.hpp"
#include "messages.hpp"
#include "nerode/frontend/automaton_files.hpp"
#include "nerode/frontend/suggest.hpp"

namespace nerode::cli {
namespace {

enum class Format { rules, fa, att, att_symbols, jff, jflap };
constexpr std::array<std::string_view, 6> source_formats{"rules",       "fa",  "att",
                                                         "att-symbols", "jff", "jflap"};

Format format_of(const std::string& path, const Arguments& arguments) {
    if (!arguments.from.empty()) {
        return id_at<Format>(choose("source format", arguments.from, source_formats));
    }
    const auto known = std::ranges::find(source_formats, extension_of(path));
    if (known != source_formats.end()) return static_cast<Format>(known - source_formats.begin());
    throw Error{Failure::input,
                fmt::format("the name {} does not tell the format", cite(display_name(path))),
                fmt::format("add --from with one of {}, or use -f for a list of regexes",
                            fmt::join(source_formats, ", "))};
}

SourcePtr read_source(const std::string& path, const Arguments& arguments) {
    return decode_source(display_name(path), read_file(path, arguments.compile.budget));
}

AutomatonFile read_automaton(const Source& source, Format format, const Budget& budget) {
    if (format == Format::fa) return read_fa(source, budget);
    if (format == Format::jff || format == Format::jflap) return read_jflap(source, budget);
    return read_att(source, format == Format::att ? Numerals::codes : Numerals::symbols, budget);
}

RuleSet load_regexes(const Arguments& arguments, const std::vector<Operand>& source) {
    std::vector<Origin> regexes;
    for (const auto& [type, text] : source) {
        if (type == Operand::Type::regex) {
            const std::size_t number = regexes.size() + 1;
            regexes.push_back(regex_origin(
                text, source.size() == 1 ? "<regex>" : fmt::format("<regex {}>", number)));
        } else {
            const std::vector<Origin> lines = regex_lines(read_source(text, arguments));
            regexes.insert(regexes.end(), lines.begin(), lines.end());
        }
    }
    return parse_regexes(regexes, arguments.pattern);
}

Operands split_operands(const Arguments& arguments) {
    Operands operands;
    for (const Operand& operand : arguments.operands) {
        if (operand.type == Operand::Type::file) {
            operands.texts.push_back(operand.text);
        } else {
            operands.source.push_back(operand);
        }
    }
    if (!operands.source.empty()) return operands;
    if (operands.texts.empty()) {
        throw Error{Failure::input, "no source given", "name a rule file, or give a regex with -e"};
    }
    operands.source.push_back(arguments.operands.front());
    operands.texts.erase(operands.texts.begin());
    return operands;
}

}  // namespace

Operands source_and_texts(const Arguments& arguments) {
    Operands operands = split_operands(arguments);
    if (operands.texts.empty()) operands.texts.emplace_back("-");
    if (operands.source.front().type != Operand::Type::file &&
        extension_of(operands.texts.front()) == "rules") {
        report({Severity::note, fmt::format("with -e or -f as the source, {} is the text",
                                            cite(operands.texts.front()))});
    }
    return operands;
}

std::vector<Operand> sole_source(const Arguments& arguments) {
    Operands operands = split_operands(arguments);
    if (operands.texts.empty()) return std::move(operands.source);
    throw Error{Failure::input, fmt::format("this command takes one source, but {} is another",
                                            cite(operands.texts.front()))};
}

Subject load(const Arguments& arguments, const std::vector<Operand>& source) {
    if (source.front().type != Operand::Type::file) return load_regexes(arguments, source);
    const SourcePtr text = read_source(source.front().text, arguments);
    const Format format = format_of(source.front().text, arguments);
    if (format == Format::rules) return parse_rules(text, arguments.pattern);

    AutomatonFile file = read_automaton(*text, format, arguments.compile.budget);
    if (arguments.pattern.ignore_case) {
        file.warnings.push_back(
            {Severity::warning, "-i has no effect on an automaton", {text->name(), 0, 0, {}, {}}});
    }
    warn(arguments, file.warnings);
    return std::move(file.nfa);
}

CompiledLexer compile(Pipeline& pipeline, const Subject& subject, Review review) {
    if (const auto* const rules = std::get_if<RuleSet>(&subject)) {
        return pipeline.compile(*rules, review);
    }
    const auto& nfa = std::get<NamedNfa>(subject);
    const std::vector<RangeSet> classes = nfa.automaton.alphabet().classes();
    if (!classes.empty() &&
        std::ranges::all_of(classes, [](const RangeSet& set) { return set.max() < '\t'; })) {
        report({Severity::note, "the automaton reads only control bytes", Place{},
                "if the labels of an AT&T file are digits, use --from att-symbols"});
    }
    return pipeline.compile(nfa);
}

CompiledLexer load_lexer(const Arguments& arguments, const std::vector<Operand>& source,
                         Review review) {
    const Subject subject = load(arguments, source);
    std::vector<Diagnostic> warnings;
    if (const auto* const rules = std::get_if<RuleSet>(&subject)) {
        warnings = rules->lazy_quantifiers;
    }
    Pipeline pipeline{arguments.compile};
    CompiledLexer lexer = compile(pipeline, subject, review);
    for (const Finding& finding : lexer.findings) warnings.push_back(finding.diagnostic);
    warn(arguments, warnings);
    return lexer;
}

}  // namespace nerode::cli
