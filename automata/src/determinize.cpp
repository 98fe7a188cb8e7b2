#include "nerode/automata/determinize.hpp"

#include <algorithm>

#include "closure.hpp"
#include "subset_table.hpp"

namespace nerode {
namespace {

class SubsetConstruction {
public:
    SubsetConstruction(const Nfa& nfa, const Budget& budget, const Resolver& resolve, Trace* trace)
        : nfa_{nfa}, budget_{budget}, resolve_{resolve}, trace_{trace} {}

    Dfa run() && {
        for (const StateSet& start : nfa_.starts()) {
            dfa_.add_start(state_for(start));
            if (trace_ != nullptr && !start.empty())
                trace_->subset_start(start, dfa_.starts().back());
        }
        for (std::size_t done = 0; done < dfa_.size(); ++done) expand(id_at<State>(done));
        return std::move(dfa_);
    }

private:
    void expand(State source) {
        subsets_.read(source, members_);
        for (const State member : members_) {
            for (const Move move : nfa_.symbol_moves(member)) {
                moved_[move.symbol].push_back(move.target);
            }
        }
        // Neighbouring symbols often move alike, and then one closure serves them all.
        const std::vector<State>* previous = nullptr;
        State target = State::dead;
        for (const Symbol symbol : dfa_.symbols()) {
            const std::vector<State>& moved = moved_[symbol];
            if (moved.empty()) continue;
            if (previous == nullptr || moved != *previous) target = state_for(moved);
            previous = &moved;
            dfa_.set_move(source, symbol, target);
            if (trace_ != nullptr) trace_->subset_move(source, symbol, moved, target);
        }
        for (std::vector<State>& moved : moved_) moved.clear();
    }

    State state_for(std::span<const State> seeds) {
        if (seeds.empty()) return State::dead;
        State* const shortcut = seeds.size() == 1 ? &state_of_seed_[seeds.front()] : nullptr;
        if (shortcut != nullptr && *shortcut != State::dead) return *shortcut;

        const StateSet& subset = closure_.of(seeds);
        const State state = subsets_.intern(subset);
        if (index(state) == dfa_.size()) {
            budget_.require(subsets_.bytes() + 2 * dfa_.bytes(), "the subset construction");
            dfa_.add_state(label_of(subset));
            if (trace_ != nullptr) trace_->subset(state, subset);
        }
        if (shortcut != nullptr) *shortcut = state;
        return state;
    }

    Label label_of(const StateSet& subset) {
        labels_.clear();
        for (const State member : subset) {
            if (nfa_.label(member) != Label::none) labels_.push_back(nfa_.label(member));
        }
        if (labels_.empty()) return Label::none;
        std::ranges::sort(labels_);
        labels_.erase(std::unique(labels_.begin(), labels_.end()), labels_.end());
        return resolve_(labels_);
    }

    const Nfa& nfa_;
    const Budget& budget_;
    const Resolver& resolve_;
    Trace* trace_;

    Dfa dfa_{nfa_.alphabet()};
    SubsetTable subsets_;
    Closure closure_{nfa_};
    IdVector<State, State> state_of_seed_ = IdVector<State, State>(nfa_.size(), State::dead);

    // Scratch space, kept to spare the allocations.
    StateSet members_;
    IdVector<Symbol, std::vector<State>> moved_ =
        IdVector<Symbol, std::vector<State>>(nfa_.alphabet().size());
    std::vector<Label> labels_;
};

}  // namespace

Dfa determinize(const Nfa& nfa, const Budget& budget, const Resolver& resolve, Trace* trace) {
    return SubsetConstruction{nfa, budget, resolve, trace}.run();
}

}  // namespace nerode
