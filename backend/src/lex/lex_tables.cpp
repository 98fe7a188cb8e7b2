// Packs a minimal DFA for lex's runtime: a row for each state, and what each rule needs besides.

#include "nerode/backend/lex_tables.hpp"

#include <algorithm>
#include <map>

#include "lex/lex_rows.hpp"
#include "nerode/automata/trim.hpp"

namespace nerode {
namespace {

/// The one length of all that is accepted from `start`, or -1. Every state must be able to accept.
std::int64_t fixed_length(const Dfa& dfa, State start) {
    if (start == State::dead) return -1;
    std::map<State, std::int64_t> depths{{start, 0}};
    std::optional<std::int64_t> length;
    for (std::vector<State> pending{start}; !pending.empty();) {
        const State state = pending.back();
        pending.pop_back();
        const std::int64_t depth = depths[state];
        if (dfa.label(state) != Label::none &&
            std::exchange(length, depth).value_or(depth) != depth) {
            return -1;
        }
        for (const State target : dfa.row(state)) {
            if (target == State::dead) continue;
            const auto [known, is_new] = depths.try_emplace(target, depth + 1);
            if (known->second != depth + 1) return -1;
            if (is_new) pending.push_back(target);
        }
    }
    return length.value_or(-1);
}

/// The states that a text with a line end in it can lead to.
StateMask after_newline(const Dfa& dfa) {
    std::vector<State> seeds;
    if (const auto newline = dfa.alphabet().symbol_of('\n')) {
        for (const State state : dfa.states()) seeds.push_back(dfa.next(state, *newline));
    }
    return reachable(dfa, seeds);
}

/// For each label of `labelled_for_lex`, the rules to try, best first.
IdVector<Label, LexTables::Cells> rule_lists(const RuleDfa& subsets, Rejection rejection) {
    IdVector<Label, LexTables::Cells> lists;
    if (rejection == Rejection::never) {
        for (const AcceptActions& actions : subsets.lexicon.accept_actions) {
            LexTables::Cells& list = lists[lists.add({})];
            if (actions[0] != ActionId::none) {
                list.push_back(static_cast<std::uint32_t>(actions[0]) + 1);
            }
        }
        return lists;
    }
    for (const std::vector<Acceptance>& matches : subsets.matches) {
        LexTables::Cells& list = lists[lists.add({})];
        for (const Acceptance match : matches) {
            list.push_back(static_cast<std::uint32_t>(match.rule) + 1);
        }
    }
    return lists;
}

class LexPacker {
public:
    LexPacker(const Dfa& minimal, const RuleDfa& subsets, Rejection rejection)
        : dfa_{merge_symbols(minimal)},
          lexicon_{subsets.lexicon},
          rejection_{rejection},
          choices_{rule_lists(subsets, rejection)} {
        tables_.columns = static_cast<std::uint32_t>(first_move + dfa_.alphabet().size());
    }

    LexTables run(TableForm form, const Budget& budget) && {
        // The text of a cell takes more room than the cell. A row's offset must fit in one.
        const std::size_t cells = (dfa_.size() + 1) * tables_.columns;
        budget.require(cells < INT32_MAX ? 24 * cells : SIZE_MAX, "table packing");
        add_columns();
        add_rows(form);
        add_starts();
        add_rules();
        return std::move(tables_);
    }

private:
    static constexpr std::size_t first_move = LexTables::first_move_column;

    [[nodiscard]] std::uint32_t row_of(State state) const {
        return state == State::dead ? 0 : rows_[state];
    }
    [[nodiscard]] State start(Entry entry, Context before) const {
        return dfa_.starts()[lexicon_.start(entry, before)];
    }

    void add_columns() {
        for (char32_t byte = 0; byte < 256; ++byte) {
            const auto symbol = dfa_.alphabet().symbol_of(byte);
            if (symbol) {
                tables_.column_of[byte] = static_cast<std::uint32_t>(first_move + index(*symbol));
            }
        }
        std::swap(tables_.column_of[0], tables_.nul_column);
    }

