// Sorts and numbers the rows and the actions of a fused automaton, as engine/tables.hpp lays them
// out.

#include "nerode/backend/pack.hpp"

#include <algorithm>

#include "nerode/automata/interner.hpp"
#include "pack/fused_automaton.hpp"

namespace nerode {
namespace {

using Role = FusedAutomaton::Role;

template <class Number>
std::uint32_t narrow(Number number) {
    return static_cast<std::uint32_t>(number);
}

/// An action of the lexicon, in one frame. Failures sort last.
struct FramedAction {
    ActionId action;
    FrameId frame;
    auto operator<=>(const FramedAction&) const = default;
};

class Packer {
public:
    Packer(const Dfa& dfa, const Lexicon& lexicon, const Budget& budget)
        : dfa_{dfa}, lexicon_{lexicon}, fused_{fuse(dfa, lexicon, budget)} {}

    PackedTables run() && {
        copy_settings();
        order_rows();
        collect_actions();
        const std::size_t largest =
            std::max({order_.size(), actions_.size(), lexicon_.kinds.size()});
        if (largest < engine::Tables<std::uint16_t>::special) {
            packed_.arrays = lay_out<std::uint16_t>();
        } else {
            packed_.arrays = lay_out<std::uint32_t>();
        }
        return std::move(packed_);
    }

private:
    void copy_settings() {
        packed_.search_entry = narrow(lexicon_.search);
        packed_.error_kind = narrow(lexicon_.kinds.size());
        packed_.is_utf8 = lexicon_.unit != Unit::byte;
        packed_.looks_ahead =
            std::ranges::any_of(lexicon_.accept_actions, [](const AcceptActions& actions) {
                return std::ranges::count(actions, actions.front()) != std::ssize(actions);
            });
        for (std::size_t i = 0; i < fused_.entries.size(); ++i) {
            packed_.looks_behind |=
                fused_.entries[i] != fused_.entries[i - i % all_contexts.size()];
        }
        packed_.class_count = narrow(fused_.columns.size());
    }

    [[nodiscard]] std::vector<std::uint8_t> classes() const {
        std::vector<std::uint8_t> classes(256);
        for (std::size_t column = 0; column < fused_.columns.size(); ++column) {
            for (const auto [first, last] : fused_.columns[column].bytes.ranges()) {
                std::fill_n(&classes[first], last - first + 1, column);
            }
        }
        return classes;
    }

    [[nodiscard]] std::uint32_t end_kind(ModeId mode) const {
        const ActionId id =
            lexicon_.end_actions.empty() ? ActionId::none : lexicon_.end_actions[mode];
        const bool gives_token = id != ActionId::none && !lexicon_.actions[id].skip;
        return gives_token ? narrow(lexicon_.actions[id].kind) : packed_.error_kind;
    }

    [[nodiscard]] const AcceptActions& accept_actions(RowId row) const {
        return lexicon_.accept_actions[dfa_.label(fused_.rows[row].state)];
    }

    /// The action of every token that a byte ends in `row`, if it needs nothing but its row.
    [[nodiscard]] const Action* simple_action(RowId row) const {
        std::optional<ActionId> only;
        for (std::size_t column = 0; packed_.looks_ahead && column < fused_.columns.size();
             ++column) {
            if (fused_.rows[fused_.target(row, column)].role == Role::inner) continue;
            const ActionId id = accept_actions(row)[index(fused_.columns[column].context)];
            if (std::exchange(only, id).value_or(id) != id) return nullptr;
        }
        const ActionId id = only.value_or(accept_actions(row).front());
        if (id == ActionId::none) return nullptr;
        const Action& action = lexicon_.actions[id];
        const bool uses_stack = action.jump == Jump::push || action.jump == Jump::pop;
        return uses_stack || action.trailing != TrailingId::none ? nullptr : &action;
    }

    void order_rows() {
        enum class Ending { skipped, other };
        const auto append = [&](Role role, Ending ending) {
            for (const RowId row : fused_.rows.ids()) {
                if (fused_.rows[row].role != role) continue;
                const Action* const action = role == Role::entry ? nullptr : simple_action(row);
                if ((action != nullptr && action->skip) == (ending == Ending::skipped)) {
                    order_.push_back(row);
                }
            }
            return narrow(order_.size());
        };
        packed_.rows = {
            append(Role::error, Ending::other),     append(Role::opening, Ending::other),
            append(Role::opening, Ending::skipped), append(Role::inner, Ending::skipped),
            append(Role::inner, Ending::other),     append(Role::entry, Ending::other)};
    }

