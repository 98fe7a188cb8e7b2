#include "sources.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "files.hpp"
#include "messages.hpp"
#include "nerode/frontend/suggest.hpp"

namespace nerode::cli {
namespace {

SourcePtr read_source(const std::string& path) {
    return decode_source(display_name(path), read_file(path));
}

RuleSet load_regexes(const Arguments& arguments, const std::vector<Operand>& source) {
    std::vector<Origin> regexes;
    for (const auto& [type, text] : source) {
        if (type == Operand::Type::regex) {
            const std::size_t number = regexes.size() + 1;
            regexes.push_back(regex_origin(
                text, source.size() == 1 ? "<regex>" : fmt::format("<regex {}>", number)));
        } else {
            const std::vector<Origin> lines = regex_lines(read_source(text));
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
    return operands;
}

std::vector<Operand> sole_source(const Arguments& arguments) {
    Operands operands = split_operands(arguments);
    if (operands.texts.empty()) return std::move(operands.source);
    throw Error{Failure::input, fmt::format("this command takes one source, but {} is another",
                                            cite(operands.texts.front()))};
}

RuleSet load_rules(const Arguments& arguments, const std::vector<Operand>& source) {
    if (source.front().type != Operand::Type::file) return load_regexes(arguments, source);
    return parse_rules(read_source(source.front().text), arguments.pattern);
}

CompiledLexer load_lexer(const Arguments& arguments, const std::vector<Operand>& source) {
    const RuleSet rules = load_rules(arguments, source);
    warn(arguments, rules.lazy_quantifiers);
    return Pipeline{arguments.compile}.compile(rules);
}

}  // namespace nerode::cli
