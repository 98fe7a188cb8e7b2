// The match that Perl would choose, as a DFA.
//
// This is the subset construction over lists of threads, in which a match drops the threads below
// it. Whatever accepts later is preferred, so the last match is Perl's: `a.*?b` becomes
// `a[^b\n]*b`. Like any subset construction, it can take exponential time.
//
// Trailing context
//
// The scanner splits a match at the last place where head and tail both accept. Perl may choose an
// earlier one: `.*?(?= *;)` takes "a" from "a ;". So the head accepts only the texts after which
// Perl splits for some sequel, and "a " is not among them. To find those, each list has a twin that
// marks the threads that enter the tail right there. The split is Perl's if a marked thread wins.
// A rule for which the scanner could still find a later split is refused.

#include "construction/first_match.hpp"

#include <set>
#include <tuple>

#include "construction/ordered_thompson.hpp"
#include "nerode/automata/interner.hpp"
#include "nerode/automata/minimize.hpp"
#include "nerode/automata/trim.hpp"
#include "nerode/frontend/blame.hpp"
#include "nerode/lexicon/ordered_subsets.hpp"

namespace nerode {
namespace {

struct ThreadList {
    std::vector<State> threads;
    Context before;
    std::vector<bool> marks{};  // by thread, or empty if none is marked
    bool is_twin = false;

    bool operator<(const ThreadList& other) const {
        return std::tie(threads, before, is_twin, marks) <
               std::tie(other.threads, other.before, other.is_twin, other.marks);
    }
    /// The only tag is the one before the tail.
    [[nodiscard]] bool is_marked(const OrderedSubsets::Path& path) const {
        if (is_twin) return path.tags != OrderedSubsets::Tags::none;
        return !marks.empty() && marks[path.thread];
    }
};

class FirstMatch {
public:
    FirstMatch(const OrderedNfa& nfa, const Budget& budget)
        : nfa_{nfa}, budget_{budget}, effort_{budget, "the subset construction"} {}

    Dfa whole() {
        starts_ = starts_at(nfa_.start);
        explore();
        return minimal(starts_, unmarked_wins_);
    }

    FirstMatchDfas with_tail(State tail, const Origin& origin) {
        FirstMatchDfas dfas{whole()};
        for (const State state : dfa_.states()) {
            ThreadList twin = lists_[state];
            twin.is_twin = true;
            twins_.add(lists_.intern(twin));
        }
        tail_starts_ = starts_at(tail);
        explore();
        find_marked_futures();

        std::vector<State> twin_starts = starts_;
        for (State& start : twin_starts) start = twins_[start];
        if (has_later_split()) throw unclear_split(origin);
        if (can_withdraw_token(twin_starts)) throw late_empty_head(origin);

        IdVector<State, Contexts> head_ends(dfa_.size());
        for (const State state : twins_.ids()) head_ends[state] = splits_before(state);
        dfas.not_empty = minimal(twin_starts, unmarked_wins_);
        dfas.head = minimal(starts_, head_ends);
        dfas.tail = minimal(tail_starts_, unmarked_wins_);
        return dfas;
    }

private:
    static Error unclear_split(const Origin& origin) {
        return origin.source->error(
            origin.part,
            "the first match of this rule can be split into token and trailing context in more "
            "than one way",
            "give the trailing context a fixed length, or start it with something that the token "
            "cannot take");
    }

    static Error late_empty_head(const Origin& origin) {
        return origin.source->error(
            origin.part,
            "this rule prefers an empty token, whose trailing context can reach past a match that "
            "is not empty",
            "let the token take at least one character, as with +? for *?");
    }

    std::vector<State> starts_at(State first) {
        std::vector<State> starts;
        for (const Context before : all_contexts) {
            if (subsets_.distinguished(before) != before) continue;
            starts.push_back(lists_.intern({{first}, before}));
        }
        return starts;
    }

    /// Gives every list that has none its row of the DFA.
    void explore() {
        while (dfa_.size() < lists_.size()) {
            const State state = dfa_.add_state();
            const ThreadList list = lists_[state];
            const auto& [paths, winners, cost] = subsets_.step(list.threads, list.before);
            unmarked_wins_.add(0);
            marked_wins_.add(0);
            for (const Context after : all_contexts) {
                const auto& winner = winners[index(after)];
                if (!winner) continue;
                (list.is_marked(*winner) ? marked_wins_ : unmarked_wins_)[state] |= only(after);
            }
            for (const Symbol symbol : dfa_.symbols()) {
                if (paths[symbol].empty()) continue;
                dfa_.set_move(state, symbol, state_after(list, symbol, paths[symbol]));
            }
            effort_.spend(10 * cost);
            effort_.hold(list_bytes_ + 2 * dfa_.bytes());
        }
    }

    State state_after(const ThreadList& list, Symbol symbol,
                      const std::vector<OrderedSubsets::Path>& paths) {
        ThreadList next{{}, subsets_.context_of(symbol)};
        next.threads.reserve(paths.size());
        for (const OrderedSubsets::Path& path : paths) {
            if (list.is_marked(path)) {
                next.marks.resize(paths.size());
                next.marks[next.threads.size()] = true;
            }
            next.threads.push_back(path.target);
        }
        const std::size_t known = lists_.size();
        const State state = lists_.intern(next);
        if (index(state) == known) list_bytes_ += 350 + 2 * paths.size() * sizeof(State);
        effort_.spend(300);
        return state;
    }

