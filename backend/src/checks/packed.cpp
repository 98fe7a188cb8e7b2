// Checks packed tables against their DFA, through the engine's own accessors.
//
// A breadth-first walk pairs each row with the state that the same text leads to. For every byte,
// the row must move as the state does, or else end the token; and where the engine trusts a fused
// move, it must be the move with which the next token starts. The cost is linear in the size of the
// table.

#include <algorithm>
#include <map>

#include "nerode/automata/hash_interner.hpp"
#include "nerode/backend/pack.hpp"

namespace nerode {
namespace {

/// Bytes that the tables, the DFA and assertions all treat alike.
Alphabet probe_alphabet(const Dfa& dfa, const Lexicon& lexicon, const PackedTables& packed) {
    std::map<std::size_t, std::vector<Range>> columns;
    for (char32_t byte = 0; byte < 256; ++byte) {
        columns[packed.classes[byte]].push_back({byte, byte});
    }
    std::vector<RangeSet> sets = dfa.alphabet().classes();
    for (const auto& [column, bytes] : columns) sets.emplace_back(bytes);
    for (const engine::ByteSet& loop : packed.loops) {
        std::vector<Range> bytes;
        for (char32_t byte = 0; byte < 256; ++byte) {
            if (engine::contains(loop, byte)) bytes.push_back({byte, byte});
        }
        sets.emplace_back(std::move(bytes));
    }
    if (lexicon.starts_per_entry > 1 || packed.looks_ahead) {
        for (const Context context : all_contexts) sets.push_back(bytes_of(context));
    }
    return {Unit::byte, disjoint_classes(sets)};
}

template <class Row>
class TableWalk {
public:
    TableWalk(const Dfa& dfa, const Lexicon& lexicon, const engine::Tables<Row>& tables,
              const PackedTables& packed)
        : dfa_{dfa},
          lexicon_{lexicon},
          tables_{tables},
          action_count_{packed.actions.size()},
          loop_count_{packed.loops.size()},
          frame_count_{std::get<RowArrays<Row>>(packed.arrays).entries.size() /
                       all_contexts.size()},
          alphabet_{probe_alphabet(dfa, lexicon, packed)},
          last_visits_(tables.rows.count, Visit{.row = UINT32_MAX}) {
        for (const Symbol symbol : readable_order(alphabet_)) {
            const auto byte = static_cast<unsigned char>(alphabet_.members(symbol).min());
            const Context context =
                lexicon.starts_per_entry > 1 ? context_of(byte) : Context::other;
            probes_.push_back(
                {symbol, static_cast<char>(byte), dfa.alphabet().symbol_of(byte), context});
        }
    }

    std::optional<Fault> run() {
        for (std::size_t frame = 0; frame < frame_count_; ++frame) {
            const auto entry = entry_of_frame(frame);
            if (!entry) return Fault{Stage::pack, 0, "", "a frame has no mode"};
            for (const Context before : all_contexts) {
                const std::size_t start = lexicon_.start(*entry, before);
                const std::size_t row = tables_.entry_row(frame, before);
                if (row < tables_.rows.first_entry || row >= tables_.rows.count) {
                    return Fault{Stage::pack, start, "", "the start is not an entry row"};
                }
                if (visit(row, dfa_.starts()[start], frame, Context::other)) tree_.add_root(start);
            }
        }
        for (std::size_t node = 0; node < visits_.size(); ++node) {
            if (auto fault = check_row(node)) return fault;
        }
        return std::nullopt;
    }

private:
    enum class Node : std::uint32_t {};

    struct Probe {
        Symbol symbol;
        char byte;
        std::optional<Symbol> in_dfa;
        Context context;
    };
    struct Visit {
        std::uint32_t row = 0;
        State state{};
        std::uint32_t frame = 0;
        std::uint32_t last = 0;  // the context of the byte just read
        bool operator==(const Visit&) const = default;
    };

    /// The first frames are the entries. Each of the others must claim to be a mode.
    [[nodiscard]] std::optional<Entry> entry_of_frame(std::size_t frame) const {
        if (frame < dfa_.starts().size() / lexicon_.starts_per_entry) return id_at<Entry>(frame);
        if (frame >= frame_count_) return std::nullopt;
        const std::size_t row = tables_.entry_row(frame, Context::edge);
        if (row >= tables_.rows.count || tables_.action(row, Context::edge) >= action_count_) {
            return std::nullopt;
        }
        const std::size_t mode = tables_.actions[tables_.action(row, Context::edge)].mode;
        return mode < lexicon_.modes.size() ? std::optional{id_at<Entry>(mode)} : std::nullopt;
    }

    /// Says whether the visit is new.
    bool visit(std::size_t row, State state, std::size_t frame, Context last) {
        const Visit key{static_cast<std::uint32_t>(row), state, static_cast<std::uint32_t>(frame),
                        static_cast<std::uint32_t>(last)};
        if (std::exchange(last_visits_[row], key) == key) return false;  // spares most hashing
        const std::size_t known = visits_.size();
        return index(visits_.intern(key)) == known;
    }

