// Turns the assertions of an NFA into states and labels.
//
// An assertion asks about the byte before a position and the byte after it. A guard is an ε-move
// with an assertion. For the byte before, a state from which ε-moves reach a guard is split by the
// context just read, and each entry gets a start for each context. For the byte after, a state past
// a guard carries the contexts that may come next. It keeps only the moves that read one of them,
// and puts them in its label.
//
// Only states near a guard are split, each in at most 4 x 15 ways.

#include "construction/guarded_nfa.hpp"

#include <algorithm>
#include <span>

#include "nerode/automata/hash_interner.hpp"

namespace nerode {
namespace {

/// Looks the arcs of a list up by one of their ends.
template <class Arc>
class ArcIndex {
public:
    ArcIndex(std::vector<Arc> arcs, State Arc::*end) : arcs_{std::move(arcs)}, end_{end} {
        std::ranges::stable_sort(arcs_, {}, end_);
    }

    [[nodiscard]] std::span<const Arc> at(State state) const {
        return {std::ranges::lower_bound(arcs_, state, {}, end_),
                std::ranges::upper_bound(arcs_, state, {}, end_)};
    }

private:
    std::vector<Arc> arcs_;
    State Arc::*end_;
};

using Read = GuardedNfa::Read;
using EpsilonMove = GuardedNfa::EpsilonMove;
using Guard = GuardedNfa::Guard;

Alphabet alphabet_of(const GuardedNfa& guarded) {
    std::vector<RangeSet> sets{guarded.byte_sets.values().begin(),
                               guarded.byte_sets.values().end()};
    if (!guarded.guards.empty()) {
        std::vector<Range> used;
        for (const RangeSet& set : sets) {
            used.insert(used.end(), set.ranges().begin(), set.ranges().end());
        }
        const RangeSet read{std::move(used)};
        for (const Context context : all_contexts) sets.push_back(read & bytes_of(context));
    }
    return {Unit::byte, disjoint_classes(sets)};
}

/// The states from which empty moves lead to a guard.
IdVector<State, bool> looking_behind(const GuardedNfa& guarded) {
    IdVector<State, bool> marked(guarded.rules.size());
    const ArcIndex<EpsilonMove> arriving{guarded.epsilon_moves, &EpsilonMove::target};
    std::vector<State> pending;
    pending.reserve(guarded.guards.size());
    for (const Guard& guard : guarded.guards) pending.push_back(guard.source);
    while (!pending.empty()) {
        const State state = pending.back();
        pending.pop_back();
        if (marked[state]) continue;
        marked[state] = true;
        for (const EpsilonMove epsilon : arriving.at(state)) pending.push_back(epsilon.source);
    }
    return marked;
}

/// The NFA being made, and the symbols of each set of bytes.
struct Output {
    Output(const GuardedNfa& guarded, const Budget& memory)
        : alphabet{alphabet_of(guarded)}, budget{memory.less(2 * guarded.bytes())} {
        for (const RangeSet& bytes : guarded.byte_sets.values()) {
            symbols.add(alphabet.symbols_in(bytes));
        }
    }

    void add_state(RuleId rule, Contexts following) {
        nfa.add_state(rule == RuleId::none ? Label::none : label_of({rule, following}));
    }
    void require_memory() const { budget.require(nfa.bytes(), "the NFA"); }

    Alphabet alphabet;
    Budget budget;
    IdVector<GuardedNfa::ByteSet, std::vector<Symbol>> symbols;
    NfaBuilder nfa;
    IdVector<State, Subsumption> subsumptions;
};

/// Without guards every state stays as it is, and keeps the number that a textbook would give it.
void copy_unguarded(const GuardedNfa& guarded, std::size_t starts_per_entry, Output& output) {
    for (const RuleId rule : guarded.rules) output.add_state(rule, any_context);
    output.subsumptions = guarded.subsumptions;
    for (const StateSet& entry : guarded.entries) {
        for (std::size_t i = 0; i < starts_per_entry; ++i) output.nfa.add_start(entry);
    }
    for (const auto [source, target] : guarded.epsilon_moves) {
        output.nfa.add_move(source, Symbol::epsilon, target);
    }
    for (const auto [source, bytes, target] : guarded.reads) {
        for (const Symbol symbol : output.symbols[bytes]) {
            output.nfa.add_move(source, symbol, target);
        }
        output.require_memory();
    }
}

class ContextProduct {
public:
    ContextProduct(const GuardedNfa& guarded, Output& output) : guarded_{guarded}, output_{output} {
        for (const RangeSet& bytes : output.alphabet.classes()) {
            contexts_.add(context_of(static_cast<unsigned char>(bytes.min())));
        }
    }

