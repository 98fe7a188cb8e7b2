// Characters that no rule takes. In a rule file such a character is an error token. In a lex file
// it goes to the default rule, or stops the program if there is none.

#include <fmt/format.h>

#include <algorithm>

#include "nerode/automata/utf8_graph.hpp"
#include "nerode/text/quote.hpp"
#include "nerode/text/suggest.hpp"
#include "review/findings.hpp"

namespace nerode {
namespace {

/// Looks for one character that is no token when the input ends after it. It walks the DFA
/// together with the automaton of all characters, trying one byte of each class.
class UntakenCharacter {
public:
    explicit UntakenCharacter(const RuleDfa& subsets)
        : dfa_{subsets.dfa},
          lexicon_{subsets.lexicon},
          graph_{utf8_graph(universe(lexicon_.unit), lexicon_.unit)} {
        std::vector<RangeSet> sets = dfa_.alphabet().classes();
        for (const auto& node : graph_.nodes) {
            for (const auto& branch : node) sets.push_back(branch.bytes);
        }
        const Alphabet bytes{Unit::byte, disjoint_classes(sets)};
        for (const Symbol symbol : readable_order(bytes)) probes_ += spell(bytes, {symbol});
    }

    /// Prefers a character with which no token even starts, which is the clearer example.
    [[nodiscard]] std::optional<std::string> in(ModeId mode) const {
        const auto is_dead = [](State state) { return state == State::dead; };
        const auto rejects = [&](State state) {
            return lexicon_.accept_actions[dfa_.label(state)][index(Context::edge)] ==
                   ActionId::none;
        };
        const std::size_t root = graph_.nodes.size() - 1;
        for (const Context before : std::span{all_contexts}.first(lexicon_.starts_per_entry)) {
            const State start = dfa_.starts()[lexicon_.start(entry_of(mode), before)];
            if (auto found = search(root, start, is_dead)) return found;
            if (auto found = search(root, start, rejects)) return found;
        }
        return std::nullopt;
    }

private:
    template <class IsWanted>
    [[nodiscard]] std::optional<std::string> search(std::size_t node, State state,
                                                    const IsWanted& is_wanted) const {
        if (node == 0) return is_wanted(state) ? std::optional{std::string{}} : std::nullopt;
        for (const char probe : probes_) {
            const auto byte = static_cast<unsigned char>(probe);
            const auto branch = std::ranges::find_if(
                graph_.nodes[node], [&](const auto& each) { return each.bytes.contains(byte); });
            if (branch == graph_.nodes[node].end()) continue;
            const auto symbol = dfa_.alphabet().symbol_of(byte);
            if (const auto rest = search(
                    branch->target, symbol ? dfa_.next(state, *symbol) : State::dead, is_wanted)) {
                return probe + *rest;
            }
        }
        return std::nullopt;
    }

    const Dfa& dfa_;
    const Lexicon& lexicon_;
    Utf8Graph graph_;
    std::string probes_;  // a byte of each class, the readable ones first
};

/// The line that declares the mode, or else the file as a whole.
Place place_of_mode(const RuleSet& rules, ModeId mode) {
    const Origin& declared = rules.mode_origins[mode];
    if (declared.source != nullptr) return declared.place();
    return {rules.rules[RuleId{}].origin.source->name(), 1, 1, {}, {}};
}

}  // namespace

std::vector<Finding> find_untaken_text(const RuleSet& rules, const RuleDfa& subsets) {
    if (rules.rules.empty()) return {};
    const Lexicon& lexicon = subsets.lexicon;
    const UntakenCharacter untaken{subsets};
    const char* const fate =
        rules.dialect == Dialect::lex ? "is left to the default rule" : "is an error token";
    std::vector<Finding> notes;
    for (const ModeId mode : lexicon.modes.ids()) {
        const auto text = untaken.in(mode);
        if (!text) continue;
        const std::string where =
            lexicon.modes.size() == 1 ? "" : " in the mode " + cite(lexicon.modes[mode]);
        notes.push_back({"untaken-text",
                         {Severity::note,
                          fmt::format("no rule{} takes {}, which {}", where, quote(*text), fate),
                          place_of_mode(rules, mode)},
                         lexicon.modes[mode],
                         text});
    }
    return notes;
}

std::vector<Finding> find_jams(const LexProgram& program, const RuleDfa& subsets) {
    const UntakenCharacter untaken{subsets};
    std::vector<Finding> jams;
    for (const ModeId mode : subsets.lexicon.modes.ids()) {
        const auto text = untaken.in(mode);
        if (!text) continue;
        const std::string& condition = program.conditions[index(mode)];
        jams.push_back({"untaken-text",
                        {Severity::warning,
                         fmt::format("in {}, no rule takes {}, and there is no default rule",
                                     condition, quote(*text)),
                         {program.file, 0, 0, {}, {}},
                         "the scanner stops the program there; add a rule for .|\\n"},
                        condition,
                        text});
    }
    return jams;
}

}  // namespace nerode
