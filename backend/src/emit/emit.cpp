// Fills in header.hpp.in.

#include "nerode/backend/emit.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <span>

#include "emit/engine_text.hpp"
#include "emit/identifiers.hpp"
#include "nerode/backend/class_text.hpp"
#include "nerode/text/quote.hpp"
#include "template.hpp"

namespace nerode {
namespace {

using Spellings = std::vector<std::string>;

std::string enumerators_text(const Spellings& names) {
    ArrayText text;
    for (const std::string& name : enumerators(names)) text.add_line(name + ',');
    return std::move(text).take();
}

std::string literals_text(const Spellings& names) {
    ArrayText text;
    for (const std::string& name : names) text.add(string_literal(name));
    return std::move(text).take();
}

/// Always ends in `]`, so a comment that ends with it cannot run on into the next line.
std::string bytes_where(const auto& is_member) {
    std::vector<Range> bytes;
    for (char32_t byte = 0; byte < 256; ++byte) {
        if (is_member(byte)) bytes.push_back({byte, byte});
    }
    return class_text(RangeSet{std::move(bytes)}, Unit::byte);
}

template <class Row>
std::string moves_text(const PackedTables& tables, std::span<const Row> moves) {
    ArrayText text;
    for (std::size_t column = 0; column < tables.class_count; ++column) {
        const auto is_member = [&](char32_t byte) { return tables.classes[byte] == column; };
        text.add_line(fmt::format("// {}: {}", column, bytes_where(is_member)));
        text.add_numbers(moves.subspan(column * tables.rows.count, tables.rows.count));
    }
    return std::move(text).take();
}

std::string loops_text(const PackedTables& tables) {
    ArrayText text;
    for (const engine::ByteSet& loop : tables.loops) {
        const auto is_member = [&](char32_t byte) { return engine::contains(loop, byte); };
        text.add_line("// " + (loop == engine::ByteSet{} ? "none" : bytes_where(is_member)));
        const std::span elements{loop};
        text.add_line(fmt::format("{{{{{},", fmt::join(elements.first(16), ", ")));
        text.add_line(fmt::format("  {}}}}},", fmt::join(elements.last(16), ", ")));
    }
    return std::move(text).take();
}

std::string actions_text(const PackedTables& tables, const Spellings& kinds) {
    constexpr std::array jumps{"stay", "go", "push", "pop"};
    const Spellings names = enumerators(kinds);
    ArrayText text;
    for (const auto& [kind, skip, jump, mode, frame, next_frame, head, tail] : tables.actions) {
        text.add_line(fmt::format("{{{}, {}, engine::Jump::{}, {}, {}, {}, {}, {}}},  // {}", kind,
                                  skip, jumps[index(jump)], mode, frame, next_frame, head, tail,
                                  names[kind]));
    }
    return std::move(text).take();
}

template <class Row>
void add_arrays(const PackedTables& tables, const RowArrays<Row>& arrays, Fields& fields) {
    fields["row_bits"] = fmt::to_string(8 * sizeof(Row));
    fields["moves"] = moves_text<Row>(tables, arrays.moves);
    fields["kind_of"] = numbers_text(arrays.kind_of);
    fields["action_of"] = numbers_text(arrays.action_of);
    fields["entries"] = numbers_text(arrays.entries);
    fields["loop_of"] = numbers_text(arrays.loop_of);
}

Fields table_fields(const PackedTables& tables) {
    const auto [first_opening, first_skipped, first_inner, end_skipped, first_entry, count] =
        tables.rows;
    Fields fields{
        {"classes", numbers_text(tables.classes)},
        {"loops", loops_text(tables)},
        {"rows", fmt::format("{}, {}, {}, {}, {}, {}", first_opening, first_skipped, first_inner,
                             end_skipped, first_entry, count)},
        {"class_count", fmt::to_string(tables.class_count)},
        {"first_failure", fmt::to_string(tables.first_failure)},
        {"search_entry", fmt::to_string(tables.search_entry)},
        {"error_kind", fmt::to_string(tables.error_kind)},
        {"patience", fmt::to_string(tables.patience)},
        {"looks_ahead", fmt::format("{}", tables.looks_ahead)},
        {"is_utf8", fmt::format("{}", tables.is_utf8)},
    };
    std::visit([&](const auto& arrays) { add_arrays(tables, arrays, fields); }, tables.arrays);
    return fields;
}

}  // namespace

std::string emit_header(const PackedTables& tables, const Lexicon& lexicon,
                        const EmitOptions& options) {
    require_namespace(options.name_space);
    Spellings kinds{lexicon.kinds.begin(), lexicon.kinds.end()};
    kinds.emplace_back("error");
    const Spellings modes{lexicon.modes.begin(), lexicon.modes.end()};
    EngineText engine = engine_text();

    Fields fields = table_fields(tables);
    fields["version"] = NERODE_VERSION;
    fields["source"] = options.source_name.empty() ? "" : " from " + quote(options.source_name);
    fields["trailers"] = lexicon.trailing_contexts.empty() ? "none" : "possible";
    fields["namespace"] = options.name_space;
    fields["kinds"] = enumerators_text(kinds);
    fields["modes"] = enumerators_text(modes);
    fields["kind_names"] = literals_text(kinds);
    fields["mode_names"] = literals_text(modes);
    fields["actions"] = actions_text(tables, kinds);
    fields["engine"] = std::move(engine.code);
    fields["engine_namespace"] = engine.name_space;
    // Two different scanners in one namespace should clash, and not hide each other.
    fields["guard"] =
        fmt::format("NERODE_SCANNER_{}{}", fingerprint(options.name_space),
                    fingerprint(fields["kinds"] + fields["action_of"] + fields["classes"]));
    return fill(embedded_file("header.hpp.in"), fields);
}

}  // namespace nerode
