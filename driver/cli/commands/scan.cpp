// `nerode scan` prints the tokens of a text.

#include "commands.hpp"
#include "sources.hpp"
#include "token_printer.hpp"

namespace nerode::cli {

Answer scan(const Arguments& arguments) {
    const auto [source, texts] = source_and_texts(arguments);
    const Scanner scanner = load_scanner(arguments, source);
    const bool is_initial = arguments.start.empty() || arguments.start == "INITIAL";
    const Mode mode = is_initial ? Mode::initial : scanner.mode(arguments.start);
    const Tally tally = print_tokens(arguments, scanner, {.mode = mode}, texts);
    return tally.errors > 0 ? Answer::no : Answer::yes;
}

}  // namespace nerode::cli
