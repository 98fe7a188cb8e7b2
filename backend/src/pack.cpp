// Builds the fused table that engine/tables.hpp describes.
//
// A search from the entries finds the rows, so a state gets only the copies that can occur. Sorting
// them by role then gives their numbers. The cost is linear in the size of the table.

#include "nerode/backend/pack.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "guesses.hpp"
#include "nerode/automata/interner.hpp"

namespace nerode {
namespace {

enum class RowId : std::uint32_t { none = UINT32_MAX };
enum class Role : std::uint8_t { stray, opening, inner, entry };

struct RowKey {
    State state;
    ModeId mode;
    Context last;  // of the byte just read, where the next token depends on it
    Role role;
    bool operator==(const RowKey&) const = default;
};

/// A class of bytes that the table treats alike.
struct Column {
    RangeSet bytes;
    std::optional<Symbol> symbol;
    Context context;
};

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

/// The rows and their moves, in the order in which they are found.
class FusedAutomaton {
public:
    FusedAutomaton(const Dfa& dfa, const Lexicon& lexicon, const Guesses& guesses,
                   const Budget& budget)
        : columns{columns_for(dfa, lexicon)},
          dfa_{dfa},
          lexicon_{lexicon},
          guesses_{guesses},
          latest_(dfa.size() + 1, RowId::none) {
        for (const Entry entry : Ids<Entry>{dfa.starts().size() / lexicon.starts_per_entry}) {
            const bool is_mode = index(entry) < lexicon.modes.size();
            const ModeId mode = is_mode ? id_at<ModeId>(index(entry)) : ModeId::initial;
            for (const Context before : all_contexts) {
                entries.push_back(
                    row_for({start(entry, before), mode, Context::other, Role::entry}));
            }
        }
        for (std::size_t done = 0, level_end = 0; done < rows.size(); ++done) {
 if (done == level_end) {
 ++depth;
 level_end = rows.size();
 }
            const RowKey row = rows[id_at<RowId>(done)];
            for (const Column& column : columns) moves.push_back(move(row, column));
            budget.require((moves.capacity() + moves.size()) * sizeof(RowId), "table packing");
        }
    }

    [[nodiscard]] ActionId action(const RowKey& row, Context after) const {
        return lexicon_.verdicts[dfa_.label(row.state)][index(after)];
    }

    [[nodiscard]] RowId target(RowId row, std::size_t column) const {
return moves[index(row) * columns.size() + column];
}

std::vector<Column> columns; IdVector<RowId, RowKey> rows;
    std::vector<RowId> moves;  // row after row
    std::vector<RowId> entries;
std::size_t depth = 0;  // of the search

private:
    [[nodiscard]] State start(Entry entry, Context before) const {
        return dfa_.starts()[lexicon_.start(entry, before)];
    }

    [[nodiscard]] State next(State state, const Column& column) const {
        return column.symbol ? dfa_.next(state, *column.symbol) : State::dead;
    }

