// Checks lex's tables against the DFA of the subset construction, whose lists of rules have been
// checked against the regexes. So it also covers the relabelling for REJECT.
//
// A breadth-first walk pairs each state with the row that the same text leads to, on all 256 bytes,
// and notes whether that text has a newline. A right table has one row for each state, so the walk
// is linear in the size of the DFA. The lengths of trailing context are then checked on the rows.

#include "nerode/backend/lex_tables.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "nerode/automata/every_byte.hpp"
#include "nerode/automata/hash_interner.hpp"

namespace nerode {
namespace {

using Cells = LexTables::Cells;

Fault layout_fault(std::string problem) {
    return {Stage::pack, 0, "", std::move(problem)};
}

std::uint32_t column_for(const LexTables& tables, std::size_t byte) {
    return byte == 0 ? tables.nul_column : tables.column_of[byte];
}

/// Whether all that the runtime reads of the row is there.
bool is_row(const LexTables& tables, std::size_t row) {
    const auto is_dense = [&](std::size_t at) {
        return at + tables.columns <= tables.first_sparse_row;
    };
    if (row >= tables.first_leaf) return row + LexTables::accept_column < tables.cells.size();
    if (row < tables.first_sparse_row) return is_dense(row);
    return row + tables.columns <= tables.first_leaf &&
           is_dense(tables.cells[row + LexTables::default_column]);
}

/// A move, as the runtime finds it.
std::uint32_t move_in(const LexTables& tables, std::uint32_t row, std::uint32_t column) {
    if (row >= tables.first_leaf) return 0;
    if (row < tables.first_sparse_row) return tables.cells[row + column];
    const bool has_cell = tables.column_at[row + column - tables.first_sparse_row] == column;
    const std::uint32_t cell =
        tables.cells[(has_cell ? row : tables.cells[row + LexTables::default_column]) + column];
    return cell > 0 && cell < tables.columns ? tables.cells[row + cell] : cell;
}

/// Whether everything that the walk and the runtime index by is there.
bool has_right_sizes(const Lexicon& lexicon, Rejection rejection, const LexTables& tables) {
    const auto is_column = [&](std::uint32_t column) {
        return column < tables.columns && column != LexTables::accept_column;
    };
    const std::size_t rules = lexicon.actions.size() + 2;  // with 0, and with the default rule
    return tables.columns > LexTables::accept_column && tables.columns <= tables.first_sparse_row &&
           tables.first_sparse_row + tables.column_at.size() == tables.first_leaf &&
           tables.first_leaf <= tables.cells.size() &&
           std::ranges::all_of(tables.column_of, is_column) && is_column(tables.nul_column) &&
           tables.starts.size() == lexicon.modes.size() * (tables.sees_line_starts ? 2 : 1) &&
           tables.may_span_lines.size() == rules && tables.trailing_context_of.size() == rules &&
           std::ranges::max(tables.trailing_context_of) <= tables.trailing_contexts.size() &&
           (rejection == Rejection::possible) ==
               (!tables.rule_lists.empty() && tables.rule_lists.back() == 0);
}

/// The rules that a row accepts, as the runtime reads them.
Cells rules_at(const LexTables& tables, std::uint32_t row) {
    const std::uint32_t accept = tables.cells[row + LexTables::accept_column];
    if (tables.rule_lists.empty()) return accept == 0 ? Cells{} : Cells{accept};
    if (accept >= tables.rule_lists.size()) return {0};  // no rule has this number
    const auto first = tables.rule_lists.begin() + accept;
    return {first, std::find(first, tables.rule_lists.end(), 0)};
}

class LexTableWalk {
public:
    LexTableWalk(const RuleDfa& subsets, const LexTables& tables, const SymbolsByByte& symbols)
        : subsets_{subsets}, tables_{tables} {
        std::set<std::tuple<std::optional<Symbol>, std::uint32_t, bool>> seen;
        for (const Symbol byte : readable_bytes()) {
            const Probe probe{byte, symbols[index(byte)], column_for(tables, index(byte)),
                              index(byte) == '\n'};
            if (seen.emplace(probe.symbol, probe.column, probe.is_newline).second) {
                probes_.push_back(probe);
            }
        }
    }

    void add_start(Entry entry, Context before, std::uint32_t row) {
        const std::size_t start = subsets_.lexicon.start(entry, before);
        if (visit({subsets_.dfa.starts()[start], row, 0})) tree_.add_root(start);
    }

    std::optional<Fault> run() {
        for (std::size_t node = 0; node < visits_.size(); ++node) {
            const Visit at = visits_[id_at<Node>(node)];
            if (const char* const problem = problem_with(at)) {
                const auto [start, bytes] = tree_.path_to(node);
                return Fault{Stage::pack, start, spell(every_byte(), bytes), problem};
            }
            for (const auto& [byte, symbol, column, is_newline] : probes_) {
                const State state = symbol ? subsets_.dfa.next(at.state, *symbol) : State::dead;
                const Visit next{state, move_in(tables_, at.row, column),
                                 is_newline ? 1 : at.newlines};
                if (visit(next)) tree_.add_child(node, byte);
            }
        }
        return std::nullopt;
    }

private:
    enum class Node : std::uint32_t {};

