// Checks that a DFA is minimal, by a method that none of the minimizers uses: signature refinement
// with a worklist (Jacobs and Wißmann, 2023, "Fast coalgebraic bisimilarity minimization").
//
// A state's signature hashes its label and the colours of its targets. A colour whose states differ
// in signature splits. Its largest part keeps the colour, and only the predecessors of the other
// parts are looked at again, so a state changes colour at most log n times.
//
// Most automata need none of this: see `have_distinct_fingerprints`.
//
// Equivalent states always have equal signatures. So when every state ends with a colour of its
// own, that is a proof, whatever the hash does.

#include <fmt/format.h>

#include <algorithm>
#include <queue>

#include "checks/fingerprints.hpp"
#include "nerode/automata/checks.hpp"
#include "nerode/automata/trace.hpp"
#include "nerode/text/quote.hpp"
#include "predecessors.hpp"

namespace nerode {
namespace {

class Colouring {
public:
    static constexpr std::size_t bytes_per_state = 64;

    explicit Colouring(const Dfa& dfa) : dfa_{dfa}, predecessors_{dfa} {
        for (const State state : dfa.states()) {
            places_.add({Colour{}, static_cast<std::uint32_t>(states_.size())});
            states_.push_back(state);
        }
        const auto size = static_cast<std::uint32_t>(dfa.size());
        queue_.push(spans_.add({0, size, size}));
    }

    /// A state that leads to no label, if there is one.
    [[nodiscard]] std::optional<State> find_dead() const {
        IdVector<State, bool> is_live(dfa_.size());
        std::vector<State> live;
        const auto revive = [&](State state) {
            if (!is_live[state]) live.push_back(state);
            is_live[state] = true;
        };
        for (const State state : dfa_.states()) {
            if (dfa_.label(state) != Label::none) revive(state);
        }
        for (std::size_t done = 0; done < live.size(); ++done) {
            for (const auto arrival : predecessors_.of(live[done])) revive(arrival.source);
        }
        for (const State state : dfa_.states()) {
            if (!is_live[state]) return state;
        }
        return std::nullopt;
    }

    /// Two states that no word tells apart, if there are any.
    std::optional<StatePair> find_twins() {
        for (; !queue_.empty() && spans_.size() < dfa_.size(); queue_.pop()) split(queue_.front());
        for (const Span& span : spans_) {
            if (span.size() > 1) return StatePair{states_[span.first], states_[span.first + 1]};
        }
        return std::nullopt;
    }

private:
    enum class Colour : std::uint32_t { dead = UINT32_MAX };

    /// A colour's slice of `states_`. Those before `settled` have a target that changed colour.
    struct Span {
        std::uint32_t first;
        std::uint32_t settled;
        std::uint32_t end;
        [[nodiscard]] std::uint32_t size() const { return end - first; }
    };
    struct Place {
        Colour colour;
        std::uint32_t position;
    };
    struct Signed {
        std::uint64_t signature;
        State state;
    };

    [[nodiscard]] std::uint64_t signature(State state) const {
        std::uint64_t hash = index(dfa_.label(state));
        for (const State target : dfa_.row(state)) {
            hash = mix(hash, index(target == State::dead ? Colour::dead : places_[target].colour));
        }
        return hash;
    }

    /// Sorts the unsettled states by signature, and lists the parts that this makes in `parts_`.
    void find_parts(Span span) {
        signed_.clear();
        for (std::uint32_t at = span.first; at < span.settled; ++at) {
            signed_.push_back({signature(states_[at]), states_[at]});
        }
        std::ranges::sort(signed_, {}, &Signed::signature);

        parts_.clear();
        for (std::uint32_t i = 0, at = span.first; i < signed_.size(); ++i, ++at) {
            if (i == 0 || signed_[i].signature != signed_[i - 1].signature) {
                parts_.push_back({at, at, at});
            }
            put(signed_[i].state, parts_.back().end++);
        }
        if (span.settled < span.end) parts_.push_back({span.settled, span.settled, span.end});
    }

    void split(Colour colour) {
        find_parts(spans_[colour]);
        std::iter_swap(std::ranges::max_element(parts_, {}, &Span::size), parts_.end() - 1);
        spans_[colour] = parts_.back();
        parts_.pop_back();

        recoloured_.clear();
        for (const Span part : parts_) {
            const Colour fresh = spans_.add(part);
            for (std::uint32_t at = part.first; at < part.end; ++at) {
                places_[states_[at]].colour = fresh;
                recoloured_.push_back(states_[at]);
            }
        }
        for (const State state : recoloured_) {
            for (const auto arrival : predecessors_.of(state)) unsettle(arrival.source);
        }
    }

    void unsettle(State state) {
        const auto [colour, position] = places_[state];
        Span& span = spans_[colour];
        if (position < span.settled || span.size() == 1) return;
        if (span.settled == span.first) queue_.push(colour);
        put(states_[span.settled], position);
        put(state, span.settled++);
    }

    void put(State state, std::uint32_t position) {
        states_[position] = state;
        places_[state].position = position;
    }

    const Dfa& dfa_;
    Predecessors predecessors_;
    std::vector<State> states_;
    IdVector<State, Place> places_;
    IdVector<Colour, Span> spans_;
    std::queue<Colour> queue_;

    std::vector<Signed> signed_;
    std::vector<Span> parts_;
    std::vector<State> recoloured_;
};

}  // namespace

std::optional<Fault> check_minimal(const Dfa& dfa, const Budget& budget) {
    budget.require(Predecessors::bytes_for(dfa) + dfa.size() * Colouring::bytes_per_state,
                   "checking minimality");
    std::optional<State> dead;
    std::optional<StatePair> twins;
    if (!have_distinct_fingerprints(dfa)) {
        Colouring colouring{dfa};
        dead = colouring.find_dead();
        twins = colouring.find_twins();
    }
    const ShortestWords words{dfa};
    if (words.order().size() < dfa.size()) {
        return Fault{Stage::minimize, 0, "", "there is a state that no text leads to"};
    }
    const auto fault_at = [&](const Witness& witness, std::string problem) {
        return Fault{Stage::minimize, witness.start, spell(dfa.alphabet(), witness.word),
                     std::move(problem)};
    };
    if (dead) return fault_at(words.to(*dead), "the state can never accept");
    if (!twins) return std::nullopt;

    Witness nearer = words.to(twins->first);
    Witness farther = words.to(twins->second);
    if (farther.word.size() < nearer.word.size()) std::swap(nearer, farther);
    return fault_at(farther, fmt::format("the state is equivalent to the one after {}",
                                         quote(spell(dfa.alphabet(), nearer.word))));
}

}  // namespace nerode
