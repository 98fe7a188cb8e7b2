// Walks the DFA and the tables side by side, on all 256 bytes. A state of a minimal DFA has one
// row, so the walk is linear in the size of the table.

#include "nerode/backend/lex_tables.hpp"

namespace nerode {
namespace {

class LexTableWalk {
public:
    LexTableWalk(const LexAutomaton& automaton, const LexTables& tables)
        : automaton_{automaton}, dfa_{automaton.dfa}, tables_{tables}, rows_(dfa_.size()) {
        for (char32_t byte = 0; byte < 256; ++byte) {
            symbols_[byte] = dfa_.alphabet().symbol_of(byte);
        }
    }

    std::optional<Fault> run() {
        for (const auto& [start, row] : entries()) {
            tree_.add_root(start);
            if (!visit(dfa_.starts()[start], row)) return fault("the tables start in another row");
        }
        for (std::size_t node = 0; node < states_.size(); ++node) {
            const State state = states_[node];
            if (state == State::dead) continue;
            if (rules_at(rows_[state]) != automaton_.choices[dfa_.label(state)] ||
                cell(rows_[state], tables_.column_of[0]) != 0) {
                return fault("the tables have other rules", node);
            }
            if (!follow(node)) return fault("the tables have another move");
        }
        return std::nullopt;
    }

private:
    /// The DFA's starts that the runtime uses, with their rows.
    [[nodiscard]] std::vector<std::pair<std::size_t, std::uint32_t>> entries() const {
        const Lexicon& lexicon = automaton_.lexicon;
        std::vector<std::pair<std::size_t, std::uint32_t>> pairs;
        for (const ModeId mode : lexicon.modes.ids()) {
            const std::size_t first = (tables_.sees_line_starts ? 2 : 1) * index(mode);
            pairs.emplace_back(lexicon.start(entry_of(mode), Context::other),
                               tables_.starts.at(first));
            pairs.emplace_back(lexicon.start(entry_of(mode), Context::edge),
                               tables_.starts.at(first + (tables_.sees_line_starts ? 1 : 0)));
        }
        for (const ActionId rule : lexicon.actions.ids()) {
            if (lexicon.actions[rule].trailing == TrailingId::none) continue;
            const auto [head, tail] = lexicon.trailing_contexts[lexicon.actions[rule].trailing];
            const LexTables::TrailingContext& packed =
                tables_.trailing_contexts.at(tables_.trailing_context_of.at(index(rule) + 1) - 1);
            pairs.emplace_back(lexicon.start(head, Context::edge), packed.head_row);
            pairs.emplace_back(lexicon.start(tail, Context::edge), packed.tail_row);
        }
        return pairs;
    }

    [[nodiscard]] std::uint32_t cell(std::uint32_t row, std::uint32_t column) const {
        return tables_.cells.at(row + column);
    }

    [[nodiscard]] std::vector<std::uint32_t> rules_at(std::uint32_t row) const {
        std::uint32_t accept = cell(row, LexTables::accept_column);
        const LexTables::Cells& lists = tables_.rule_lists;
        std::vector<std::uint32_t> rules;
        if (lists.empty() && accept != 0) rules.push_back(accept);
        while (!lists.empty() && lists.at(accept) != 0) rules.push_back(lists[accept++]);
        return rules;
    }

    [[nodiscard]] bool is_known(State state, std::uint32_t row) const {
        return state == State::dead ? row == 0 : row != 0 && rows_[state] == row;
    }

    /// Gives the newest node of the tree its state. False if the row cannot stand for that.
    bool visit(State state, std::uint32_t row) {
        states_.push_back(state);
        if (state != State::dead && rows_[state] == 0) rows_[state] = row;
        return is_known(state, row);
    }

    bool follow(std::size_t node) {
        const State state = states_[node];
        for (std::size_t byte = 0; byte < symbols_.size(); ++byte) {
            const State target = symbols_[byte] ? dfa_.next(state, *symbols_[byte]) : State::dead;
            const std::uint32_t row =
                cell(rows_[state], byte == 0 ? tables_.nul_column : tables_.column_of[byte]);
            if (is_known(target, row)) continue;
            tree_.add_child(node, id_at<Symbol>(byte));
            if (!visit(target, row)) return false;
        }
        return true;
    }

    [[nodiscard]] Fault fault(std::string problem, std::optional<std::size_t> node = {}) const {
        const auto [start, bytes] = tree_.path_to(node.value_or(tree_.size() - 1));
        std::string example;
        for (const Symbol byte : bytes) example += static_cast<char>(byte);
        return {Stage::pack, start, example, std::move(problem)};
    }

    const LexAutomaton& automaton_;
    const Dfa& dfa_;
    const LexTables& tables_;
    std::array<std::optional<Symbol>, 256> symbols_;
    IdVector<State, std::uint32_t> rows_;
    SearchTree tree_;  // whose symbols are bytes
    std::vector<State> states_;
};

}  // namespace

std::optional<Fault> check_lex_tables(const LexAutomaton& automaton, const LexTables& tables) {
    return LexTableWalk{automaton, tables}.run();
}

}  // namespace nerode
