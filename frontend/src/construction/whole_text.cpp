// Look-around anywhere in a regex that must match a whole text.
//
// A look-around or an assertion is a condition on a position. It gets a DFA over bytes and a marker
// for that position, as in Büchi's (1960) automata for logic. The DFA accepts `u#v` if the
// condition holds between `u` and `v`. So `(?=r)` is `.*#r.*` and `(?<=r)` is `.*r#.*`, and the
// negative ones are their complements.
//
// The NFA of a regex runs the DFA of each of its conditions alongside, on the text so far. To pass
// a condition, it gives a copy of that DFA the marker. The copy is an obligation: it reads the rest
// of the text, and must accept at the end. Conditions inside conditions are done first, so any
// nesting works. Each level can cost exponential time, as the subset construction does.

#include "construction/whole_text.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "construction/thompson.hpp"
#include "nerode/automata/determinize.hpp"
#include "nerode/automata/minimize.hpp"
#include "nerode/automata/operations.hpp"
#include "nerode/frontend/blame.hpp"

namespace nerode {
namespace {

/// Classes of bytes, and after them the marker.
struct MarkedAlphabet {
    std::vector<RangeSet> classes;

    [[nodiscard]] Ids<Symbol> bytes() const { return Ids<Symbol>{classes.size()}; }
    [[nodiscard]] Symbol marker() const { return id_at<Symbol>(classes.size()); }
    [[nodiscard]] char32_t byte_of(Symbol symbol) const { return classes[index(symbol)].min(); }
    [[nodiscard]] Alphabet whole() const {
        std::vector<RangeSet> all = classes;
        all.push_back(RangeSet::of(0x100));
        return {Unit::byte, all};
    }
};

Dfa assertion_dfa(const Assertion& assertion, const MarkedAlphabet& alphabet) {
    Dfa dfa{alphabet.whole()};
    const auto after = [](Context context) { return id_at<State>(index(context)); };
    for (std::size_t i = 0; i < all_contexts.size(); ++i) dfa.add_state();
    dfa.add_start(after(Context::edge));
    const State holds = dfa.add_state(Label::accept);
    for (const Context before : all_contexts) {
        const auto allows = [&](Context next) {
            return (assertion.allowed[index(before)] & only(next)) != 0;
        };
        const State marked = dfa.add_state(allows(Context::edge) ? Label::accept : Label::none);
        dfa.set_move(after(before), alphabet.marker(), marked);
        for (const Symbol symbol : alphabet.bytes()) {
            const Context next = context_of(static_cast<unsigned char>(alphabet.byte_of(symbol)));
            dfa.set_move(after(before), symbol, after(next));
            dfa.set_move(holds, symbol, holds);
            if (allows(next)) dfa.set_move(marked, symbol, holds);
        }
    }
    return minimize(dfa);
}

/// A Thompson NFA whose guards and looks have become moves that pass a condition.
struct ConditionalNfa {
    struct Moves {
        std::vector<std::pair<RangeSet, State>> reads;
        std::vector<State> empty;
        std::vector<std::pair<std::size_t, State>> conditional;
    };

    IdVector<State, Moves> moves;
    State start{};
    State final{};
    std::vector<const Dfa*> conditions;
};

/// The product of a `ConditionalNfa` with its conditions.
class ConditionProduct {
public:
    ConditionProduct(const ConditionalNfa& regex, const MarkedAlphabet& alphabet,
                     const Budget& budget)
        : regex_{regex}, alphabet_{alphabet}, effort_{budget, "resolving the look-around"} {}

    /// For the body of a look-around in that direction, or else for the whole text.
    Nfa build(std::optional<LookAround::Direction> direction) && {
        direction_ = direction;
        Configuration start{direction ? before : regex_.start};
        for (const Dfa* const condition : regex_.conditions) {
            start.unmarked.push_back(condition->starts().front());
        }
        nfa_.add_start({state_for(start)});
        for (std::size_t done = 0; done < nfa_.size(); ++done) expand(id_at<State>(done));
        return std::move(nfa_).build(direction ? alphabet_.whole()
                                               : Alphabet{Unit::byte, alphabet_.classes});
    }

private:
    // In place of a state of the regex: in the text before its match, and in that after it.
    static constexpr auto before = State{UINT32_MAX - 1};
    static constexpr auto after = State{UINT32_MAX - 2};

    struct Configuration {
        State state;
        std::vector<State> unmarked{};  // by condition
        std::set<std::pair<std::size_t, State>> obligations{};

        bool operator<(const Configuration& other) const {
            return std::tie(state, unmarked, obligations) <
                   std::tie(other.state, other.unmarked, other.obligations);
        }
    };

