#include "construction/absent.hpp"

#include "nerode/automata/determinize.hpp"
#include "nerode/automata/minimize.hpp"
#include "nerode/frontend/construction.hpp"

namespace nerode {
namespace {

/// In a label, beside the contexts before which the text read so far is forbidden.
constexpr std::size_t is_whole = any_context + 1;

Label summarize(std::span<const Label> labels) {
    std::size_t summary = 0;
    for (const Label label : labels) {
        const auto [rule, following] = acceptance_of(label);
        summary |= rule == whole_text ? is_whole : following;
    }
    return id_at<Label>(summary);
}

}  // namespace

Dfa stop_at_matches(const Nfa& search, const Budget& budget) {
    Dfa dfa = determinize(search, budget, summarize);
    for (const State state : dfa.states()) {
        const std::size_t summary = index(dfa.label(state));
        for (const Symbol symbol : dfa.symbols()) {
            const auto byte = static_cast<unsigned char>(dfa.alphabet().members(symbol).min());
            if ((summary & only(context_of(byte))) != 0) dfa.set_move(state, symbol, State::dead);
        }
        dfa.set_label(
            state, (summary & is_whole) != 0 ? id_at<Label>(~summary & any_context) : Label::none);
    }
    return merge_symbols(minimize(dfa, Minimizer::hopcroft, budget));
}

}  // namespace nerode