    /// A byte that stands for all those which the DFA, the tables and line counting treat alike.
    struct Probe {
        Symbol byte;
        std::optional<Symbol> symbol;
        std::uint32_t column;
        bool is_newline;
    };
    struct Visit {
        State state;
        std::uint32_t row;
        std::uint32_t newlines;  // 1 if the text has any
        bool operator==(const Visit&) const = default;
    };

    /// Says whether the visit is new.
    bool visit(const Visit& key) {
        if (std::exchange(last_, key) == key) return false;  // spares most hashing
        const std::size_t known = visits_.size();
        return index(visits_.intern(key)) == known;
    }

    [[nodiscard]] const char* problem_with(const Visit& at) const {
        if (!is_row(tables_, at.row)) return "the move leads to no row";
        if (move_in(tables_, at.row, tables_.column_of[0]) != 0) {
            return "NUL does not stop the fast loop";
        }
        Cells expected;
        for (const Acceptance match : subsets_.matches_in(at.state)) {
            expected.push_back(static_cast<std::uint32_t>(index(match.rule) + 1));
            if (tables_.rule_lists.empty()) break;
        }
        if (rules_at(tables_, at.row) != expected) return "the tables have other rules";
        if (at.row >= tables_.first_leaf && expected.empty()) return "a leaf accepts nothing";
        const auto misses_lines = [&](std::uint32_t rule) {
            return tables_.may_span_lines[rule] == 0;
        };
        return at.newlines > 0 && std::ranges::any_of(expected, misses_lines)
                   ? "the rule's lines are not counted"
                   : nullptr;
    }

    const RuleDfa& subsets_;
    const LexTables& tables_;
    std::vector<Probe> probes_;
    HashInterner<Node, Visit> visits_;
    Visit last_{State::dead, UINT32_MAX, 2};
    SearchTree tree_;
};

/// Whether all that is accepted from `start` has `length` bytes. Only row 0 can never accept, so it
/// is enough that no row accepts sooner, and that none is left after one more byte.
bool has_length(const LexTables& tables, std::uint32_t start, std::int64_t length) {
    if (length == -1) return true;  // which claims nothing
    std::set<std::uint32_t> rows{start};
    rows.erase(0);
    for (std::int64_t depth = 0; !rows.empty(); ++depth) {
        if (depth > length) return false;
        std::set<std::uint32_t> next;
        for (const std::uint32_t row : rows) {
            if (depth < length && !rules_at(tables, row).empty()) return false;
            for (std::size_t byte = 0; byte < 256; ++byte) {
                next.insert(move_in(tables, row, column_for(tables, byte)));
            }
        }
        next.erase(0);
        rows = std::move(next);
    }
    return true;
}

void add_conditions(LexTableWalk& walk, const Lexicon& lexicon, const LexTables& tables) {
    for (const ModeId mode : lexicon.modes.ids()) {
        for (const Context before : all_contexts) {
            const std::size_t starts_line =
                before == Context::edge || before == Context::newline ? 1 : 0;
            const std::size_t place =
                tables.sees_line_starts ? 2 * index(mode) + starts_line : index(mode);
            walk.add_start(entry_of(mode), before, tables.starts[place]);
        }
    }
}

/// False if the tables give trailing context to other rules than the lexicon does.
bool add_trailing_contexts(LexTableWalk& walk, const Lexicon& lexicon, const LexTables& tables) {
    for (const ActionId rule : lexicon.actions.ids()) {
        const std::uint32_t place = tables.trailing_context_of[index(rule) + 1];
        const TrailingId trailing = lexicon.actions[rule].trailing;
        if ((place == 0) != (trailing == TrailingId::none)) return false;
        if (place == 0) continue;
        const auto [head, tail] = lexicon.trailing_contexts[trailing];
        walk.add_start(head, Context::edge, tables.trailing_contexts[place - 1].head_row);
        walk.add_start(tail, Context::other, tables.trailing_contexts[place - 1].tail_row);
    }
    return tables.trailing_context_of.back() == 0;
}

}  // namespace

std::optional<Fault> check_lex_tables(const RuleDfa& subsets, Rejection rejection,
                                      const LexTables& tables) {
    const auto symbols = symbols_by_byte(subsets.dfa.alphabet());
    if (!symbols || !has_right_sizes(subsets.lexicon, rejection, tables)) {
        return layout_fault("the tables have the wrong shape");
    }
    if (tables.may_span_lines.back() == 0) {
        return layout_fault("the default rule's lines are not counted");
    }

    LexTableWalk walk{subsets, tables, *symbols};
    add_conditions(walk, subsets.lexicon, tables);
    if (!add_trailing_contexts(walk, subsets.lexicon, tables)) {
        return layout_fault("the wrong rules have trailing context");
    }
    if (auto fault = walk.run()) return fault;

    for (const auto& [head_length, tail_length, head_row, tail_row] : tables.trailing_contexts) {
        if (!has_length(tables, head_row, head_length) ||
            !has_length(tables, tail_row, tail_length)) {
            return layout_fault("trailing context has the wrong length");
        }
    }
    return std::nullopt;
}

}  // namespace nerode
