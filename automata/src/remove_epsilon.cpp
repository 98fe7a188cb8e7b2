// Removes empty moves by giving each state the moves of its closure (Hopcroft and Ullman, 1979).
// It takes the sizes of all closures together, which is at most quadratic.

#include <algorithm>
#include <map>

#include "closure.hpp"
#include "nerode/automata/convert.hpp"

namespace nerode {
namespace {

template <class Value>
std::vector<Value> sorted_set(std::vector<Value> values) {
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

class EpsilonRemover {
public:
    EpsilonRemover(const Nfa& nfa, const Budget& budget) : nfa_{nfa}, budget_{budget} {
        for (std::size_t i = 0; i < nfa.size(); ++i) result_.add_state();
    }

    Nfa remove(ClosureLabels kept) && {
        for (const State state : nfa_.states()) add_labels(state, kept);
        for (const State state : nfa_.states()) add_moves(state);
        for (const StateSet& start : nfa_.starts()) add_start(start);

        // No state takes other words than before, so the chains still hold.
        IdVector<State, Subsumption> subsumptions = nfa_.subsumptions();
        while (!subsumptions.empty() && subsumptions.size() < result_.size()) subsumptions.add({});
        Nfa result = std::move(result_).build(nfa_.alphabet());
        result.set_subsumptions(std::move(subsumptions));
        return result;
    }

private:
    void add_labels(State state, ClosureLabels kept) {
        std::vector<Label> labels;
        for (const State member : closure_.of({&state, 1})) {
            if (nfa_.label(member) != Label::none) labels.push_back(nfa_.label(member));
        }
        if (labels.empty()) return;
        labels = sorted_set(std::move(labels));
        result_.set_label(state, labels.front());
        if (kept == ClosureLabels::least) return;

        for (const Label label : std::span{labels}.subspan(1)) {
            const auto [carrier, is_new] = carriers_.try_emplace(label);
            if (is_new) carrier->second = result_.add_state(label);
            alongside_[state].push_back(carrier->second);
        }
        budget_.require(bytes_ += labels.size() * sizeof(State), "removing empty moves");
    }

    void add_moves(State state) {
        std::vector<Move> moves;
        for (const State member : closure_.of({&state, 1})) {
            for (const auto [symbol, target] : nfa_.symbol_moves(member)) {
                moves.push_back({symbol, target});
                for (const State carrier : alongside_[target]) moves.push_back({symbol, carrier});
            }
        }
        for (const auto [symbol, target] : sorted_set(std::move(moves))) {
            result_.add_move(state, symbol, target);
        }
        budget_.require(bytes_ + result_.bytes(), "removing empty moves");
    }

    void add_start(const StateSet& start) {
        StateSet states = start;
        for (const State state : start) {
            states.insert(states.end(), alongside_[state].begin(), alongside_[state].end());
        }
        result_.add_start(sorted_set(std::move(states)));
    }

    const Nfa& nfa_;
    Budget budget_;
    Closure closure_{nfa_};
    NfaBuilder result_;
    std::map<Label, State> carriers_;  // the new state that carries each label
    IdVector<State, StateSet> alongside_ = IdVector<State, StateSet>(nfa_.size());
    std::size_t bytes_ = 0;  // of alongside_
};

}  // namespace

Nfa remove_epsilon(const Nfa& nfa, const Budget& budget, ClosureLabels kept) {
    return EpsilonRemover{nfa, budget}.remove(kept);
}

}  // namespace nerode
