#include "commands.hpp"
#include "nerode/engine/search.hpp"
#include "sources.hpp"
#include "token_printer.hpp"

namespace nerode::cli {

Answer find(const Arguments& arguments) {
    const auto [source, texts] = source_and_texts(arguments);
    const CompiledLexer lexer = load_lexer(arguments, source);
    TokenPrinter printer{arguments, lexer.lexicon, texts};
    with_tables(lexer.tables, [&](const auto& table) { printer.run<engine::Finder>(table); });
    return printer.has_tokens() ? Answer::yes : Answer::no;
}

}  // namespace nerode::cli
