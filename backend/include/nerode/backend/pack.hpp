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

template <class Element>
using Vector = std::vector<Element>;

template <class Row>
using RowArrays = engine::Arrays<Row, Row, Vector>;

/// Calls `use(name, array...)` for each array, with that of each of the `engine::Arrays` given.
void for_each_array(auto use, auto&... arrays) {
    use("classes", arrays.classes...);
    use("moves", arrays.moves...);
    use("kind_of", arrays.kind_of...);
    use("action_of", arrays.action_of...);
    use("entries", arrays.entries...);
    use("loop_of", arrays.loop_of...);
    use("end_kinds", arrays.end_kinds...);
    use("loops", arrays.loops...);
    use("actions", arrays.actions...);
}

/// Owns what an `engine::Tables` views. engine/tables.hpp explains the layout.
struct PackedTables : engine::Settings {
    std::variant<RowArrays<std::uint16_t>, RowArrays<std::uint32_t>> arrays;

    [[nodiscard]] std::size_t bytes() const;
};

/// The engine's view of packed tables, which must outlive it and stay where they are.
template <class Row>
class TableView {
public:
    TableView(const engine::Settings& settings, const RowArrays<Row>& arrays)
        : columns_{engine::columns_of(arrays.classes.data(), arrays.moves.data(),
                                      settings.rows.count)},
          tables_{{}, settings, columns_.data()} {
        for_each_array([](auto, auto& view, const auto& owner) { view = owner.data(); }, tables_,
                       arrays);
    }
    TableView(const TableView&) = delete;
    TableView& operator=(const TableView&) = delete;

    [[nodiscard]] const engine::Tables<Row>& tables() const { return tables_; }

private:
    std::array<const Row*, 256> columns_;
    engine::Tables<Row> tables_;
};

template <class Row>
TableView(const engine::Settings&, const RowArrays<Row>&) -> TableView<Row>;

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
