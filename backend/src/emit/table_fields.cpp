// Writes packed tables as C++: an array for each of `engine::Arrays`, and assignments that give
// each field of an `engine::Tables` its value by name. Each array has the narrowest type that will
// do, and the moves of a large table are made compact.

#include "emit/table_fields.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "nerode/backend/class_text.hpp"
#include "nerode/backend/compact.hpp"

namespace nerode {
namespace {

/// Always ends in `]`, so a comment that ends with it cannot run on into the next line.
std::string bytes_where(const auto& is_member) {
    std::vector<Range> bytes;
    for (char32_t byte = 0; byte < 256; ++byte) {
        if (is_member(byte)) bytes.push_back({byte, byte});
    }
    return class_text(RangeSet{std::move(bytes)}, Unit::byte);
}

/// Up to this many cells a table stays dense, on which lanes are half again as fast.
constexpr std::size_t most_dense_cells = 160'000;

/// Without spaces or indentation, which would be a fifth of a header.
std::string tight_numbers(const auto& numbers) {
    std::string text;
    std::size_t line_start = 0;
    for (const std::size_t number : numbers) {
        const fmt::format_int digits{number};
        if (text.size() - line_start + digits.size() >= 100) {
            text += '\n';
            line_start = text.size();
        }
        text.append(digits.data(), digits.size()) += ',';
    }
    return text;
}

std::string unsigned_type(std::size_t bytes) {
    return fmt::format("std::uint{}_t", 8 * bytes);
}

template <class Row>
class TableWriter {
public:
    TableWriter(const engine::Settings& settings, const RowArrays<Row>& arrays,
                std::span<const std::string> kinds, Layout layout)
        : settings_{settings}, arrays_{arrays}, kinds_{kinds}, layout_{layout} {}

    TableText run() && {
        const auto small = compact_moves();
        if (small) {
            define_by_row("defaults", sizeof(Row), small->defaults);
            define_by_row("shapes", 4, small->shapes);
            define_by_row("slots", 4, small->slots);
        } else {
            define_by_row("moves", sizeof(Row), arrays_.moves.size(), columns_text());
        }
        std::vector<Row> kind_of = arrays_.kind_of;
        const auto special = static_cast<Row>((std::uint64_t{1} << 8 * index_bytes_) - 1);
        std::ranges::replace(kind_of, Row{engine::Tables<Row>::special}, special);
        define_by_row("kind_of", index_bytes_, kind_of);
        define_by_row("action_of", index_bytes_, arrays_.action_of);
        define_by_row("loop_of", index_bytes_, arrays_.loop_of);
        std::string by_row = std::exchange(definitions_, "");
        definitions_ = layout_ == Layout::one_header ? std::exchange(by_row, "") : declared(by_row);

        define(unsigned_type(1), "classes", tight_numbers(arrays_.classes));
        define(unsigned_type(sizeof(Row)), "entries", tight_numbers(arrays_.entries));
        define(unsigned_type(index_bytes_), "end_kinds", tight_numbers(arrays_.end_kinds));
        write_loops();
        write_actions();
        if (!small) write_columns();
        assign_settings();
        return {{{"form", small ? "CompactTables" : "Tables"},
                 {"row", unsigned_type(sizeof(Row))},
                 {"index", unsigned_type(index_bytes_)},
                 {"arrays", std::move(definitions_)},
                 {"assignments", std::move(assignments_)},
                 {"arrays_namespace", namespace_of(by_row)},
                 {"arrays_by_row", std::move(by_row)}},
                bytes_};
    }

private:
    /// Nothing unless the table is large, and this at least halves it.
    [[nodiscard]] std::optional<CompactTable> compact_moves() const {
        const std::size_t rows = settings_.rows.count;
        const std::size_t columns = settings_.class_count;
        const bool is_narrow = sizeof(Row) * columns < 16;  // a shape and one slot take 8 bytes
        if (arrays_.moves.size() <= most_dense_cells || is_narrow) return std::nullopt;
        std::vector<std::uint32_t> cells(arrays_.moves.size());
        for (std::size_t row = 0; row < rows; ++row) {
            for (std::size_t column = 0; column < columns; ++column) {
                cells[row * columns + column] = arrays_.moves[column * rows + row];
            }
        }
        auto small = compact(cells, columns);
        const bool halves = small && 2 * (sizeof(Row) * small->defaults.size() +
                                          4 * (rows + small->slots.size())) <=
                                         sizeof(Row) * cells.size();
        return halves ? std::move(small) : std::nullopt;
    }

    [[nodiscard]] std::size_t narrowest_index() const {
        const std::size_t count =
            std::max({kinds_.size(), arrays_.actions.size(), arrays_.loops.size()});
        return count < 0xFF ? 1 : count < 0xFFFF ? 2 : sizeof(Row);
    }

    /// Its name depends on the numbers, so that a header links only with its own source file.
    static std::string namespace_of(std::string_view arrays) {
        return "arrays_" + fingerprint(arrays);
    }

