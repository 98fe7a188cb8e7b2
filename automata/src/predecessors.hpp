#pragma once

#include <numeric>
#include <span>
#include <vector>

#include "nerode/automata/dfa.hpp"

namespace nerode {

/// The moves of a DFA, looked up by their target.
class Predecessors {
public:
    struct Arrival {
        State source;
        Symbol symbol;
    };

    explicit Predecessors(const Dfa& dfa) : offsets_(dfa.size() + 1) {
        for (const State source : dfa.states()) {
            for (const State target : dfa.row(source)) {
                if (target != State::dead) ++offsets_[index(target)];
            }
        }
        std::partial_sum(offsets_.begin(), offsets_.end(), offsets_.begin());
        arrivals_.resize(offsets_.back());
        for (const State source : dfa.states()) {
            for (const Symbol symbol : dfa.symbols()) {
                const State target = dfa.next(source, symbol);
                if (target != State::dead) arrivals_[--offsets_[index(target)]] = {source, symbol};
            }
        }
    }

    [[nodiscard]] std::span<const Arrival> of(State target) const {
        return {arrivals_.data() + offsets_[index(target)],
                arrivals_.data() + offsets_[index(target) + 1]};
    }

    /// The most that one can take for `dfa`.
    [[nodiscard]] static std::size_t bytes_for(const Dfa& dfa) { return 2 * dfa.bytes(); }

private:
    std::vector<std::uint32_t> offsets_;
    std::vector<Arrival> arrivals_;
};

}  // namespace nerode
