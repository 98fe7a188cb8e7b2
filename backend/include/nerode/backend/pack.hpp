#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/checks.hpp"
#include "nerode/automata/dfa.hpp"
#include "nerode/engine/tables.hpp"
#include "nerode/lexicon/lexicon.hpp"

namespace nerode {

/// The arrays whose width depends on the size of the automaton.
template <class Row>
struct RowArrays {
    std::vector<Row> moves;  ///< Column after column.
    std::vector<Row> kind_of;
    std::vector<Row> action_of;
    std::vector<Row> entries;
    std::vector<Row> loop_of;
};

/// Owns what an `engine::Tables` views. engine/tables.hpp explains the layout.
struct PackedTables {
    std::array<std::uint8_t, 256> classes{};
    std::uint32_t class_count = 0;
    std::variant<RowArrays<std::uint16_t>, RowArrays<std::uint32_t>> arrays;
    std::vector<engine::ByteSet> loops;
    std::vector<engine::Action> actions;
    engine::RowRanges rows{};
    std::uint32_t first_failure = 0;
    std::uint32_t search_entry = 0;
    std::uint32_t error_kind = 0;
    std::uint32_t patience = 0;
    bool looks_ahead = false;
    bool is_utf8 = true;

    [[nodiscard]] std::size_t bytes() const;
};

/// The engine's view of packed tables, which must outlive it and stay where they are.
template <class Row>
class TableView {
public:
    TableView(const PackedTables& packed, const RowArrays<Row>& arrays)
        : columns_{engine::columns_of(packed.classes.data(), arrays.moves.data(),
                                      packed.rows.count)},
          tables_{packed.classes.data(), arrays.moves.data(),     columns_.data(),
                  arrays.kind_of.data(), arrays.action_of.data(), arrays.entries.data(),
                  arrays.loop_of.data(), packed.loops.data(),     packed.actions.data(),
                  packed.rows,           packed.class_count,      packed.first_failure,
                  packed.search_entry,   packed.error_kind,       packed.patience,
                  packed.looks_ahead,    packed.is_utf8} {}
    TableView(const TableView&) = delete;
    TableView& operator=(const TableView&) = delete;

    [[nodiscard]] const engine::Tables<Row>& tables() const { return tables_; }

private:
    std::array<const Row*, 256> columns_;
    engine::Tables<Row> tables_;
};

/// Calls `use` with the `engine::Tables` of the right width.
template <class Use>
auto with_tables(const PackedTables& packed, Use use) {
    return std::visit(
        [&](const auto& arrays) {
            return use(TableView{packed, arrays}.tables());
        },
        packed.arrays);
}

/// Fuses a lexer's DFA, which is over bytes and has no dead states, into the engine's tables.
[[nodiscard]] PackedTables pack(const Dfa& dfa, const Lexicon& lexicon, const Budget& budget = {});

/// Checks the tables, read as the engine reads them, against the DFA.
[[nodiscard]] std::optional<Fault> check_packed(const Dfa& dfa, const Lexicon& lexicon,
                                                const PackedTables& packed);

}  // namespace nerode