    [[nodiscard]] std::string declared(std::string_view arrays) const {
        return fmt::format("\ninline namespace {0} {{\n{1}}}  // namespace {0}\n",
                           namespace_of(arrays), declarations_);
    }

    void assign(std::string_view field, const auto& value) {
        assignments_ += fmt::format("    table.{} = {};\n", field, value);
    }

    void assign_settings() {
        assign("rows.first_opening", settings_.rows.first_opening);
        assign("rows.first_skipped", settings_.rows.first_skipped);
        assign("rows.first_inner", settings_.rows.first_inner);
        assign("rows.end_skipped", settings_.rows.end_skipped);
        assign("rows.first_entry", settings_.rows.first_entry);
        assign("rows.count", settings_.rows.count);
        assign("class_count", settings_.class_count);
        assign("first_failure", settings_.first_failure);
        assign("search_entry", settings_.search_entry);
        assign("error_kind", settings_.error_kind);
        assign("looks_behind", settings_.looks_behind);
        assign("looks_ahead", settings_.looks_ahead);
        assign("is_utf8", settings_.is_utf8);
    }

    void define(std::string_view type, std::string_view name, const std::string& elements) {
        add(fmt::format("inline constexpr {} {}[]", type, name), name, elements);
    }

    /// An array that grows with the rows, and so may go to the source file.
    void define_by_row(std::string_view name, std::size_t width, std::size_t size,
                       const std::string& elements) {
        bytes_ += width * size;
        if (layout_ == Layout::one_header) return define(unsigned_type(width), name, elements);
        const std::string declaration =
            fmt::format("extern const {} {}[{}]", unsigned_type(width), name, size);
        declarations_ += declaration + ";\n";
        add(declaration, name, elements);
    }

    void define_by_row(std::string_view name, std::size_t width, const auto& numbers) {
        define_by_row(name, width, numbers.size(), tight_numbers(numbers));
    }

    void add(std::string_view declaration, std::string_view name, const std::string& elements) {
        definitions_ += fmt::format("\n{} = {{\n", declaration);
        definitions_ += elements;
        definitions_ += "\n};\n";
        assign(name, name);
    }

    [[nodiscard]] std::string columns_text() const {
        const std::size_t rows = settings_.rows.count;
        std::string text;
        for (std::size_t column = 0; column < settings_.class_count; ++column) {
            const auto is_member = [&](char32_t byte) { return arrays_.classes[byte] == column; };
            text += fmt::format("{}// {}: {}\n", column == 0 ? "" : "\n", column,
                                bytes_where(is_member));
            text += tight_numbers(std::span{arrays_.moves}.subspan(column * rows, rows));
        }
        return text;
    }

    void write_columns() {
        definitions_ += fmt::format(
            "\ninline constexpr auto columns = engine::columns_of(classes, moves, {});\n",
            settings_.rows.count);
        assign("columns", "columns.data()");
    }

    void write_loops() {
        ArrayText text;
        for (const engine::ByteSet& set : arrays_.loops) {
            const auto is_member = [&](char32_t byte) { return engine::contains(set, byte); };
            text.add_line("// " + (set == engine::ByteSet{} ? "none" : bytes_where(is_member)));
            const std::span elements{set};
            text.add_line(fmt::format("{{{{{},", fmt::join(elements.first(16), ", ")));
            text.add_line(fmt::format("  {}}}}},", fmt::join(elements.last(16), ", ")));
        }
        define("engine::ByteSet", "loops", std::move(text).take());
    }

    void write_actions() {
        constexpr std::array jumps{"stay", "go", "push", "pop"};
        ArrayText text;
        text.add_line("// kind, skip, jump, mode, frame, next frame, head, tail");
        for (const auto& [kind, skip, jump, mode, frame, next_frame, head, tail] :
             arrays_.actions) {
            text.add_line(fmt::format("{{{}, {}, engine::Jump::{}, {}, {}, {}, {}, {}}},  // {}",
                                      kind, skip, jumps[index(jump)], mode, frame, next_frame, head,
                                      tail, kinds_[kind]));
        }
        define("engine::Action", "actions", std::move(text).take());
    }

    const engine::Settings& settings_;
    const RowArrays<Row>& arrays_;
    std::span<const std::string> kinds_;
    Layout layout_;
    std::size_t index_bytes_ = narrowest_index();
    std::size_t bytes_ = 0;
    std::string definitions_;
    std::string declarations_;
    std::string assignments_;
};

template <class Row>
TableText text_for(const engine::Settings& settings, const RowArrays<Row>& arrays,
                   std::span<const std::string> kinds, Layout layout) {
    return TableWriter<Row>{settings, arrays, kinds, layout}.run();
}

}  // namespace

TableText table_text(const PackedTables& tables, std::span<const std::string> kinds,
                     Layout layout) {
    return std::visit([&](const auto& arrays) { return text_for(tables, arrays, kinds, layout); },
                      tables.arrays);
}

}  // namespace nerode
