// `nerode equiv` compares two sources, and prints a text that tells them apart.

#include <algorithm>
#include <array>

#include "commands.hpp"
#include "files.hpp"
#include "messages.hpp"
#include "nerode/text/quote.hpp"
#include "nerode/text/table.hpp"
#include "sources.hpp"

namespace nerode::cli {
namespace {

std::string operand_name(const Operand& operand) {
    constexpr std::size_t longest = 36;
    if (operand.type != Operand::Type::regex) return printable(display_name(operand.text));
    return '/' + printable(operand.text.substr(0, longest)) +
           (operand.text.size() > longest ? ".../" : "/");
}

std::string example_of(std::string_view text, std::string_view start) {
    constexpr std::string_view end = ".end";
    const bool is_end = text.empty() && start.ends_with(end);
    if (is_end) start.remove_suffix(end.size());
    return (is_end ? "the end of the input" : quote(text)) +
           (start == "initial" ? "" : " in " + printable(start));
}

/// Rules with assertions give tokens that depend on the bytes around the text.
void explain_contexts(const Difference& difference) {
    const std::string outcomes = difference.left + '\n' + difference.right;
    const auto is_named = [&](const char* context) {
        return outcomes.find(std::string{" before "} + context) != std::string::npos ||
               difference.start.ends_with(std::string{"@"} + context);
    };
    if (std::ranges::none_of(std::array{"edge", "newline", "word", "other"}, is_named)) return;
    report({Severity::note, "'before' says what follows the text, and '@' what precedes it",
            Place{},
            "edge is the end of the input, newline is \\n, word is [0-9A-Za-z_], and other is any "
            "other byte"});
}

}  // namespace

Answer equiv(const Arguments& arguments) {
    const std::vector<Automaton> both = load_each(arguments, arguments.operands, 2);
    Options options = arguments.options;
    options.keep_names = false;
    const auto difference = arguments.subset ? why_not_included(both[0], both[1], options)
                                             : why_not_equivalent(both[0], both[1], options);
    const char* const relation = arguments.subset ? "included" : "equivalent";
    if (!difference) {
        write_output("", fmt::format("{}\n", relation));
        return Answer::yes;
    }
    const auto& [text, start, left, right] = *difference;
    write_output("", fmt::format("not {}: {}\n", relation, example_of(text, start)) +
                         aligned({{"", operand_name(arguments.operands[0]), left},
                                  {"", operand_name(arguments.operands[1]), right}}));
    explain_contexts(*difference);
    return Answer::no;
}

}  // namespace nerode::cli
