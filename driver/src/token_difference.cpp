#include "token_difference.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "nerode/automata/witness.hpp"
#include "nerode/engine/matcher.hpp"
#include "nerode/lexicon/token_names.hpp"
#include "nerode/text/quote.hpp"

namespace nerode {
namespace {

struct Probe {
    std::string text;
    std::string mode;
};

/// Breadth-first through the words, following only the first few that reach each state.
void add_probes(const Dfa& dfa, const Lexicon& lexicon, std::vector<Probe>& probes) {
    constexpr std::size_t words_per_state = 8;
    constexpr std::size_t most_words = 20000;
    SearchTree tree;
    std::vector<State> states;
    IdVector<State, std::size_t> visits(dfa.size());
    const auto visit = [&](State state) {
        if (state == State::dead || ++visits[state] > words_per_state) return false;
        states.push_back(state);
        return true;
    };
    for (const ModeId mode : lexicon.modes.ids()) {
        if (visit(dfa.starts()[lexicon.start(entry_of(mode), Context::edge)])) {
            tree.add_root(index(mode));
        }
    }
    const std::vector<Symbol> symbols = readable_order(dfa.alphabet());
    for (std::size_t node = 0; node < std::min(states.size(), most_words); ++node) {
        for (const Symbol symbol : symbols) {
            if (visit(dfa.next(states[node], symbol))) tree.add_child(node, symbol);
        }
        if (dfa.label(states[node]) == Label::none) continue;
        const auto [mode, word] = tree.path_to(node);
        probes.push_back({spell(dfa.alphabet(), word), lexicon.modes[id_at<ModeId>(mode)]});
    }
}

CompiledLexer compile_with_probes(Pipeline& pipeline, const RuleSet& rules,
                                  std::vector<Probe>& probes) {
    const RuleDfa subsets = pipeline.to_dfa(rules, pipeline.to_nfa(rules));
    const Dfa minimal = pipeline.to_minimal(subsets.dfa);
    add_probes(minimal, subsets.lexicon, probes);
    return {subsets.lexicon, pipeline.to_tables(minimal, subsets.lexicon)};
}

std::string first_token(const CompiledLexer& lexer, const Probe& probe) {
    const Lexicon& lexicon = lexer.lexicon;
    const auto mode = static_cast<std::size_t>(std::ranges::find(lexicon.modes, probe.mode) -
                                               lexicon.modes.begin());
    if (mode == lexicon.modes.size()) return "has no such mode";
    return with_tables(lexer.tables, [&](const auto& table) -> std::string {
        engine::Matcher matcher{table, engine::Kernels::portable};
        const engine::Match match = *matcher.longest(
            engine::Window::whole(probe.text), table.entry_row(mode, engine::Context::edge), 0);
        const engine::Action& found = table.actions[match.action];
        if (match.end == 0 && found.head == 0) return "has no token for it";
        const auto target = id_at<ModeId>(table.mode_of(found.next_frame));
        const Action action{id_at<KindId>(found.kind), found.skip, found.jump, target};
        return fmt::format("takes {} as {}", quote(probe.text.substr(0, match.end)),
                           commands_name(lexicon, lexicon.kinds[action.kind], action));
    });
}

}  // namespace

Difference difference_in_tokens(Pipeline& pipeline, const RuleSet& left, const RuleSet& right) {
    std::vector<Probe> probes;
    const CompiledLexer one = compile_with_probes(pipeline, left, probes);
    const CompiledLexer other = compile_with_probes(pipeline, right, probes);
    std::ranges::stable_sort(probes, {}, [](const Probe& probe) { return probe.text.size(); });
    for (const Probe& probe : probes) {
        Difference difference{probe.text, probe.mode, first_token(one, probe),
                              first_token(other, probe)};
        if (difference.left != difference.right) return difference;
    }
    throw Error{Failure::input,
                "cannot tell: the rules' trailing context differs, but no short text gives "
                "different tokens",
                "write each head(?=tail) alike in both, and compare again"};
}

}  // namespace nerode
