#pragma once

#include <span>
#include <vector>

#include "nerode/automata/alphabet.hpp"
#include "nerode/automata/ids.hpp"

namespace nerode {

/// A deterministic automaton, which may be partial and may have several starts.
/// `State::dead` is no state of its own, but it can be a start or a target, and can be asked about.
class Dfa {
public:
    Dfa() = default;
    explicit Dfa(Alphabet alphabet) : alphabet_{std::move(alphabet)} {}

    [[nodiscard]] const Alphabet& alphabet() const { return alphabet_; }
    [[nodiscard]] Ids<Symbol> symbols() const { return alphabet_.symbols(); }
    [[nodiscard]] std::size_t size() const { return labels_.size(); }
    [[nodiscard]] Ids<State> states() const { return labels_.ids(); }
    [[nodiscard]] const std::vector<State>& starts() const { return starts_; }

    [[nodiscard]] Label label(State state) const {
        return state == State::dead ? Label::none : labels_[state];
    }
    [[nodiscard]] State next(State state, Symbol symbol) const {
        return state == State::dead ? state : targets_[cell(state, symbol)];
    }
    /// The targets of a state other than `dead`, by symbol.
    [[nodiscard]] std::span<const State> row(State state) const {
        return {targets_.data() + cell(state, Symbol{}), alphabet_.size()};
    }

    /// Adds a state that has no moves yet.
    State add_state(Label label = Label::none) {
        targets_.resize(targets_.size() + alphabet_.size(), State::dead);
        return labels_.add(label);
    }
    void set_label(State state, Label label) { labels_[state] = label; }
    void set_move(State source, Symbol symbol, State target) {
        targets_[cell(source, symbol)] = target;
    }
    void add_start(State state) { starts_.push_back(state); }
    void set_starts(std::vector<State> states) { starts_ = std::move(states); }

    void reserve(std::size_t states) {
        labels_.reserve(states);
        targets_.reserve(states * alphabet_.size());
    }
    [[nodiscard]] std::size_t bytes() const {
        return targets_.size() * sizeof(State) + size() * sizeof(Label);
    }

    bool operator==(const Dfa&) const = default;

private:
    [[nodiscard]] std::size_t cell(State state, Symbol symbol) const {
        return index(state) * alphabet_.size() + index(symbol);
    }

    Alphabet alphabet_;
    std::vector<State> starts_;
    IdVector<State, Label> labels_;
    std::vector<State> targets_;
};

[[nodiscard]] State run(const Dfa& dfa, State from, const Word& word);

/// Joins the classes that no state tells apart, and drops those that no state moves on.
/// An automaton over names is returned as it is.
[[nodiscard]] Dfa merge_symbols(const Dfa& dfa);

}  // namespace nerode
