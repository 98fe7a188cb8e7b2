#include "filter/prefix_dfa.hpp"

#include <algorithm>
#include <unordered_map>

namespace nerode {
namespace {

Alphabet single_bytes() {
    std::vector<RangeSet> classes;
    for (char32_t byte = 0; byte < 256; ++byte) classes.push_back(RangeSet{Range{byte, byte}});
    return {Unit::byte, classes};
}

template <class Table>
class PrefixBuilder {
public:
    PrefixBuilder(const Table& table, std::size_t max_states)
        : table_{table}, max_states_{max_states} {}

    PrefixDfa run() && {
        add_state(0);
        add_state(0);
        for (const Context context : all_contexts) {
            const std::size_t row = table_.entry_row(table_.search_entry, context);
            dfa_.add_start(states_.contains(row) ? states_[row] : states_[row] = add_state(row));
        }
        for (const Symbol byte : dfa_.symbols()) {
            const Context context = engine::byte_contexts[index(byte)];
            dfa_.set_move(PrefixDfa::before, byte, dfa_.starts()[index(context)]);
        }
        for (std::size_t i = index(PrefixDfa::before) + 1; i < dfa_.size(); ++i) {
            add_moves(id_at<State>(i));
        }
        return {merge_symbols(dfa_), std::move(rows_)};
    }

private:
    State add_state(std::size_t row) {
        rows_.add(row);
        return dfa_.add_state();
    }

    [[nodiscard]] bool accepts(std::size_t row, Context after) const {
        return table_.accepts(table_.action(row, after));
    }

    State state_for(std::size_t row) {
        if (const auto known = states_.find(row); known != states_.end()) return known->second;
        if (std::ranges::all_of(all_contexts, [&](Context after) { return accepts(row, after); })) {
            return PrefixDfa::matched;
        }
        return dfa_.size() < max_states_ ? states_[row] = add_state(row) : PrefixDfa::matched;
    }

    void add_moves(State state) {
        const std::size_t row = rows_[state];
        for (const Symbol symbol : dfa_.symbols()) {
            const auto byte = static_cast<char>(symbol);
            const bool may_end_line = byte == '\n' || byte == '\r';
            const std::size_t next = table_.step(row, byte);
            if (accepts(row, engine::byte_contexts[index(symbol)]) ||
                (may_end_line && accepts(row, Context::edge))) {
                dfa_.set_move(state, symbol, PrefixDfa::matched);
            } else if (!table_.ends_token(row, next)) {
                dfa_.set_move(state, symbol, state_for(next));
            }
        }
    }

    const Table& table_;
    std::size_t max_states_;
    Dfa dfa_{single_bytes()};
    IdVector<State, std::size_t> rows_;
    std::unordered_map<std::size_t, State> states_;
};

}  // namespace

PrefixDfa prefix_dfa(const PackedTables& tables, std::size_t max_states) {
    return with_tables(tables, [&](const auto& table) {
        return PrefixBuilder{table, max_states}.run();
    });
}

}  // namespace nerode
