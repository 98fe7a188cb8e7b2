#include "commands.hpp"
#include "sources.hpp"
#include "token_printer.hpp"

namespace nerode::cli {

Answer scan(const Arguments& arguments) {
    const auto [source, texts] = source_and_texts(arguments);
    const Tally tally = print_tokens(arguments, load_scanner(arguments, source), {}, texts);
    return tally.errors > 0 ? Answer::no : Answer::yes;
}

}  // namespace nerode::cli