    std::optional<Fault> check_row(std::size_t node) {
        const Visit at = visits_[id_at<Node>(node)];
        for (const Context after : all_contexts) {
            if (!has_right_action(at, after)) {
                return fault(node, {}, "the row has the wrong action");
            }
        }
        if (tables_.loop_of[at.row] >= loop_count_) return fault(node, {}, "the row has no loop");
        for (const Probe& probe : probes_) {
            const std::size_t row = tables_.step(at.row, probe.byte);
            const State state = probe.in_dfa ? dfa_.next(at.state, *probe.in_dfa) : State::dead;
            if (const char* problem = problem_with_move(at, probe, row, state)) {
                return fault(node, {probe.symbol}, problem);
            }
            const bool is_entry = at.row >= tables_.rows.first_entry;  // leads on to stray rows too
            if ((state != State::dead || is_entry) && visit(row, state, at.frame, probe.context)) {
                tree_.add_child(node, probe.symbol);
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] const char* problem_with_move(const Visit& at, const Probe& probe,
                                                std::size_t row, State state) const {
        if (row >= tables_.rows.first_entry) return "the move leads outside the rows";
        if (tables_.ends_token(at.row, row) != (state == State::dead)) {
            return state == State::dead ? "the table goes on where the DFA stops"
                                        : "the table stops where the DFA goes on";
        }
        if (engine::contains(tables_.loops[tables_.loop_of[at.row]], engine::byte_of(probe.byte)) !=
            (row == at.row)) {
            return "the row's loop does not agree with its move";
        }
        if (at.row >= tables_.rows.first_entry) {
            return row < tables_.rows.first_inner ? nullptr : "a token starts with no opening row";
        }
        return state == State::dead ? problem_with_ending(at, probe, row) : nullptr;
    }

    /// What the engine takes from the trail, without the plain loop, when a token ends.
    [[nodiscard]] const char* problem_with_ending(const Visit& at, const Probe& probe,
                                                  std::size_t row) const {
        const bool is_dropped =
            at.row >= tables_.rows.first_skipped && at.row < tables_.rows.end_skipped;
        if (!is_dropped && tables_.kind_of[at.row] == tables_.special) return nullptr;

        const std::uint32_t number = tables_.action(at.row, probe.context);
        const engine::Action& action = tables_.actions[number];
        const bool is_simple = tables_.accepts(number) && action.head == 0 &&
                               (action.jump == Jump::stay || action.jump == Jump::go);
        if (!is_simple || action.skip != is_dropped || action.kind != tables_.kind_of[at.row]) {
            return "the token before the last byte gets the wrong kind";
        }
        const std::size_t entry =
            tables_.entry_row(action.next_frame, static_cast<Context>(at.last));
        return row == tables_.step(entry, probe.byte) ? nullptr
                                                      : "the next token starts in the wrong row";
    }

    [[nodiscard]] bool has_right_action(const Visit& at, Context after) const {
        const std::uint32_t number = tables_.action(at.row, after);
        if (number >= action_count_) return false;
        const engine::Action& found = tables_.actions[number];
        const ActionId id = lexicon_.accept_actions[dfa_.label(at.state)][index(after)];
        if (found.frame != at.frame || id_at<Entry>(found.mode) != entry_of_frame(at.frame) ||
            tables_.accepts(number) != (id != ActionId::none)) {
            return false;
        }
        if (id == ActionId::none) {
            return !found.skip && found.head == 0 && found.next_frame == at.frame;
        }

        const Action& action = lexicon_.actions[id];
        const bool has_trailing_context = action.trailing != TrailingId::none;
        const auto [head, tail] =
            has_trailing_context ? lexicon_.trailing_contexts[action.trailing] : TrailingContext{};
        const auto next = entry_of_frame(found.next_frame);
        const bool leads_on = action.jump == Jump::stay  ? found.next_frame == at.frame
                              : action.jump == Jump::pop ? next.has_value()
                                                         : next == entry_of(action.target);
        return found.kind == index(action.kind) && found.skip == action.skip &&
               found.jump == action.jump && leads_on && found.head == index(head) &&
               found.tail == index(tail);
    }

    [[nodiscard]] Fault fault(std::size_t node, const Word& more, const char* problem) const {
        const Witness witness = tree_.path_to(node);
        return {Stage::pack, witness.start, spell(alphabet_, witness.word) + spell(alphabet_, more),
                problem};
    }

    const Dfa& dfa_;
    const Lexicon& lexicon_;
    const engine::Tables<Row>& tables_;
    std::size_t action_count_;
    std::size_t loop_count_;
    std::size_t frame_count_;
    Alphabet alphabet_;
    std::vector<Probe> probes_;
    SearchTree tree_;
    HashInterner<Node, Visit> visits_;
    std::vector<Visit> last_visits_;  // by row
};

}  // namespace

std::optional<Fault> check_packed(const Dfa& dfa, const Lexicon& lexicon,
                                  const PackedTables& packed) {
    if (std::ranges::max(packed.classes) >= packed.class_count ||
        packed.search_entry != index(lexicon.search) || packed.error_kind != lexicon.kinds.size() ||
        packed.is_utf8 != (lexicon.unit != Unit::byte)) {
        return Fault{Stage::pack, 0, "", "the tables' settings are not those of the rules"};
    }
    return with_tables(packed, [&](const auto& tables) {
        return TableWalk{dfa, lexicon, tables, packed}.run();
    });
}

}  // namespace nerode
