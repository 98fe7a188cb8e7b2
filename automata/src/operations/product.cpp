#include <functional>

#include "nerode/automata/hash_interner.hpp"
#include "nerode/automata/joint_alphabet.hpp"
#include "nerode/automata/operations.hpp"

namespace nerode {
namespace {

/// What an operand does on a symbol that its alphabet lacks.
enum class Foreign { dies, waits };

/// `accepts` says what the pair does from what its two states do, and must reject if both reject.
template <class Accepts>
Product product(const Dfa& left, const Dfa& right, Foreign foreign, Accepts accepts,
                const Budget& budget) {
    const JointAlphabet joint = join(left.alphabet(), right.alphabet());
    const auto next = [&](const Dfa& dfa, State state, std::optional<Symbol> symbol) {
        if (symbol) return dfa.next(state, *symbol);
        return foreign == Foreign::waits ? state : State::dead;
    };
    Effort effort{budget, "the product of the automata"};
    Product result{Dfa{joint.alphabet}, {}};
    HashInterner<State, StatePair> pairs;
    const auto state_for = [&](State one, State other) {
        const bool may_accept = (one != State::dead || accepts(false, true)) &&
                                (other != State::dead || accepts(true, false)) &&
                                (one != State::dead || other != State::dead);
        if (!may_accept) return State::dead;
        effort.spend(100);
        const State state = pairs.intern({one, other});
        if (index(state) < result.dfa.size()) return state;
        // With room for what follows any product, so that one too large for that is refused early.
        effort.hold(2 * pairs.bytes() + 8 * result.dfa.bytes() + 64 * result.dfa.size());
        result.pairs.add({one, other});
        const bool is_final =
            accepts(left.label(one) != Label::none, right.label(other) != Label::none);
        return result.dfa.add_state(is_final ? Label::accept : Label::none);
    };

    result.dfa.add_start(state_for(left.starts().front(), right.starts().front()));
    for (std::size_t done = 0; done < pairs.size(); ++done) {
        const auto [one, other] = pairs[id_at<State>(done)];
        for (const Symbol symbol : joint.alphabet.symbols()) {
            const State target = state_for(next(left, one, joint.in_left[symbol]),
                                           next(right, other, joint.in_right[symbol]));
            result.dfa.set_move(id_at<State>(done), symbol, target);
        }
    }
    return result;
}

}  // namespace

Product unite(const Dfa& left, const Dfa& right, const Budget& budget) {
    return product(left, right, Foreign::dies, std::logical_or{}, budget);
}

Product intersect(const Dfa& left, const Dfa& right, const Budget& budget) {
    return product(left, right, Foreign::dies, std::logical_and{}, budget);
}

Product subtract(const Dfa& left, const Dfa& right, const Budget& budget) {
    return product(
        left, right, Foreign::dies, [](bool one, bool other) { return one && !other; }, budget);
}

Product synchronize(const Dfa& left, const Dfa& right, const Budget& budget) {
    return product(left, right, Foreign::waits, std::logical_and{}, budget);
}

}  // namespace nerode
