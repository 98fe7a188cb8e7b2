#include "sources.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "files.hpp"
#include "messages.hpp"
#include "nerode/text/suggest.hpp"

namespace nerode::cli {
namespace {

enum class Format { rules, lex, fa, att, att_symbols, jff, jflap, foma };
constexpr std::array<std::string_view, 8> source_formats{"rules",       "l",   "fa",    "att",
                                                         "att-symbols", "jff", "jflap", "foma"};

Format format_of(const std::string& path, const Arguments& arguments) {
    if (!arguments.from.empty()) {
        return choose<Format>("source format", arguments.from, source_formats);
    }
    const std::string extension = extension_of(path);
    for (const char* other : {"ll", "lex", "lpp", "lxx", "flex"}) {
        if (extension == other) return Format::lex;
    }
    const auto known = std::ranges::find(source_formats, extension);
    if (known != source_formats.end() && extension != "foma") {
        return static_cast<Format>(known - source_formats.begin());
    }
    throw Error{Failure::input,
                fmt::format("the name {} does not tell the format", cite(display_name(path))),
                fmt::format("add --from with one of {}, or use -f for a list of regexes",
                            fmt::join(source_formats, ", "))};
}

Reader reader_for(Format format) {
    switch (format) {
        case Format::fa: return Reader::fa;
        case Format::att: return Reader::att;
        case Format::att_symbols: return Reader::att_symbols;
        case Format::foma: return Reader::foma;
        default: return Reader::jflap;
    }
}

Rules load_regexes(const Arguments& arguments, const std::vector<Operand>& source) {
    std::vector<Input> inputs;
    for (const auto& [type, text] : source) {
        if (type == Operand::Type::regex) {
            inputs.emplace_back(text, source.size() == 1
                                          ? "<regex>"
                                          : fmt::format("<regex {}>", inputs.size() + 1));
        } else {
            inputs.emplace_back(read_source(text, arguments)).is_list = true;
        }
    }
    return parse_regexes(std::move(inputs), arguments.options);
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

/// Text is read while the output is written, so a file that is both would grow for ever.
void refuse_feedback(const std::vector<std::string>& texts) {
    for (const std::string& path : texts) {
        if (!is_also_output(path, "-")) continue;
        throw Error{Failure::input,
                    fmt::format("the input {} is also the output", display_name(path)),
                    "send the output to another file"};
    }
}

}  // namespace

Input read_source(const std::string& path, const Arguments& arguments) {
    refuse_overwriting(path, arguments.output);
    if (!arguments.symbols.empty()) refuse_overwriting(path, arguments.symbols);
    return Input{read_file(path, arguments.options.max_memory), display_name(path)};
}

Operands source_and_texts(const Arguments& arguments) {
    Operands operands = split_operands(arguments);
    if (operands.texts.empty()) operands.texts.emplace_back("-");
    if (!arguments.count) refuse_feedback(operands.texts);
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
    Input file = read_source(source.front().text, arguments);
    const Format format = format_of(source.front().text, arguments);
    if (format == Format::lex) return parse_lex(std::move(file), arguments.options);
    if (format == Format::rules) return parse_rules(std::move(file), arguments.options);
    return read_automaton(std::move(file), reader_for(format), arguments.options);
}

Automaton load_automaton(const Arguments& arguments, const std::vector<Operand>& source) {
    const Subject subject = load(arguments, source);
    const auto* const rules = std::get_if<Rules>(&subject);
    return rules == nullptr ? std::get<Automaton>(subject) : to_nfa(*rules, arguments.options);
}

Scanner compile(const Subject& subject, const Options& options) {
    return std::visit([&](const auto& each) { return Scanner{each, options}; }, subject);
}

Scanner load_scanner(const Arguments& arguments, const std::vector<Operand>& source) {
    Options options = arguments.options;
    options.find_faults = false;
    return compile(load(arguments, source), options);
}

std::vector<Automaton> load_each(const Arguments& arguments, std::span<const Operand> operands,
                                 std::size_t count) {
    if (operands.size() != count) {
        throw Error{Failure::input,
                    fmt::format("expected {}, not {}", count == 1 ? "one source" : "two sources",
                                operands.size()),
                    "each file, -e REGEX or -f FILE is one"};
    }
    std::vector<Automaton> automata;
    for (const Operand& operand : operands) {
        automata.push_back(load_automaton(arguments, {operand}));
    }
    return automata;
}

}  // namespace nerode::cli
