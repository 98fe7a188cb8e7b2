// Writes packed tables as C++: an array for each of `engine::Arrays`, and assignments that give
// each field of an `engine::Tables` its value by name.

#include "emit/table_fields.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "nerode/backend/class_text.hpp"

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

template <class Row>
class TableWriter {
public:
    TableWriter(const engine::Settings& settings, const RowArrays<Row>& arrays,
                std::span<const std::string> kinds)
        : settings_{settings}, arrays_{arrays}, kinds_{kinds} {}

    Fields run() && {
        for_each_array([&](std::string_view name, const auto& array) { write(name, array); },
                       arrays_);
        assign_settings();
        return {{"row_bits", fmt::to_string(8 * sizeof(Row))},
                {"arrays", std::move(definitions_)},
                {"assignments", std::move(assignments_)}};
    }

private:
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
        assign("looks_ahead", settings_.looks_ahead);
        assign("is_utf8", settings_.is_utf8);
    }

    void define(std::string_view type, std::string_view name, const std::string& elements) {
        definitions_ += fmt::format("\ninline constexpr {} {}[] = {{\n", type, name);
        definitions_ += elements;
        definitions_ += "\n};\n";
        assign(name, name);
    }

    void write(std::string_view name, const std::vector<std::uint8_t>& bytes) {
        define("std::uint8_t", name, numbers_text(bytes));
    }

    void write(std::string_view name, const std::vector<Row>& numbers) {
        define("Row", name, &numbers == &arrays_.moves ? columns_text() : numbers_text(numbers));
    }

    [[nodiscard]] std::string columns_text() const {
        const std::size_t rows = settings_.rows.count;
        ArrayText text;
        for (std::size_t column = 0; column < settings_.class_count; ++column) {
            const auto is_member = [&](char32_t byte) { return arrays_.classes[byte] == column; };
            text.add_line(fmt::format("// {}: {}", column, bytes_where(is_member)));
            text.add_numbers(std::span{arrays_.moves}.subspan(column * rows, rows));
        }
        return std::move(text).take();
    }

    void write(std::string_view name, const std::vector<engine::ByteSet>& sets) {
        ArrayText text;
        for (const engine::ByteSet& set : sets) {
            const auto is_member = [&](char32_t byte) { return engine::contains(set, byte); };
            text.add_line("// " + (set == engine::ByteSet{} ? "none" : bytes_where(is_member)));
            const std::span elements{set};
            text.add_line(fmt::format("{{{{{},", fmt::join(elements.first(16), ", ")));
            text.add_line(fmt::format("  {}}}}},", fmt::join(elements.last(16), ", ")));
        }
        define("engine::ByteSet", name, std::move(text).take());
    }

    void write(std::string_view name, const std::vector<engine::Action>& actions) {
        constexpr std::array jumps{"stay", "go", "push", "pop"};
        ArrayText text;
        text.add_line("// kind, skip, jump, mode, frame, next frame, head, tail");
        for (const auto& [kind, skip, jump, mode, frame, next_frame, head, tail] : actions) {
            text.add_line(fmt::format("{{{}, {}, engine::Jump::{}, {}, {}, {}, {}, {}}},  // {}",
                                      kind, skip, jumps[index(jump)], mode, frame, next_frame, head,
                                      tail, kinds_[kind]));
        }
        define("engine::Action", name, std::move(text).take());
    }

    const engine::Settings& settings_;
    const RowArrays<Row>& arrays_;
    std::span<const std::string> kinds_;
    std::string definitions_;
    std::string assignments_;
};

template <class Row>
Fields fields_for(const engine::Settings& settings, const RowArrays<Row>& arrays,
                  std::span<const std::string> kinds) {
    return TableWriter<Row>{settings, arrays, kinds}.run();
}

}  // namespace

Fields table_fields(const PackedTables& tables, std::span<const std::string> kinds) {
    return std::visit([&](const auto& arrays) { return fields_for(tables, arrays, kinds); },
                      tables.arrays);
}

}  // namespace nerode
