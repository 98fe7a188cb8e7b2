// Checks packed tables against their DFA, through the engine's own accessors.
//
// A breadth-first walk pairs each row with the state that the same text leads to. For every byte,
// the row must move as the state does, or else end the token; and where the engine trusts a fused
// move, it must be the move with which the next token starts. The cost is linear in the size of the
// table.

#include <algorithm>
#include <set>
#include <tuple>

#include "nerode/automata/hash_interner.hpp"
#include "nerode/backend/pack.hpp"

namespace nerode {
namespace {

/// A byte, and what the DFA and the assertions make of it.
struct Probe {
    char byte;
    std::optional<Symbol> in_dfa;
    Context context;
};

Context context_by_definition(std::size_t byte) {
    constexpr std::string_view word =
        "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";
    if (word.find(static_cast<char>(byte)) != word.npos) return Context::word;
    return byte == '\n' ? Context::newline : Context::other;
}

/// All 256, those that make a readable example first.
std::vector<Probe> probe_for_each_byte(const Dfa& dfa) {
    std::vector<Probe> probes;
    for (std::size_t byte = 0; byte < 256; ++byte) {
        probes.push_back({static_cast<char>(byte), std::nullopt, context_by_definition(byte)});
    }
    for (const Symbol symbol : dfa.symbols()) {
        for (const auto [first, last] : dfa.alphabet().members(symbol).ranges()) {
            for (std::size_t byte = first; byte <= last; ++byte) probes.at(byte).in_dfa = symbol;
        }
    }
    std::ranges::stable_sort(probes, {}, [](const Probe& probe) {
        const auto is_in = [&](char low, char high) {
            return probe.byte >= low && probe.byte <= high;
        };
        return std::tuple{!is_in('a', 'z'), !is_in('0', '9'), !is_in('A', 'Z'), !is_in('!', '~'),
                          probe.byte != ' '};
    });
    return probes;
}

template <class Row>
class TableWalk {
public:
    TableWalk(const Dfa& dfa, const Lexicon& lexicon, const engine::Tables<Row>& tables,
              const RowArrays<Row>& arrays)
        : dfa_{dfa},
          lexicon_{lexicon},
          tables_{tables},
          action_count_{arrays.actions.size()},
          loop_count_{arrays.loops.size()},
          frame_count_{arrays.entries.size() / all_contexts.size()},
          last_visits_(tables.rows.count, Visit{.row = UINT32_MAX}) {
        // The walk sees a byte only through these facts. One that agrees with an earlier byte in
        // all of them would repeat that byte's comparisons exactly.
        std::set<std::tuple<const Row*, std::optional<Symbol>, Context, std::vector<bool>>> seen;
        for (Probe probe : probe_for_each_byte(dfa)) {
            if (lexicon.starts_per_entry == 1 && !tables.looks_ahead) {
                probe.context = Context::other;
            }
            const std::size_t byte = engine::byte_of(probe.byte);
            std::vector<bool> in_loops;
            for (const auto& loop : arrays.loops) in_loops.push_back(engine::contains(loop, byte));
            if (seen.emplace(tables.columns[byte], probe.in_dfa, probe.context, in_loops).second) {
                probes_.push_back(probe);
            }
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
                if (!tables_.looks_behind && row != tables_.entry_row(frame, Context::edge)) {
                    return Fault{Stage::pack, start, "", "the start ignores the text before it"};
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
                return fault(node, {&probe.byte, 1}, problem);
            }
            const bool is_entry = at.row >= tables_.rows.first_entry;  // leads on to error rows too
            if ((state != State::dead || is_entry) && visit(row, state, at.frame, probe.context)) {
                tree_.add_child(node, id_at<Symbol>(engine::byte_of(probe.byte)));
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

    /// What the engine takes from a block, without the plain loop, when a token ends.
    [[nodiscard]] const char* problem_with_ending(const Visit& at, const Probe& probe,
                                                  std::size_t row) const {
        const bool is_dropped = tables_.is_skipped(at.row);
        const std::uint32_t number = tables_.action(at.row, probe.context);
        const engine::Action& action = tables_.actions[number];
        const bool ends_here = tables_.accepts(number) && action.head == 0;
        if (is_dropped || tables_.kind_of[at.row] != tables_.special) {
            const bool is_simple =
                ends_here && (action.jump == Jump::stay || action.jump == Jump::go);
            if (!is_simple || action.skip != is_dropped || action.kind != tables_.kind_of[at.row]) {
                return "the token before the last byte gets the wrong kind";
            }
        }
        if (!ends_here) return nullptr;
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

    /// The symbols of the search tree are bytes.
    [[nodiscard]] Fault fault(std::size_t node, std::string_view more, const char* problem) const {
        const Witness witness = tree_.path_to(node);
        std::string text;
        for (const Symbol byte : witness.word) text += static_cast<char>(byte);
        return {Stage::pack, witness.start, text.append(more), problem};
    }

    const Dfa& dfa_;
    const Lexicon& lexicon_;
    const engine::Tables<Row>& tables_;
    std::size_t action_count_;
    std::size_t loop_count_;
    std::size_t frame_count_;
    std::vector<Probe> probes_;
    SearchTree tree_;
    HashInterner<Node, Visit> visits_;
    std::vector<Visit> last_visits_;  // by row
};

template <class Row>
bool has_right_end_kinds(const Lexicon& lexicon, const RowArrays<Row>& arrays) {
    std::vector<std::size_t> kinds(lexicon.modes.size(), lexicon.kinds.size());
    for (const ModeId mode : lexicon.end_actions.ids()) {
        if (lexicon.end_actions[mode] == ActionId::none) continue;
        const Action& action = lexicon.actions[lexicon.end_actions[mode]];
        if (!action.skip) kinds.at(index(mode)) = index(action.kind);
    }
    return std::ranges::equal(kinds, arrays.end_kinds);
}

template <class Row>
std::optional<Fault> check_arrays(const Dfa& dfa, const Lexicon& lexicon,
                                  const engine::Settings& settings, const RowArrays<Row>& arrays) {
    const auto fault = [](const char* problem) { return Fault{Stage::pack, 0, "", problem}; };
    if (arrays.classes.size() != 256 || std::ranges::max(arrays.classes) >= settings.class_count ||
        settings.search_entry != index(lexicon.search) ||
        settings.error_kind != lexicon.kinds.size() ||
        settings.is_utf8 != (lexicon.unit != Unit::byte)) {
        return fault("the tables' settings are not those of the rules");
    }
    if (!has_right_end_kinds(lexicon, arrays)) return fault("the end gives the wrong token");
    for (std::size_t byte = 0; byte < 256; ++byte) {
        if (engine::byte_contexts[byte] != context_by_definition(byte)) {
            return fault("assertions take a byte for what it is not");
        }
    }
    return TableWalk<Row>{dfa, lexicon, TableView{settings, arrays}.tables(), arrays}.run();
}

}  // namespace

std::optional<Fault> check_packed(const Dfa& dfa, const Lexicon& lexicon,
                                  const PackedTables& packed) {
    return std::visit(
        [&](const auto& arrays) { return check_arrays(dfa, lexicon, packed, arrays); },
        packed.arrays);
}

}  // namespace nerode
