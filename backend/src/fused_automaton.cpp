#include "fused_automaton.hpp"

namespace nerode {
namespace {

using Column = FusedAutomaton::Column;
using Role = FusedAutomaton::Role;
using Row = FusedAutomaton::Row;

std::vector<Column> columns_for(const Dfa& dfa, const Lexicon& lexicon) {
    std::vector<RangeSet> sets = dfa.alphabet().classes();
    sets.push_back(all_bytes());
    if (lexicon.starts_per_entry > 1) {
        for (const Context context : all_contexts) sets.push_back(bytes_of(context));
    }
    std::vector<Column> columns;
    for (const RangeSet& bytes : disjoint_classes(sets)) {
        const auto byte = static_cast<unsigned char>(bytes.min());
        columns.push_back({bytes, dfa.alphabet().symbol_of(byte), context_of(byte)});
    }
    return columns;
}

class Fusion {
public:
    Fusion(const Dfa& dfa, const Lexicon& lexicon)
        : dfa_{dfa}, lexicon_{lexicon}, latest_(dfa.size() + 1, RowId::none) {
        fused_.columns = columns_for(dfa, lexicon);
        fused_.likely_callers = lexicon.likely_callers;
    }

    FusedAutomaton run(const Budget& budget) && {
        for (const Entry entry : Ids<Entry>{dfa_.starts().size() / lexicon_.starts_per_entry}) {
            for (const Context before : all_contexts) {
                const Row row{start(entry, before), lexicon_.mode_of(entry), Context::other,
                              Role::entry};
                fused_.entries.push_back(row_for(row));
            }
        }
        for (std::size_t done = 0; done < fused_.rows.size(); ++fused_.depth) {
            for (const std::size_t level_end = fused_.rows.size(); done < level_end; ++done) {
                const Row row = fused_.rows[id_at<RowId>(done)];
                for (const Column& column : fused_.columns)
                    fused_.moves.push_back(move(row, column));
                budget.require(2 * fused_.moves.size() * sizeof(RowId), "table packing");
            }
        }
        return std::move(fused_);
    }

private:
    [[nodiscard]] State start(Entry entry, Context before) const {
        return dfa_.starts()[lexicon_.start(entry, before)];
    }

    [[nodiscard]] State next(State state, const Column& column) const {
        return column.symbol ? dfa_.next(state, *column.symbol) : State::dead;
    }

    RowId move(const Row& row, const Column& column) {
        if (row.role == Role::entry) return open(row.state, row.mode, column);
        const State target = next(row.state, column);
        if (target != State::dead) return arrive(target, row.mode, column, Role::inner);

        // After a failure the engine takes over, and any row will do that soon agrees with it.
        const ActionId ended = lexicon_.verdicts[dfa_.label(row.state)][index(column.context)];
        const ModeId mode = ended == ActionId::none
                                ? row.mode
                                : fused_.mode_after(lexicon_.actions[ended], row.mode);
        return open(start(entry_of(mode), row.last), mode, column);
    }

    RowId open(State from, ModeId mode, const Column& column) {
        const State target = next(from, column);
        return arrive(target, mode, column, target == State::dead ? Role::stray : Role::opening);
    }

    RowId arrive(State state, ModeId mode, const Column& column, Role role) {
        const bool remembers = looks_behind_ && dfa_.label(state) != Label::none;
        return row_for({state, mode, remembers ? column.context : Context::other, role});
    }

    /// A state has few rows, so each keeps a list of them.
    RowId row_for(const Row& key) {
        RowId& latest = latest_[key.state == State::dead ? dfa_.size() : index(key.state)];
        for (RowId row = latest; row != RowId::none; row = earlier_[row]) {
            if (fused_.rows[row] == key) return row;
        }
        earlier_.add(latest);
        return latest = fused_.rows.add(key);
    }

    [[nodiscard]] bool starts_differ() const {
        for (std::size_t i = 0; i < dfa_.starts().size(); ++i) {
            if (dfa_.starts()[i] != dfa_.starts()[i - i % lexicon_.starts_per_entry]) return true;
        }
        return false;
    }

    const Dfa& dfa_;
    const Lexicon& lexicon_;
    bool looks_behind_ = starts_differ();
    FusedAutomaton fused_;
    std::vector<RowId> latest_;
    IdVector<RowId, RowId> earlier_;
};

}  // namespace

FusedAutomaton fuse(const Dfa& dfa, const Lexicon& lexicon, const Budget& budget) {
    return Fusion{dfa, lexicon}.run(budget);
}

}  // namespace nerode
