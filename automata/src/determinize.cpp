#include "nerode/automata/determinize.hpp"

#include <algorithm>
#include <array>

#include "closure.hpp"
#include "subset_table.hpp"

namespace nerode {
namespace {

class SubsetConstruction {
public:
    SubsetConstruction(const Nfa& nfa, const Budget& budget, const Resolver& resolve, Trace* trace)
        : nfa_{nfa}, effort_{budget, "the subset construction"}, resolve_{resolve}, trace_{trace} {}

    std::optional<Dfa> run(std::size_t most_members) && {
        for (const StateSet& seeds : nfa_.starts()) {
            Lookup& lookup = lookups_.front();
            prepare(lookup, seeds);
            dfa_.add_start(seeds.empty() ? State::dead : state_for(lookup));
            if (trace_ != nullptr && !seeds.empty()) {
                trace_->subset_start(seeds, dfa_.starts().back());
            }
        }
        for (std::size_t done = 0; done < dfa_.size() || finished_ < begun_;) {
            done < dfa_.size() ? expand(id_at<State>(done++)) : finish_oldest();
            if (members_seen_ > most_members) return std::nullopt;
        }
        return std::move(dfa_);
    }

private:
    /// A move whose target is being looked up. Finding a subset in a large table waits for memory,
    /// so a few are under way at once. They finish in order.
    struct Lookup {
        State source{};
        Symbol symbol{};
        std::vector<State> seeds;
        bool is_as_before = false;  // neighbouring symbols often move alike
        std::vector<Label> accepting;
        SubsetTable::Key key;
    };

    void expand(State source) {
        subsets_.read(source, members_);
        members_seen_ += members_.size();
        for (const State member : members_) {
            for (const Move move : nfa_.symbol_moves(member)) {
                moved_[move.symbol].push_back(move.target);
            }
        }
        for (const Symbol symbol : dfa_.symbols()) {
            if (moved_[symbol].empty()) continue;
            if (!nfa_.subsumptions().empty()) drop_subsumed(moved_[symbol]);
            if (begun_ - finished_ == lookups_.size()) finish_oldest();
            Lookup& lookup = lookups_[begun_ % lookups_.size()];
            lookup.source = source;
            lookup.symbol = symbol;
            lookup.is_as_before =
                begun_ > 0 && moved_[symbol] == lookups_[(begun_ - 1) % lookups_.size()].seeds;
            prepare(lookup, moved_[symbol]);
            moved_[symbol].clear();
            ++begun_;
        }
    }

    /// See "Subsumption", in nfa.hpp.
    void drop_subsumed(std::vector<State>& states) {
        for (const State state : states) {
            const auto [chain, rank] = nfa_.subsumptions()[state];
            if (chain != Chain::none) least_rank_[chain] = std::min(least_rank_[chain], rank);
        }
        std::erase_if(states, [&](State state) {
            const auto [chain, rank] = nfa_.subsumptions()[state];
            return chain != Chain::none && rank > least_rank_[chain];
        });
        for (const State state : states) {
            const Chain chain = nfa_.subsumptions()[state].chain;
            if (chain != Chain::none) least_rank_[chain] = UINT32_MAX;
        }
    }

    void prepare(Lookup& lookup, const std::vector<State>& seeds) {
        lookup.seeds = seeds;
        effort_.spend(40 + 3 * seeds.size());
        if (lookup.is_as_before || known_state(seeds) != State::dead) return;
        const StateSet& subset = closure_.of(seeds);
        effort_.spend(12 * subset.size());
        subsets_.encode(subset, lookup.key);
        lookup.accepting.clear();
        for (const State member : subset) {
            if (nfa_.label(member) != Label::none) lookup.accepting.push_back(nfa_.label(member));
        }
    }

    void finish_oldest() {
        Lookup& lookup = lookups_[finished_++ % lookups_.size()];
        if (!lookup.is_as_before) last_target_ = state_for(lookup);
        dfa_.set_move(lookup.source, lookup.symbol, last_target_);
        if (trace_ != nullptr) {
            trace_->subset_move(lookup.source, lookup.symbol, lookup.seeds, last_target_);
        }
    }

    /// The closure of a single state, which may be large, is computed only once.
    [[nodiscard]] State known_state(const std::vector<State>& seeds) const {
        return seeds.size() == 1 ? state_of_seed_[seeds.front()] : State::dead;
    }

    State state_for(Lookup& lookup) {
        if (const State known = known_state(lookup.seeds); known != State::dead) return known;
        const State state = subsets_.intern(lookup.key);
        if (lookup.seeds.size() == 1) state_of_seed_[lookup.seeds.front()] = state;
        if (index(state) < dfa_.size()) return state;

        effort_.spend(100);
        effort_.hold(subsets_.bytes() + 2 * dfa_.bytes());
        if (trace_ != nullptr) trace_->subset(state, closure_.of(lookup.seeds));
        return dfa_.add_state(resolved(lookup.accepting));
    }

    Label resolved(std::vector<Label>& labels) const {
        if (labels.empty()) return Label::none;
        std::ranges::sort(labels);
        labels.erase(std::unique(labels.begin(), labels.end()), labels.end());
        return resolve_(labels);
    }

    const Nfa& nfa_;
    Effort effort_;
    const Resolver& resolve_;
    Trace* trace_;

    Dfa dfa_{nfa_.alphabet()};
    SubsetTable subsets_;
    Closure closure_{nfa_};
    IdVector<State, State> state_of_seed_ = IdVector<State, State>(nfa_.size(), State::dead);

    std::size_t members_seen_ = 0;

    std::array<Lookup, 16> lookups_;  // a ring
    std::size_t begun_ = 0;
    std::size_t finished_ = 0;
    State last_target_ = State::dead;

    // Scratch space, kept to spare the allocations.
    StateSet members_;
    IdVector<Chain, std::uint32_t> least_rank_ =
        IdVector<Chain, std::uint32_t>(nfa_.subsumptions().size(), UINT32_MAX);
    IdVector<Symbol, std::vector<State>> moved_ =
        IdVector<Symbol, std::vector<State>>(nfa_.alphabet().size());
};

}  // namespace

Dfa determinize(const Nfa& nfa, const Budget& budget, const Resolver& resolve, Trace* trace) {
    return SubsetConstruction{nfa, budget, resolve, trace}.run(SIZE_MAX).value();
}

std::optional<Dfa> determinize_if_small(const Nfa& nfa, std::size_t most_members,
                                        const Budget& budget, const Resolver& resolve) {
    return SubsetConstruction{nfa, budget, resolve, nullptr}.run(most_members);
}

}  // namespace nerode