    void label(const std::vector<State>& starts, const IdVector<State, Contexts>& following) {
        dfa_.set_starts(starts);
        for (const State state : dfa_.states()) dfa_.set_label(state, Label{following[state]});
    }

    Dfa minimal(const std::vector<State>& starts, const IdVector<State, Contexts>& following) {
        label(starts, following);
        return merge_symbols(minimize(dfa_, Minimizer::hopcroft, budget_.less(list_bytes_)));
    }

    void find_marked_futures() {
        label({twins_.begin(), twins_.end()}, marked_wins_);
        marked_can_win_ = coreachable(dfa_);
    }

    [[nodiscard]] Contexts contexts_of(Symbol symbol) const {
        return nfa_.has_assertion ? only(subsets_.context_of(symbol)) : any_context;
    }

    /// The contexts of the bytes after which a marked thread can still win.
    [[nodiscard]] Contexts marked_sequels(State state) const {
        Contexts contexts = 0;
        for (const Symbol symbol : dfa_.symbols()) {
            const State next = dfa_.next(state, symbol);
            if (next != State::dead && marked_can_win_[next]) contexts |= contexts_of(symbol);
        }
        return contexts;
    }

    /// The contexts before which Perl can end the head in `state`, which has no marks.
    [[nodiscard]] Contexts splits_before(State state) const {
        return marked_wins_[twins_[state]] | marked_sequels(twins_[state]);
    }

    /// Whether a marked thread can win where a tail that began after the mark accepts too.
    bool has_later_split() {
        std::vector<std::tuple<State, State, Contexts>> pending;
        for (const State state : dfa_.states()) {
            const ThreadList& list = lists_[state];
            if (list.marks.empty() || !marked_can_win_[state]) continue;
            pending.emplace_back(state, tail_starts_[index(list.before) % tail_starts_.size()],
                                 splits_before(lists_.find({list.threads, list.before}).value()));
        }
        std::set<std::pair<State, State>> seen;
        while (!pending.empty()) {
            const auto [whole, tail, allowed] = pending.back();
            pending.pop_back();
            if ((marked_wins_[whole] & unmarked_wins_[tail] & allowed) != 0) return true;
            for (const Symbol symbol : dfa_.symbols()) {
                const std::pair next{dfa_.next(whole, symbol), dfa_.next(tail, symbol)};
                if (next.first == State::dead || next.second == State::dead) continue;
                if ((contexts_of(symbol) & allowed) == 0 || !seen.insert(next).second) continue;
                pending.emplace_back(next.first, next.second, any_context);
            }
            effort_.spend(50 * dfa_.alphabet().size());
            effort_.hold(list_bytes_ + dfa_.bytes() + 64 * seen.size());
        }
        return false;
    }

    /// Whether a match with an empty head can win after another has, which no DFA can take back.
    bool can_withdraw_token(const std::vector<State>& twin_starts) {
        dfa_.set_starts(twin_starts);
        const StateMask is_reached = reachable(dfa_);
        return std::ranges::any_of(dfa_.states(), [&](State state) {
            return is_reached[state] && (unmarked_wins_[state] & marked_sequels(state)) != 0;
        });
    }

    const OrderedNfa& nfa_;
    Budget budget_;
    Effort effort_;
    OrderedSubsets subsets_{nfa_, OrderedSubsets::AfterMatch::drop};
    Interner<State, ThreadList> lists_;
    std::size_t list_bytes_ = 0;
    Dfa dfa_{subsets_.alphabet()};
    // The contexts before which such a thread wins.
    IdVector<State, Contexts> unmarked_wins_;
    IdVector<State, Contexts> marked_wins_;

    std::vector<State> starts_;
    std::vector<State> tail_starts_;
    IdVector<State, State> twins_;  // of the lists that `starts_` lead to
    StateMask marked_can_win_;
};

FirstMatchDfas first_match_dfas(const Syntax& syntax, const Rule& rule, const Budget& budget) {
    const auto [head, tail] = rule.pattern;
    const PartList no_parts;
    OrderedThompson construction{syntax, no_parts, budget};
    const State tail_start =
        tail ? construction.build(*tail, OrderedNfa::accept) : OrderedNfa::accept;
    const State start =
        construction.build(head, tail ? construction.tag(0, tail_start) : tail_start);
    const OrderedNfa nfa = std::move(construction).finish(start);

    FirstMatch first_match{nfa, budget.less(nfa.bytes())};
    return tail ? first_match.with_tail(tail_start, rule.origin)
                : FirstMatchDfas{first_match.whole()};
}

}  // namespace

FirstMatches first_matches(const RuleSet& rules, const Budget& budget) {
    FirstMatches automata;
    Budget rest = budget;
    for (const RuleId rule : rules.rules.ids()) {
        if (rules.rules[rule].match != Match::first) continue;
        try {
            const auto& [whole, not_empty, head, tail] = automata[rule] =
                first_match_dfas(rules.syntax, rules.rules[rule], rest);
            rest = rest.less(whole.bytes() + not_empty.bytes() + head.bytes() + tail.bytes());
        } catch (const Error& error) {
            if (!needs_blame(error)) throw;
            throw blamed_on(rules, rule, error);
        }
    }
    return automata;
}

}  // namespace nerode
