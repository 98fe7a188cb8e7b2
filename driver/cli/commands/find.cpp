// `nerode find` prints the matches in a text.

#include "commands.hpp"
#include "sources.hpp"
#include "token_printer.hpp"

namespace nerode::cli {

Answer find(const Arguments& arguments) {
    const auto [source, texts] = source_and_texts(arguments);
    const Tally tally =
        print_tokens(arguments, load_scanner(arguments, source), {.search = true}, texts);
    return tally.tokens > 0 ? Answer::yes : Answer::no;
}

}  // namespace nerode::cli