    void expand(State source) {
        const Configuration at = configurations_[source];
        if (at.state == before || at.state == after) {
            for (const Symbol symbol : alphabet_.bytes()) read(source, at, symbol, at.state);
            if (at.state == before) cross(source, at, LookAround::Direction::ahead, regex_.start);
            return;
        }
        if (at.state == regex_.final && direction_) {
            cross(source, at, LookAround::Direction::behind, after);
        }
        const ConditionalNfa::Moves& moves = regex_.moves[at.state];
        for (const State target : moves.empty) add_move(source, Symbol::epsilon, at, target);
        for (const auto& [condition, target] : moves.conditional) {
            Configuration next = at;
            if (oblige(next, condition, at.unmarked[condition], alphabet_.marker())) {
                add_move(source, Symbol::epsilon, next, target);
            }
        }
        for (const auto& [bytes, target] : moves.reads) {
            for (const Symbol symbol : alphabet_.bytes()) {
                if (bytes.contains(alphabet_.byte_of(symbol))) read(source, at, symbol, target);
            }
        }
    }

    /// Into the match or out of it. The marker stands there if the look-around has that direction.
    void cross(State source, const Configuration& at, LookAround::Direction marked, State target) {
        add_move(source, direction_ == marked ? alphabet_.marker() : Symbol::epsilon, at, target);
    }

    void read(State source, const Configuration& at, Symbol symbol, State target) {
        Configuration next{target, at.unmarked};
        for (std::size_t i = 0; i < next.unmarked.size(); ++i) {
            next.unmarked[i] = regex_.conditions[i]->next(at.unmarked[i], symbol);
        }
        for (const auto& [condition, state] : at.obligations) {
            if (!oblige(next, condition, state, symbol)) return;
        }
        add_move(source, symbol, next, target);
    }

    /// Adds the obligation to accept after `symbol`, unless every text meets it. False if none
    /// does.
    bool oblige(Configuration& to, std::size_t condition, State state, Symbol symbol) const {
        const Dfa& dfa = *regex_.conditions[condition];
        const State next = dfa.next(state, symbol);
        if (next == State::dead) return false;
        const auto on_bytes = dfa.row(next).first(alphabet_.classes.size());
        const bool is_met = dfa.label(next) != Label::none &&
                            std::ranges::count(on_bytes, next) == std::ssize(on_bytes);
        if (!is_met) to.obligations.insert({condition, next});
        return true;
    }

    void add_move(State source, Symbol symbol, Configuration next, State target) {
        next.state = target;
        if (target == after) next.unmarked.clear();  // no condition is passed any more
        nfa_.add_move(source, symbol, state_for(next));
    }

    State state_for(const Configuration& configuration) {
        const std::size_t size = 250 + 100 * configuration.obligations.size();
        effort_.spend(size);
        const State state = configurations_.intern(configuration);
        if (index(state) < nfa_.size()) return state;
        effort_.hold(nfa_.bytes() + (bytes_ += size));
        const auto is_met = [&](const auto& obligation) {
            return regex_.conditions[obligation.first]->label(obligation.second) != Label::none;
        };
        const bool accepts = configuration.state == (direction_ ? after : regex_.final) &&
                             std::ranges::all_of(configuration.obligations, is_met);
        return nfa_.add_state(accepts ? Label::accept : Label::none);
    }

    const ConditionalNfa& regex_;
    const MarkedAlphabet& alphabet_;
    Effort effort_;
    std::optional<LookAround::Direction> direction_;
    Interner<State, Configuration> configurations_;
    std::size_t bytes_ = 0;
    NfaBuilder nfa_;
};

class WholeText {
public:
    WholeText(const Syntax& syntax, const Budget& budget) : syntax_{syntax}, budget_{budget} {}

    Dfa dfa_of(NodeId regex) && {
        std::vector<RangeSet> sets(all_contexts.size());
        std::ranges::transform(all_contexts, sets.begin(), bytes_of);
        add_thompson_nfas(regex, sets);
        alphabet_.classes = disjoint_classes(sets);

        Dfa dfa = merge_symbols(minimal_dfa(regex, std::nullopt));
        for (const State state : dfa.states()) {
            if (dfa.label(state) != Label::none) dfa.set_label(state, Label{only(Context::edge)});
        }
        dfa.set_starts({dfa.starts().front(), State::dead, State::dead, State::dead});
        return dfa;
    }

private:
    /// For `regex` and the bodies of its look-arounds. Adds the sets of bytes that they read.
    void add_thompson_nfas(NodeId regex, std::vector<RangeSet>& sets) {
        if (nfas_.contains(regex)) return;
        GuardedNfaBuilder builder{syntax_, budget_, absent_dfas_};
        add_thompson_entry(builder, {{RuleId{}, {regex}}});
        const GuardedNfa& nfa = nfas_[regex] = std::move(builder.nfa());
        budget_ = budget_.less(4 * nfa.bytes());
        sets.insert(sets.end(), nfa.byte_sets.values().begin(), nfa.byte_sets.values().end());
        for (const GuardedNfa::Look& look : nfa.looks) {
            add_thompson_nfas(std::get<LookAround>(syntax_[look.look_around]).body, sets);
        }
    }