    void collect_actions() {
        for (const RowId row : order_) {
            for (const ActionId id : accept_actions(row)) {
                const FramedAction action{id, fused_.rows[row].frame};
                if (actions_.empty() || actions_.back() != action) actions_.push_back(action);
            }
        }
        std::sort(actions_.begin(), actions_.end());
        actions_.erase(std::unique(actions_.begin(), actions_.end()), actions_.end());
        packed_.first_failure = number_of({ActionId::none, FrameId{}});
    }

    [[nodiscard]] std::vector<engine::Action> actions() const {
        std::vector<engine::Action> all;
        const Action failure{id_at<KindId>(packed_.error_kind)};
        for (const auto [id, frame] : actions_) {
            const Action& action = id == ActionId::none ? failure : lexicon_.actions[id];
            const auto [head, tail] = action.trailing == TrailingId::none
                                          ? TrailingContext{}
                                          : lexicon_.trailing_contexts[action.trailing];
            const FrameId next = action.jump == Jump::stay ? frame : fused_.jumps.at({frame, id});
            all.push_back({narrow(action.kind), action.skip, action.jump,
                           narrow(fused_.frames[frame]), narrow(frame), narrow(next), narrow(head),
                           narrow(tail)});
        }
        return all;
    }

    [[nodiscard]] std::uint32_t number_of(const FramedAction& action) const {
        return narrow(std::lower_bound(actions_.begin(), actions_.end(), action) -
                      actions_.begin());
    }

    [[nodiscard]] engine::ByteSet loop_of(RowId row) const {
        engine::ByteSet loop{};
        for (std::size_t column = 0; column < fused_.columns.size(); ++column) {
            if (fused_.target(row, column) != row) continue;
            for (const auto [first, last] : fused_.columns[column].bytes.ranges()) {
                for (std::size_t byte = first; byte <= last; ++byte) engine::insert(loop, byte);
            }
        }
        return loop;
    }

    template <class Row>
    RowArrays<Row> lay_out() {
        IdVector<RowId, Row> numbers(order_.size());
        for (std::size_t i = 0; i < order_.size(); ++i) numbers[order_[i]] = static_cast<Row>(i);

        RowArrays<Row> arrays;
        arrays.classes = classes();
        arrays.actions = actions();
        for (const ModeId mode : lexicon_.modes.ids()) {
            arrays.end_kinds.push_back(static_cast<Row>(end_kind(mode)));
        }
        arrays.moves.resize(fused_.moves.size());
        enum class LoopId : std::uint32_t {};
        Interner<LoopId, engine::ByteSet> loops;
        for (const RowId row : order_) {
            for (std::size_t column = 0; column < fused_.columns.size(); ++column) {
                arrays.moves[column * order_.size() + numbers[row]] =
                    numbers[fused_.target(row, column)];
            }
            const Action* const simple = simple_action(row);
            arrays.kind_of.push_back(simple == nullptr ? Row{engine::Tables<Row>::special}
                                                       : static_cast<Row>(simple->kind));
            for (const ActionId id : std::span{accept_actions(row)}.first(
                     packed_.looks_ahead ? all_contexts.size() : 1)) {
                arrays.action_of.push_back(
                    static_cast<Row>(number_of({id, fused_.rows[row].frame})));
            }
            arrays.loop_of.push_back(static_cast<Row>(loops.intern(loop_of(row))));
        }
        for (const RowId row : fused_.entries) arrays.entries.push_back(numbers[row]);
        arrays.loops.assign(loops.values().begin(), loops.values().end());
        return arrays;
    }

    const Dfa& dfa_;
    const Lexicon& lexicon_;
    FusedAutomaton fused_;
    std::vector<RowId> order_;
    std::vector<FramedAction> actions_;
    PackedTables packed_;
};

}  // namespace

std::size_t PackedTables::bytes() const {
    std::size_t sum = 256 * sizeof(void*);  // the columns
    const auto add = [&](auto, const auto& array) { sum += array.size() * sizeof(array[0]); };
    std::visit([&](const auto& each) { for_each_array(add, each); }, arrays);
    return sum;
}

PackedTables pack(const Dfa& dfa, const Lexicon& lexicon, const Budget& budget) {
    return Packer{dfa, lexicon, budget}.run();
}

}  // namespace nerode