    void run() {
        for (const StateSet& entry : guarded_.entries) {
            for (const Context before : all_contexts) {
                StateSet start;
                for (const State state : entry) {
                    start.push_back(state_for({state, before, any_context}));
                }
                std::sort(start.begin(), start.end());
                output_.nfa.add_start(std::move(start));
            }
        }
        for (std::size_t done = 0; done < configurations_.size(); ++done) {
            expand(id_at<State>(done));
            output_.require_memory();
        }
    }

private:
    struct Configuration {
        State state;
        Context before;
        Contexts following;
        std::uint16_t padding = 0;
        bool operator==(const Configuration&) const = default;
    };

    State state_for(Configuration configuration) {
        if (!looks_behind_[configuration.state]) configuration.before = Context::other;
        const State state = configurations_.intern(configuration);
        if (index(state) == output_.nfa.size()) {
            output_.add_state(guarded_.rules[configuration.state], configuration.following);
            if (!guarded_.subsumptions.empty()) {
                output_.subsumptions.add(subsumption_of(configuration));
            }
        }
        return state;
    }

    Subsumption subsumption_of(Configuration configuration) {
        if (index(configuration.state) >= guarded_.subsumptions.size()) return {};
        const auto [chain, rank] = guarded_.subsumptions[configuration.state];
        if (chain == Chain::none) return {};
        configuration.state = id_at<State>(index(chain));
        return {chains_.intern(configuration), rank};
    }

    void expand(State source) {
        const auto [state, before, following, padding] = configurations_[source];
        const auto move = [&](Symbol symbol, Configuration target) {
            if (target.following != 0) output_.nfa.add_move(source, symbol, state_for(target));
        };
        for (const EpsilonMove& epsilon : epsilon_moves_.at(state)) {
            move(Symbol::epsilon, {epsilon.target, before, following});
        }
        for (const Guard& guard : guards_.at(state)) {
            const Contexts allowed = following & guard.assertion.allowed[index(before)];
            move(Symbol::epsilon, {guard.target, before, allowed});
        }
        for (const Read& read : reads_.at(state)) {
            for (const Symbol symbol : output_.symbols[read.bytes]) {
                if ((following & only(contexts_[symbol])) == 0) continue;
                move(symbol, {read.target, contexts_[symbol], any_context});
            }
        }
    }

    const GuardedNfa& guarded_;
    Output& output_;
    ArcIndex<Read> reads_{guarded_.reads, &Read::source};
    ArcIndex<EpsilonMove> epsilon_moves_{guarded_.epsilon_moves, &EpsilonMove::source};
    ArcIndex<Guard> guards_{guarded_.guards, &Guard::source};
    IdVector<State, bool> looks_behind_ = looking_behind(guarded_);
    IdVector<Symbol, Context> contexts_;
    HashInterner<State, Configuration> configurations_;
    HashInterner<Chain, Configuration> chains_;
};

}  // namespace

Nfa resolve_guards(const GuardedNfa& guarded, std::size_t starts_per_entry, const Budget& budget) {
    Output output{guarded, budget};
    if (guarded.guards.empty()) {
        copy_unguarded(guarded, starts_per_entry, output);
    } else {
        ContextProduct{guarded, output}.run();
    }
    Nfa nfa = std::move(output.nfa).build(std::move(output.alphabet));
    if (!output.subsumptions.empty()) output.subsumptions.resize(nfa.size());
    nfa.set_subsumptions(std::move(output.subsumptions));
    return nfa;
}

}  // namespace nerode