    Dfa minimal_dfa(NodeId regex, std::optional<LookAround::Direction> direction) {
        const ConditionalNfa nfa = with_conditions(nfas_.at(regex));
        const Nfa product = ConditionProduct{nfa, alphabet_, budget_}.build(direction);
        return minimize(determinize(product, budget_), Minimizer::hopcroft, budget_);
    }

    ConditionalNfa with_conditions(const GuardedNfa& guarded) {
        ConditionalNfa nfa;
        nfa.moves.resize(guarded.rules.size());
        nfa.start = guarded.entries.front().front();
        nfa.final =
            static_cast<State>(std::ranges::find(guarded.rules, RuleId{}) - guarded.rules.begin());
        const auto add_conditional = [&](State source, const Dfa& condition, State target) {
            const auto number = static_cast<std::size_t>(
                std::ranges::find(nfa.conditions, &condition) - nfa.conditions.begin());
            if (number == nfa.conditions.size()) nfa.conditions.push_back(&condition);
            nfa.moves[source].conditional.emplace_back(number, target);
        };
        for (const auto [source, bytes, target] : guarded.reads) {
            nfa.moves[source].reads.emplace_back(guarded.byte_sets[bytes], target);
        }
        for (const auto [source, target] : guarded.epsilon_moves) {
            nfa.moves[source].empty.push_back(target);
        }
        for (const auto& [source, assertion, target] : guarded.guards) {
            add_conditional(source, condition_of(assertion), target);
        }
        for (const auto [source, look, target] : guarded.looks) {
            add_conditional(source, condition_of(look), target);
        }
        return nfa;
    }

    const Dfa& condition_of(const Assertion& assertion) {
        const auto [place, is_new] = assertions_.try_emplace(assertion.allowed);
        if (is_new) place->second = assertion_dfa(assertion, alphabet_);
        return place->second;
    }

    const Dfa& condition_of(NodeId node) {
        if (const auto known = looks_.find(node); known != looks_.end()) return known->second;
        const auto& look = std::get<LookAround>(syntax_[node]);
        Dfa dfa = minimal_dfa(look.body, look.direction);
        if (look.polarity == LookAround::Polarity::negative) {
            dfa = minimize(complement_of_marked(dfa));
        }
        budget_ = budget_.less(dfa.bytes());
        return looks_[node] = std::move(dfa);
    }

    /// A second marker is never read. Without its moves, what no text can satisfy is a dead state.
    [[nodiscard]] Dfa complement_of_marked(const Dfa& dfa) const {
        const Dfa flipped = complement(dfa);
        Dfa result{dfa.alphabet()};
        const auto marked = [&](State state) {
            return id_at<State>(flipped.size() + index(state));
        };
        for (std::size_t i = 0; i < 2 * flipped.size(); ++i) result.add_state();
        for (const State state : flipped.states()) {
            result.set_label(marked(state), flipped.label(state));
            result.set_move(state, alphabet_.marker(),
                            marked(flipped.next(state, alphabet_.marker())));
            for (const Symbol symbol : alphabet_.bytes()) {
                result.set_move(state, symbol, flipped.next(state, symbol));
                result.set_move(marked(state), symbol, marked(flipped.next(state, symbol)));
            }
        }
        result.set_starts(flipped.starts());
        return result;
    }

    const Syntax& syntax_;
    Budget budget_;
    MarkedAlphabet alphabet_;
    AbsentDfas absent_dfas_;
    std::map<NodeId, GuardedNfa> nfas_;
    std::map<decltype(Assertion::allowed), Dfa> assertions_;
    std::map<NodeId, Dfa> looks_;
};

}  // namespace

FirstMatches whole_text_dfas(const RuleSet& rules, const Budget& budget) {
    FirstMatches automata;
    Budget rest = budget;
    for (const RuleId rule : rules.rules.ids()) {
        if (rules.rules[rule].match != Match::whole_text) continue;
        try {
            automata[rule] = {WholeText{rules.syntax, rest}.dfa_of(rules.rules[rule].pattern.head)};
            rest = rest.less(automata[rule].whole.bytes());
        } catch (const Error& error) {
            if (!needs_blame(error)) throw;
            throw blamed_on(rules, rule, error);
        }
    }
    return automata;
}

}  // namespace nerode
