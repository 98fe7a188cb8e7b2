#include "commands.hpp"
#include "sources.hpp"
#include "token_printer.hpp"

namespace nerode::cli {

Answer scan(const Arguments& arguments) {
    const auto [source, texts] = source_and_texts(arguments);
    const CompiledLexer lexer = load_lexer(arguments, source);
    TokenPrinter printer{arguments, lexer.lexicon, texts};
    with_tables(lexer.tables, [&](const auto& table) { printer.run<engine::Scanner>(table); });
    return printer.has_errors() ? Answer::no : Answer::yes;
}

}  // namespace nerode::cli
