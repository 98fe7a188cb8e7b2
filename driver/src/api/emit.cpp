// The last stage: a scanner as C++, read back and checked.

#include "nerode/backend/emit.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "data.hpp"
#include "nerode/frontend/blame.hpp"

namespace nerode {
namespace {

/// From here on, a compiler takes seconds over the tables.
constexpr std::size_t huge_tables = 2'000'000;

Diagnostic note_on_size(const ScannerData& data, std::size_t bytes) {
    Diagnostic note{
        Severity::note,
        fmt::format("the tables take {:.1f} MB for {} rows", static_cast<double>(bytes) / 1e6,
                    data.lexer.tables.rows.count),
        Place{},
        "match less with it and look the rest up in code, or let --source move the tables "
        "to a file that is compiled once"};
    if (!data.rules) return note;
    const RuleSet& rules = data_of(*data.rules).set;
    const Error blamed =
        blamed_on_heaviest(rules, nullptr, Budget{}, Error{Failure::limit, {note}});
    return blamed.diagnostics().front();
}

std::string search_text(const CompiledLexer& lexer, const EmitOptions& options) {
    if (is_for_lexing(lexer.tables, lexer.lexicon)) return emit_search({}, options.name_space);

    // In a header, the filter should not outgrow the tables that it serves.
    const std::size_t max_bytes =
        std::clamp<std::size_t>(lexer.tables.bytes(), 32 << 10, 512 << 10);
    const Options checking{.verify = options.verify};
    const std::optional filter{Pipeline{checking}.to_filter(lexer.tables, max_bytes)};
    std::string text = emit_search(filter, options.name_space);
    if (options.verify) require_no_fault(check_emitted_filter(*filter, options.name_space, text));
    return text;
}

ScannerText checked_text(const Scanner& scanner, EmitOptions options, Layout layout) {
    options.name_space = choose_namespace(options);
    const ScannerData& data = data_of(scanner);
    const CompiledLexer& lexer = data.lexer;
    ScannerText text = emit_scanner(lexer.tables, lexer.lexicon, options, layout);
    if (options.verify) {
        require_no_fault(check_emitted(lexer.tables, lexer.lexicon, options.name_space, text));
    }
    if (text.table_bytes >= huge_tables && options.on_note) {
        options.on_note(note_on_size(data, text.table_bytes));
    }
    text.header += search_text(lexer, options);
    if (!data.parts || data.parts->tables().names.empty()) return text;
    const std::string parts = emit_parts(data.parts->tables(), options.name_space);
    if (options.verify) {
        require_no_fault(check_emitted_parts(data.parts->tables(), options.name_space, parts));
    }
    text.header += parts;
    return text;
}

}  // namespace

std::string emit(const Scanner& scanner, const EmitOptions& options) {
    return checked_text(scanner, options, Layout::one_header).header;
}

HeaderAndSource emit_with_source(const Scanner& scanner, const EmitOptions& options) {
    ScannerText text = checked_text(scanner, options, Layout::with_source);
    return {std::move(text.header), std::move(text.source)};
}

}  // namespace nerode