    RowId move(const RowKey& row, const Column& column) {
        if (row.role == Role::entry) return open(row.state, row.mode, column);
        const State target = next(row.state, column);
        if (target != State::dead) return arrive(target, row.mode, column, Role::inner);

        const ActionId ended = action(row, column.context);
        if (ended == ActionId::none) {
            const auto [state, mode] = guesses_.after_failure(row.state, row.mode);
            return open(state, mode, column);
        }
        const ModeId mode = guesses_.mode_after(lexicon_.actions[ended], row.mode);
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
    RowId row_for(const RowKey& key) {
        RowId& latest = latest_[key.state == State::dead ? dfa_.size() : index(key.state)];
        for (RowId row = latest; row != RowId::none; row = earlier_[row]) {
            if (rows[row] == key) return row;
        }
        earlier_.add(latest);
        return latest = rows.add(key);
    }

    [[nodiscard]] bool starts_differ() const {
        for (std::size_t i = 0; i < dfa_.starts().size(); ++i) {
            if (dfa_.starts()[i] != dfa_.starts()[i - i % lexicon_.starts_per_entry]) return true;
        }
        return false;
    }

    const Dfa& dfa_;
    const Lexicon& lexicon_;
    const Guesses& guesses_;
    bool looks_behind_ = starts_differ();
    std::vector<RowId> latest_;
    IdVector<RowId, RowId> earlier_;
};

/// In the order of `engine::ActionRanges`.
enum class Handling { skipped, kept, special, failure };

/// An action of the lexicon, in one mode.
struct ActionKey {
    Handling handling;
    ModeId mode;
    ActionId action;
    auto operator<=>(const ActionKey&) const = default;
};

ActionKey key_of(const Lexicon& lexicon, ActionId id, ModeId mode) {
    if (id == ActionId::none) return {Handling::failure, mode, id};
    const Action& action = lexicon.actions[id];
    if (action.jump == Jump::push || action.jump == Jump::pop ||
        action.trailer != TrailerId::none) {
        return {Handling::special, mode, id};
    }
    return {action.skip ? Handling::skipped : Handling::kept, mode, id};
}

template <class Number>
std::uint32_t narrow(Number number) {
    return static_cast<std::uint32_t>(number);
}

engine::Action engine_action(const Lexicon& lexicon, const Guesses& guesses, const ActionKey& key) {
    const Action error{id_at<KindId>(lexicon.kinds.size())};
    const Action& action = key.action == ActionId::none ? error : lexicon.actions[key.action];
    const auto [head, tail] =
        action.trailer == TrailerId::none ? Trailer{} : lexicon.trailers[action.trailer];
    return {narrow(action.kind),
            action.skip,
            static_cast<engine::Jump>(action.jump),
            narrow(key.mode),
            narrow(guesses.mode_after(action, key.mode)),
            narrow(head),
            narrow(tail)};
}

/// Fills in the actions of `packed`, and returns `action_of` for the rows in `order`.
std::vector<std::uint32_t> number_actions(const FusedAutomaton& fused,
                                          const std::vector<RowId>& order, const Lexicon& lexicon,
                                          const Guesses& guesses, PackedTables& packed) {
    std::vector<ActionKey> used;
    for (const RowId id : order) {
        const RowKey& row = fused.rows[id];
        for (std::size_t after = 0; after < (packed.looks_ahead ? all_contexts.size() : 1);
             ++after) {
            used.push_back(key_of(lexicon, fused.action(row, all_contexts[after]), row.mode));
        }
    }
    std::vector<ActionKey> keys = used;
    std::sort(keys.begin(), keys.end());
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    const auto number = [&](const ActionKey& key) {
        return narrow(std::lower_bound(keys.begin(), keys.end(), key) - keys.begin());
    };
    packed.ranges = {number({Handling::kept, {}, {}}), number({Handling::special, {}, {}}),
                     number({Handling::failure, {}, {}})};
    for (const ActionKey& key : keys)
        packed.actions.push_back(engine_action(lexicon, guesses, key));

    std::vector<std::uint32_t> action_of(used.size());
    std::ranges::transform(used, action_of.begin(), number);
    return action_of;
}

/// Fills in the loops of `packed`, and returns `loop_of` for the rows in `order`.
std::vector<std::uint32_t> number_loops(const FusedAutomaton& fused, const std::vector<RowId>& order, PackedTables& packed) {
    enum class Loop : std::uint32_t {};
    Interner<Loop, engine::ByteSet> loops;
    std::vector<std::uint32_t> loop_of;
    for (const RowId row : order) {
        engine::ByteSet loop{};
        for (std::size_t column = 0; column < fused.columns.size(); ++column) {
            if (fused.target(row, column) != row) continue;
            for (const auto [first, last] : fused.columns[column].bytes.ranges()) {
                for (std::size_t byte = first; byte <= last; ++byte) engine::insert(loop, byte);
            }
        }
        loop_of.push_back(narrow(loops.intern(loop)));
    }
    packed.loops.assign(loops.values().begin(), loops.values().end());
    return loop_of;
}

template <class Row>
RowArrays<Row> lay_out(const FusedAutomaton& fused, const std::vector<RowId>& order,
                       const std::vector<std::uint32_t>& action_of, const std::vector<std::uint32_t>& loop_of) {
    IdVector<RowId, Row> numbers(order.size());
    for (std::size_t i = 0; i < order.size(); ++i) numbers[order[i]] = static_cast<Row>(i);

    RowArrays<Row> arrays{std::vector<Row>(fused.moves.size()), {}, {}, {}};
    for (std::size_t i = 0; i < order.size(); ++i) {
        for (std::size_t column = 0; column < fused.columns.size(); ++column) {
            arrays.moves[column * order.size() + i] = numbers[fused.target(order[i], column)];
        }
    }
    for (const std::uint32_t action : action_of) arrays.action_of.push_back(static_cast<Row>(action));
    for (const RowId row : fused.entries) arrays.entries.push_back(numbers[row]);
    for (const std::uint32_t loop : loop_of) arrays.loop_of.push_back(static_cast<Row>(loop));
    return arrays;
}

/// Sorts the rows by role, and fills in where each role starts.
std::vector<RowId> order_rows(const FusedAutomaton& fused, engine::RowRanges& ranges) {
    std::vector<RowId> order;
    const auto append = [&](Role role) {
        for (const RowId row : fused.rows.ids()) {
            if (fused.rows[row].role == role) order.push_back(row);
        }
        return narrow(order.size());
    };
    ranges = {append(Role::stray), append(Role::opening), append(Role::inner), append(Role::entry)};
    return order;
}

}  // namespace

std::size_t PackedTables::bytes() const {
    const auto array_bytes = [](const auto& each) {
        return (each.moves.size() + each.action_of.size() + each.entries.size() + each.loop_of.size()) *
               sizeof(each.moves[0]);
    };
    return std::visit(array_bytes, arrays) + loops.size() * sizeof(engine::ByteSet) + actions.size() * sizeof(engine::Action) +
           classes.size() * sizeof(void*);
}

PackedTables pack(const Dfa& dfa, const Lexicon& lexicon, const Budget& budget) {
    const Guesses guesses{dfa, lexicon};
    const FusedAutomaton fused{dfa, lexicon, guesses, budget};

    PackedTables packed;
    packed.search_entry = narrow(lexicon.search);
    packed.error_kind = narrow(lexicon.kinds.size());
    packed.patience = narrow(fused.depth + 16);  // any further, and a run has likely looped
packed.is_utf8 = lexicon.unit != Unit::byte;
    packed.looks_ahead = std::ranges::any_of(lexicon.verdicts, [](const Verdict& verdict) {
        return std::ranges::count(verdict, verdict.front()) != std::ssize(verdict);
    });
    for (const Column& column : fused.columns) {
        for (const auto [first, last] : column.bytes.ranges()) {
            std::fill_n(&packed.classes[first], last - first + 1, packed.class_count);
        }
        ++packed.class_count;
    }

    const std::vector<RowId> order = order_rows(fused, packed.rows);
    const auto action_of = number_actions(fused, order, lexicon, guesses, packed);
    const auto loop_of = number_loops(fused, order, packed);
const std::size_t largest = std::max(order.size(), packed.actions.size()) - 1;
    if (largest <= std::numeric_limits<std::uint8_t>::max()) {
        packed.arrays = lay_out<std::uint8_t>(fused, order, action_of, loop_of);
    } else if (largest <= std::numeric_limits<std::uint16_t>::max()) {
        packed.arrays = lay_out<std::uint16_t>(fused, order, action_of, loop_of);
    } else {
        packed.arrays = lay_out<std::uint32_t>(fused, order, action_of, loop_of);
    }
    return packed;
}

}  // namespace nerode
