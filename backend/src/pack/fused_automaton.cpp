#include "pack/fused_automaton.hpp"

#include <algorithm>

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
        for (const Entry entry : Ids<Entry>{dfa.starts().size() / lexicon.starts_per_entry}) {
            fused_.frames.add(entry);
            callers_.add(FrameId::none);
        }
        callers_[FrameId{}] = FrameId{};
    }

    FusedAutomaton run(const Budget& budget) && {
        std::size_t done = 0;
        // One frame after another, so that a mode learns its caller from the first `push` to it.
        for (std::size_t number = 0; number < fused_.frames.size(); ++number) {
            const auto frame = id_at<FrameId>(number);
            if (callers_[frame] == FrameId::none) callers_[frame] = FrameId{};
            for (const Context before : all_contexts) {
                fused_.entries.push_back(
                    row_for({start(frame, before), frame, Context::other, Role::entry}));
            }
            while (done < fused_.rows.size()) expand(id_at<RowId>(done++), budget);
        }
        return std::move(fused_);
    }

private:
    void expand(RowId id, const Budget& budget) {
        const Row row = fused_.rows[id];
        for (const ActionId action : lexicon_.accept_actions[dfa_.label(row.state)]) {
            frame_after(row.frame, action);
        }
        for (const Column& column : fused_.columns) fused_.moves.push_back(move(row, column));
        budget.require(2 * fused_.moves.size() * sizeof(RowId), "table packing");
    }

    FrameId frame_after(FrameId frame, ActionId id) {
        if (id == ActionId::none || lexicon_.actions[id].jump == Jump::stay) return frame;
        const Action& action = lexicon_.actions[id];
        const auto [known, is_new] = fused_.jumps.try_emplace({frame, id}, callers_[frame]);
        if (!is_new || action.jump == Jump::pop) return known->second;
        const Entry target = entry_of(action.target);
        if (target == fused_.frames[frame]) return known->second = frame;
        return known->second =
                   frame_for(target, action.jump == Jump::push ? frame : callers_[frame]);
    }

    /// A mode gets two frames at most, so that the table at most doubles. Others share the first.
    FrameId frame_for(Entry mode, FrameId caller) {
        const auto first = id_at<FrameId>(index(mode));
        if (callers_[first] == FrameId::none) callers_[first] = caller;
        if (callers_[first] == caller) return first;
        const auto [second, is_new] =
            second_frames_.try_emplace(mode, id_at<FrameId>(callers_.size()));
        if (is_new) {
            fused_.frames.add(mode);
            callers_.add(caller);
        }
        return callers_[second->second] == caller ? second->second : first;
    }

    [[nodiscard]] State start(FrameId frame, Context before) const {
        return dfa_.starts()[lexicon_.start(fused_.frames[frame], before)];
    }

    [[nodiscard]] State next(State state, const Column& column) const {
        return column.symbol ? dfa_.next(state, *column.symbol) : State::dead;
    }

    RowId move(const Row& row, const Column& column) {
        if (row.role == Role::entry) return open(row.state, row.frame, column);
        const State target = next(row.state, column);
        if (target != State::dead) return arrive(target, row.frame, column, Role::inner);

        // After a failure the engine takes over, and any row will do that soon agrees with it.
        const ActionId ended =
            lexicon_.accept_actions[dfa_.label(row.state)][index(column.context)];
        const FrameId frame = frame_after(row.frame, ended);
        return open(start(frame, row.last), frame, column);
    }

    RowId open(State from, FrameId frame, const Column& column) {
        const State target = next(from, column);
        return arrive(target, frame, column, target == State::dead ? Role::error : Role::opening);
    }

    RowId arrive(State state, FrameId frame, const Column& column, Role role) {
        const bool remembers = looks_behind_ && dfa_.label(state) != Label::none;
        return row_for({state, frame, remembers ? column.context : Context::other, role});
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
    IdVector<FrameId, FrameId> callers_;
    std::map<Entry, FrameId> second_frames_;
    std::vector<RowId> latest_;
    IdVector<RowId, RowId> earlier_;
};

}  // namespace

FusedAutomaton fuse(const Dfa& dfa, const Lexicon& lexicon, const Budget& budget) {
    return Fusion{dfa, lexicon}.run(budget);
}

}  // namespace nerode
