// Concatenation and star, which join copies of automata with empty moves (Kleene, 1956). Linear.

#include "nerode/automata/joint_alphabet.hpp"
#include "nerode/automata/operations.hpp"

namespace nerode {
namespace {

struct Copy {
    StateSet starts;
    StateSet ends;
};

/// Adds the states and moves of `nfa`, with no labels. `originals` leads from the result's symbols.
Copy append_copy(NfaBuilder& result, const Nfa& nfa, const JointAlphabet::SymbolMap& originals) {
    IdVector<Symbol, std::vector<Symbol>> parts(nfa.alphabet().size());
    for (const Symbol symbol : originals.ids()) {
        if (const auto original = originals[symbol]) parts[*original].push_back(symbol);
    }
    const auto copy_of = [base = result.size()](State state) {
        return id_at<State>(base + index(state));
    };
    Copy copy;
    for (const State start : nfa.starts().front()) copy.starts.push_back(copy_of(start));
    for (const State state : nfa.states()) {
        const State source = result.add_state();
        if (nfa.label(state) != Label::none) copy.ends.push_back(source);
        for (const Move move : nfa.empty_moves(state)) {
            result.add_move(source, move.symbol, copy_of(move.target));
        }
        for (const auto [symbol, target] : nfa.symbol_moves(state)) {
            for (const Symbol part : parts[symbol]) result.add_move(source, part, copy_of(target));
        }
    }
    return copy;
}

void link(NfaBuilder& result, const StateSet& sources, const StateSet& targets) {
    for (const State source : sources) {
        for (const State target : targets) result.add_move(source, Symbol::epsilon, target);
    }
}

}  // namespace

Nfa concatenate(const Nfa& first, const Nfa& second) {
    const JointAlphabet joint = join(first.alphabet(), second.alphabet());
    NfaBuilder result;
    const Copy head = append_copy(result, first, joint.in_left);
    const Copy tail = append_copy(result, second, joint.in_right);
    link(result, head.ends, tail.starts);
    for (const State end : tail.ends) result.set_label(end, Label::accept);
    result.add_start(head.starts);
    return std::move(result).build(joint.alphabet);
}

Nfa star(const Nfa& nfa) {
    NfaBuilder result;
    const Copy body = append_copy(result, nfa, join(nfa.alphabet(), nfa.alphabet()).in_left);
    const StateSet hub{result.add_state(Label::accept)};
    link(result, hub, body.starts);
    link(result, body.ends, hub);
    result.add_start(hub);
    return std::move(result).build(nfa.alphabet());
}

}  // namespace nerode
