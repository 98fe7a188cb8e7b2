// Lays out the rows of lex's table: dense rows, then sparse ones, then leaves.
//
// The default rows are dense. So are the states where a scanner is likely to spend its time, as far
// as a small allowance goes. Each other row keeps only its exceptions, at the first offset where
// they fit among those of earlier rows (row displacement: Tarjan and Yao, 1979). Only the last few
// rows' width of the table is searched for that, so the time is linear in the number of rows.

#include "lex/lex_rows.hpp"

#include <algorithm>

#include "lex/default_rows.hpp"

namespace nerode {
namespace {

bool is_leaf(const Dfa& dfa, State state) {
    return std::ranges::all_of(dfa.row(state), [](State target) { return target == State::dead; });
}

/// The starts, and then the states with a loop, nearest first.
std::vector<State> busiest_states(const Dfa& dfa) {
    std::vector<State> states;
    IdVector<State, bool> is_seen(dfa.size());
    const auto reach = [&](State state) {
        if (state == State::dead || is_seen[state]) return;
        is_seen[state] = true;
        states.push_back(state);
    };
    std::ranges::for_each(dfa.starts(), reach);
    const auto starts = std::ssize(states);
    for (std::size_t next = 0; next < states.size(); ++next) {
        std::ranges::for_each(dfa.row(states[next]), reach);
    }
    const auto has_no_loop = [&](State state) {
        return std::ranges::count(dfa.row(state), state) == 0;
    };
    states.erase(std::remove_if(states.begin() + starts, states.end(), has_no_loop), states.end());
    return states;
}

class RowPlacer {
public:
    RowPlacer(LexTables& tables, const Dfa& dfa, TableForm form)
        : tables_{tables},
          dfa_{dfa},
          defaults_{form == TableForm::dense ? no_default_rows(dfa) : choose_default_rows(dfa)},
          row_of_(dfa.size()) {
        if (form == TableForm::compact) {
            spend_allowance();
        } else {
            for (const State state : dfa.states()) make_dense(state);
        }
    }

    IdVector<State, std::uint32_t> run(const IdVector<Label, std::uint32_t>& accepts) && {
        place_dense_rows();
        place_sparse_rows();
        place_leaves();
        for (const DefaultId id : defaults_.rows.ids()) fill(id);
        for (const State state : dfa_.states()) fill(state, accepts[dfa_.label(state)]);
        return std::move(row_of_);
    }

private:
    static constexpr std::uint32_t unplaced = 0;

    static std::uint32_t column_of(Symbol symbol) {
        return LexTables::first_move_column + static_cast<std::uint32_t>(index(symbol));
    }

    void make_dense(State state) {
        if (!is_leaf(dfa_, state)) give_own_row(defaults_, dfa_, state);
    }

    /// A thousand cells, and one more for each state.
    void spend_allowance() {
        std::size_t rows = (1000 + dfa_.size()) / tables_.columns;
        for (const State state : busiest_states(dfa_)) {
            if (rows == 0) break;
            if (defaults_.exceptions(dfa_, state).empty()) continue;
            make_dense(state);
            --rows;
        }
    }

    /// A default row also serves as the row of one state that has no exceptions to it.
    void place_dense_rows() {
        std::uint32_t end = tables_.columns;  // of the dead row
        row_of_default_.resize(defaults_.rows.size(), unplaced);
        IdVector<DefaultId, bool> is_taken(defaults_.rows.size());
        const auto place = [&](State state) {
            const DefaultId id = defaults_.default_of[state];
            if (id == DefaultId::dead) return;
            if (row_of_default_[id] == unplaced) {
                row_of_default_[id] = std::exchange(end, end + tables_.columns);
            }
            if (is_taken[id] || !defaults_.exceptions(dfa_, state).empty()) return;
            is_taken[id] = true;
            row_of_[state] = row_of_default_[id];
        };
        std::ranges::for_each(busiest_states(dfa_), place);
        for (const State state : dfa_.states()) place(state);
        tables_.first_sparse_row = tables_.first_leaf = end;
    }

    void place_sparse_rows() {
        const std::size_t window = 4 * std::size_t{tables_.columns};
        std::vector<bool> is_used(window);
        std::size_t first = 0;  // no row is tried before this
        for (const State state : dfa_.states()) {
            if (row_of_[state] != unplaced || is_leaf(dfa_, state)) continue;
            LexTables::Cells columns{LexTables::default_column, LexTables::accept_column};
            for (const Symbol symbol : defaults_.exceptions(dfa_, state)) {
                columns.push_back(column_of(symbol));
            }
            while (is_used[first] || is_used[first + 1]) ++first;
            std::size_t offset = first;
            const auto collides = [&](std::uint32_t column) { return is_used[offset + column]; };
            while (std::ranges::any_of(columns, collides)) ++offset;

            is_used.resize(std::max(is_used.size(), offset + window));
            for (const std::uint32_t column : columns) is_used[offset + column] = true;
            first = std::max(first + window, offset) - window;
            row_of_[state] = tables_.first_sparse_row + static_cast<std::uint32_t>(offset);
            tables_.first_leaf = std::max(tables_.first_leaf, row_of_[state] + tables_.columns);
        }
        tables_.column_at.resize(tables_.first_leaf - tables_.first_sparse_row,
                                 LexTables::accept_column);
    }

    /// A leaf has only its accept cell, so leaves overlap.
    void place_leaves() {
        std::uint32_t next = tables_.first_leaf;
        for (const State state : dfa_.states()) {
            if (row_of_[state] == unplaced) row_of_[state] = next++;
        }
        tables_.cells.resize(next + LexTables::accept_column);
    }

    [[nodiscard]] std::uint32_t cell_for(State target) const {
        return target == State::dead ? 0 : row_of_[target];
    }
    /// No row starts inside the dead one, so a column is not taken for a row.
    [[nodiscard]] static std::uint32_t cell_for(Symbol leader) {
        return leader == Symbol::epsilon ? 0 : column_of(leader);
    }

    void fill(DefaultId id) {
        if (row_of_default_[id] == unplaced) return;
        std::size_t at = row_of_default_[id] + LexTables::first_move_column;
        const auto fill_in = [&](const auto& row) {
            for (const auto move : row) tables_.cells[at++] = this->cell_for(move);
        };
        std::visit(fill_in, defaults_.rows[id]);
    }

    void fill(State state, std::uint32_t accept) {
        const std::uint32_t row = row_of_[state];
        tables_.cells[row + LexTables::accept_column] = accept;
        if (row < tables_.first_sparse_row || row >= tables_.first_leaf) return;
        tables_.cells[row + LexTables::default_column] =
            row_of_default_[defaults_.default_of[state]];
        for (const Symbol symbol : defaults_.exceptions(dfa_, state)) {
            tables_.cells[row + column_of(symbol)] = cell_for(dfa_.next(state, symbol));
            tables_.column_at[row - tables_.first_sparse_row + column_of(symbol)] =
                column_of(symbol);
        }
    }

    LexTables& tables_;
    const Dfa& dfa_;
    DefaultRows defaults_;
    IdVector<State, std::uint32_t> row_of_;
    IdVector<DefaultId, std::uint32_t> row_of_default_;
};

}  // namespace

IdVector<State, std::uint32_t> add_lex_rows(LexTables& tables, const Dfa& dfa,
                                            const IdVector<Label, std::uint32_t>& accepts,
                                            TableForm form) {
    return RowPlacer{tables, dfa, form}.run(accepts);
}

}  // namespace nerode
