#pragma once

#include <compare>
#include <functional>
#include <span>
#include <vector>

#include "nerode/automata/alphabet.hpp"
#include "nerode/automata/ids.hpp"

namespace nerode {

struct Move {
    Symbol symbol;
    State target;
    auto operator<=>(const Move&) const = default;
};

/// States in increasing order, each once.
using StateSet = std::vector<State>;

enum class Chain : std::uint32_t { none = UINT32_MAX };

/// Subsumption
///
/// A state subsumes another if every word that leads from the other to a label leads from it to
/// that label too. A set that holds both has no need of the other. A chain is a set of states in
/// which each subsumes all those of greater rank. The optional copies of a bounded repeat form
/// chains, since an earlier copy has more copies left. Without this, `.*a.{0,30}` has 2^30 subsets,
/// though its minimal DFA has 32 states.
struct Subsumption {
    /// Repeats with fewer optional copies get no chains, and so keep the textbook's subsets.
    static constexpr std::uint32_t fewest_copies = 4;

    Chain chain = Chain::none;
    std::uint32_t rank = 0;

    auto operator<=>(const Subsumption&) const = default;
};

/// A nondeterministic automaton with empty moves. Make one with `NfaBuilder`.
///
/// It may have several starts, each a set of states. They are separate ways in, such as the modes
/// of a lexer, and stay separate through every algorithm.
class Nfa {
public:
    [[nodiscard]] const Alphabet& alphabet() const { return alphabet_; }
    [[nodiscard]] std::size_t size() const { return labels_.size(); }
    [[nodiscard]] Ids<State> states() const { return labels_.ids(); }
    [[nodiscard]] const std::vector<StateSet>& starts() const { return starts_; }
    [[nodiscard]] Label label(State state) const { return labels_[state]; }

    /// Sorted by symbol, so the empty moves come last.
    [[nodiscard]] std::span<const Move> moves(State state) const {
        return slice(2 * index(state), 2);
    }
    [[nodiscard]] std::span<const Move> symbol_moves(State state) const {
        return slice(2 * index(state), 1);
    }
    [[nodiscard]] std::span<const Move> empty_moves(State state) const {
        return slice(2 * index(state) + 1, 1);
    }

    /// Empty if no state is in a chain. Chains are numbered below `size()`.
    [[nodiscard]] const IdVector<State, Subsumption>& subsumptions() const { return subsumptions_; }
    void set_subsumptions(IdVector<State, Subsumption> subsumptions) {
        subsumptions_ = std::move(subsumptions);
    }

    /// Another meaning for the same symbols.
    void set_alphabet(Alphabet alphabet) { alphabet_ = std::move(alphabet); }

    [[nodiscard]] std::size_t bytes() const {
        return moves_.size() * sizeof(Move) + size() * 12 +
               subsumptions_.size() * sizeof(Subsumption);
    }

private:
    friend class NfaBuilder;

    [[nodiscard]] std::span<const Move> slice(std::size_t first, std::size_t count) const {
        return {moves_.data() + offsets_[first], moves_.data() + offsets_[first + count]};
    }

    Alphabet alphabet_;
    std::vector<StateSet> starts_;
    IdVector<State, Label> labels_;
    std::vector<std::uint32_t> offsets_;  // two a state: its symbol moves, its empty moves
    std::vector<Move> moves_;
    IdVector<State, Subsumption> subsumptions_;
};

class NfaBuilder {
public:
    NfaBuilder() = default;
    /// With the states and the moves of `nfa`, but none of its starts.
    explicit NfaBuilder(const Nfa& nfa);

    State add_state(Label label = Label::none) { return labels_.add(label); }
    void set_label(State state, Label label) { labels_[state] = label; }
    void add_move(State source, Symbol symbol, State target) {
        arcs_.push_back({source, {symbol, target}});
    }
    /// For a reader that learns only at the end what its symbols are.
    void rename_symbols(const IdVector<Symbol, Symbol>& symbols) {
        for (Arc& arc : arcs_) arc.move.symbol = symbols[arc.move.symbol];
    }
    void add_start(StateSet states) { starts_.push_back(std::move(states)); }

    [[nodiscard]] std::size_t size() const { return labels_.size(); }
    /// What `build` needs at its peak.
    [[nodiscard]] std::size_t bytes() const {
        return arcs_.capacity() * sizeof(Arc) + arcs_.size() * sizeof(Move) + size() * 20;
    }

    [[nodiscard]] Nfa build(Alphabet alphabet) &&;

private:
    struct Arc {
        State source;
        Move move;
    };

    std::vector<StateSet> starts_;
    IdVector<State, Label> labels_;
    std::vector<Arc> arcs_;
};

/// Gives a set of NFA states one label, from their labels: sorted, distinct and at least one.
using Resolver = std::function<Label(std::span<const Label>)>;

/// The usual `Resolver`: the least label wins.
[[nodiscard]] inline Label least_label(std::span<const Label> labels) {
    return labels.front();
}

/// The distinct labels, in order, of the states that reading `word` can lead to.
[[nodiscard]] std::vector<Label> labels_after(const Nfa& nfa, std::size_t start, const Word& word);

}  // namespace nerode
