#include "nerode/automata/questions.hpp"

#include <algorithm>

#include "nerode/automata/equivalence.hpp"
#include "nerode/automata/hash_interner.hpp"
#include "nerode/automata/joint_alphabet.hpp"
#include "nerode/automata/minimize.hpp"
#include "nerode/automata/partition.hpp"
#include "nerode/automata/trim.hpp"
#include "nerode/error.hpp"

namespace nerode {
namespace {

std::pair<Dfa, Dfa> comparable(const Dfa& left, const Dfa& right) {
    if (left.starts().size() == right.starts().size()) return align(left, right);
    throw Error{Failure::input, "automata with different numbers of starts cannot be compared"};
}

Counterexample counterexample(const Dfa& left, const Dfa& right, const Witness& witness) {
    const auto label = [&](const Dfa& dfa) {
        return dfa.label(run(dfa, dfa.starts()[witness.start], witness.word));
    };
    return {witness.start, spell(left.alphabet(), witness.word), label(left), label(right)};
}

/// Numbered breadth-first, which depends on nothing but the automaton's shape.
Dfa renumbered(const Dfa& dfa) {
    Partition singletons{{}, dfa.size()};
    for (const Block block : Ids<Block>{dfa.size()}) singletons.blocks.add(block);
    return quotient(dfa, singletons);
}

}  // namespace

bool is_complete(const Dfa& dfa) {
    for (const State state : dfa.states()) {
        if (std::ranges::count(dfa.row(state), State::dead) > 0) return false;
    }
    return std::ranges::count(dfa.starts(), State::dead) == 0;
}

bool is_empty(const Dfa& dfa) {
    const StateMask states = useful(dfa);
    return std::find(states.begin(), states.end(), true) == states.end();
}

// The language is finite if the useful states have no cycle, and then they can all be peeled off,
// each once nothing leads to it any more (Kahn, 1962).
bool is_finite(const Dfa& dfa) {
    const Dfa trimmed = trim(dfa);
    IdVector<State, std::size_t> arrivals(trimmed.size());
    for (const State state : trimmed.states()) {
        for (const State target : trimmed.row(state)) {
            if (target != State::dead) ++arrivals[target];
        }
    }
    std::vector<State> peeled;
    for (const State state : trimmed.states()) {
        if (arrivals[state] == 0) peeled.push_back(state);
    }
    for (std::size_t done = 0; done < peeled.size(); ++done) {
        for (const State target : trimmed.row(peeled[done])) {
            if (target != State::dead && --arrivals[target] == 0) peeled.push_back(target);
        }
    }
    return peeled.size() == trimmed.size();
}

bool is_minimal(const Dfa& dfa, const Budget& budget) {
    return minimize(dfa, Minimizer::hopcroft, budget).size() == dfa.size();
}

bool are_isomorphic(const Dfa& left, const Dfa& right) {
    const auto [one, other] = align(left, right);
    return renumbered(one) == renumbered(other);
}

std::optional<Counterexample> why_not_equivalent(const Dfa& left, const Dfa& right) {
    const auto [one, other] = comparable(left, right);
    const auto witness = find_difference(one, other);
    return witness ? std::optional{counterexample(one, other, *witness)} : std::nullopt;
}

// Inclusion is not symmetric, so no union-find helps: this searches the pairs, breadth-first.
std::optional<Counterexample> why_not_included(const Dfa& left, const Dfa& right,
                                               const Budget& budget) {
    const auto [part, whole] = comparable(left, right);
    Effort effort{budget, "the product of the automata"};
    HashInterner<State, StatePair> pairs;
    SearchTree tree;
    const auto is_new = [&](State one, State other) {
        return one != State::dead && index(pairs.intern({one, other})) == tree.size();
    };
    for (std::size_t start = 0; start < part.starts().size(); ++start) {
        if (is_new(part.starts()[start], whole.starts()[start])) tree.add_root(start);
    }
    const std::vector<Symbol> symbols = readable_order(part.alphabet());
    for (std::size_t node = 0; node < pairs.size(); ++node) {
        const auto [one, other] = pairs[id_at<State>(node)];
        if (part.label(one) != Label::none && part.label(one) != whole.label(other)) {
            return counterexample(part, whole, tree.path_to(node));
        }
        for (const Symbol symbol : symbols) {
            if (is_new(part.next(one, symbol), whole.next(other, symbol))) {
                tree.add_child(node, symbol);
            }
        }
        effort.hold(pairs.bytes() + tree.bytes());
        effort.spend(100 * symbols.size());
    }
    return std::nullopt;
}

}  // namespace nerode