    void add_rows(TableForm form) {
        IdVector<Label, std::uint32_t> accepts;
        LexTables::Cells& lists = tables_.rule_lists;
        for (const std::vector<std::uint32_t>& rules : choices_) {
            if (rejection_ == Rejection::possible) {
                accepts.add(static_cast<std::uint32_t>(lists.size()));
                lists.insert(lists.end(), rules.begin(), rules.end());
                lists.push_back(0);
            } else {
                accepts.add(rules.empty() ? 0 : rules.front());
            }
        }
        rows_ = add_lex_rows(tables_, dfa_, accepts, form);
        tables_.rows = dfa_.size() + 1;
    }

    void add_starts() {
        tables_.sees_line_starts = lexicon_.starts_per_entry > 1;
        for (const ModeId mode : lexicon_.modes.ids()) {
            tables_.starts.push_back(row_of(start(entry_of(mode), Context::other)));
            if (tables_.sees_line_starts) {
                tables_.starts.push_back(row_of(start(entry_of(mode), Context::newline)));
            }
        }
    }

    void add_rules() {
        tables_.trailing_context_of = {0};
        for (const Action& action : lexicon_.actions) {
            const bool has_trailing_context = action.trailing != TrailingId::none;
            if (has_trailing_context) {
                add_trailing_context(lexicon_.trailing_contexts[action.trailing]);
            }
            tables_.trailing_context_of.push_back(
                has_trailing_context ? static_cast<std::uint32_t>(tables_.trailing_contexts.size())
                                     : 0);
        }
        tables_.trailing_context_of.push_back(0);  // the default rule

        tables_.may_span_lines.resize(tables_.trailing_context_of.size());
        tables_.may_span_lines.back() = 1;
        const StateMask has_read_newline = after_newline(dfa_);
        for (const State state : dfa_.states()) {
            if (!has_read_newline[state]) continue;
            for (const std::uint32_t rule : choices_[dfa_.label(state)]) {
                tables_.may_span_lines[rule] = 1;
            }
        }
    }

    /// The start after a newline suits every rule: one with `^` matches only there.
    void add_trailing_context(const TrailingContext& trailing) {
        const State head = start(trailing.head, Context::newline);
        const State tail = start(trailing.tail, Context::newline);
        tables_.trailing_contexts.push_back(
            {fixed_length(dfa_, head), fixed_length(dfa_, tail), row_of(head), row_of(tail)});
    }

    Dfa dfa_;
    const Lexicon& lexicon_;
    Rejection rejection_;
    IdVector<Label, LexTables::Cells> choices_;
    IdVector<State, std::uint32_t> rows_;
    LexTables tables_;
};

}  // namespace

std::size_t cell_bytes(std::span<const std::uint32_t> cells) {
    const std::uint32_t largest = cells.empty() ? 0 : std::ranges::max(cells);
    return largest <= UINT8_MAX ? 1 : largest <= UINT16_MAX ? 2 : 4;
}

std::size_t LexTables::bytes() const {
    const auto of = [](std::span<const std::uint32_t> array) {
        return array.size() * cell_bytes(array);
    };
    return of(column_of) + of(cells) + of(column_at) + of(starts) + of(rule_lists) +
           of(may_span_lines) + of(trailing_context_of) + 16 * trailing_contexts.size();
}

Dfa labelled_for_lex(const RuleDfa& subsets, Rejection rejection) {
    Dfa dfa = subsets.dfa;
    if (rejection == Rejection::never) return dfa;
    for (const State state : dfa.states()) dfa.set_label(state, subsets.match_of[state]);
    return dfa;
}

LexTables pack_for_lex(const Dfa& minimal, const RuleDfa& subsets, Rejection rejection,
                       TableForm form, const Budget& budget) {
    return LexPacker{minimal, subsets, rejection}.run(form, budget);
}

}  // namespace nerode
