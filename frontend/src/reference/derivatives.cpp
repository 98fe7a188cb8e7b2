// The second construction: partial derivatives (Antimirov, 1996), one step at a time.
//
// A state is a term, "what is left of this node, and then that term". Taking a derivative unfolds
// the head of a term until a set comes first. Each unfolding is an empty move of its own, so that
// terms share the work and the NFA stays linear in the size of the regex. Repeats count and are not
// copied, assertions are evaluated on the spot, and `(?~r)` carries the derivatives of `r` along.

#include "reference/derivatives.hpp"

#include <algorithm>
#include <set>

#include "nerode/automata/hash_interner.hpp"
#include "nerode/frontend/thompson.hpp"
#include "reference/residuals.hpp"

namespace nerode {
namespace {

enum class TermId : std::uint32_t { end = UINT32_MAX };
enum class WatchId : std::uint32_t {};

/// `node` after some `progress`, then `rest`. The last term of all has no `rest`, and its
/// `progress` is the rule that has matched.
struct Term {
    NodeId node;
    std::uint32_t progress;
    TermId rest;
    auto operator<=>(const Term&) const = default;
};

/// A term at a position in the text.
struct Cursor {
    Term term;
    Context before;
    Contexts following = any_context;  // what the assertions passed here allow next
    std::uint16_t owes_byte = 0;       // inside a `NonEmpty` that has read nothing
    auto operator<=>(const Cursor&) const = default;
};

/// The progress of a `(?~r)`: every attempt at `r` that is under way, and the character being read.
struct Watch {
    std::set<Cursor> attempts;
    Residual character = Residual::complete;
    bool operator<(const Watch& other) const {
        return character != other.character ? character < other.character
                                            : attempts < other.attempts;
    }
};

struct Successor {
    Symbol symbol;
    Cursor cursor;
};
using Successors = std::vector<Successor>;

class Derivatives {
public:
    Derivatives(const Syntax& syntax, Effort& effort)
        : syntax_{syntax}, effort_{effort}, residuals_{syntax} {
        watches_.intern({});
    }

    [[nodiscard]] const Alphabet& alphabet() const { return residuals_.alphabet(); }
    [[nodiscard]] std::size_t bytes() const {
        return terms_.bytes() + 16 * terms_.size() + shapes_.bytes() + chains_.bytes() +
               watch_bytes_;
    }

    Term start(const Goal& goal) {
        const Term last{NodeId{}, static_cast<std::uint32_t>(goal.rule), TermId::end};
        return {goal.regex, 0, terms_.intern(last)};
    }

    /// Cursors are of one family if they differ only in how far their innermost long repeat has
    /// counted past its least. See "Dominance", in nfa.hpp.
    Subsumption subsumption_of(Cursor cursor) {
        while (subsumptions_.size() < terms_.size()) {
            subsumptions_.add(subsumption_of(terms_[id_at<TermId>(subsumptions_.size())]));
        }
        const auto [shape, rank] = subsumption_of(cursor.term);
        if (shape == Chain::none) return {};
        cursor.term = {NodeId{}, static_cast<std::uint32_t>(shape), TermId::end};
        return {chains_.intern(cursor), rank};
    }

    void unfold(const Cursor& at, Successors& out) {
        if (at.term.rest == TermId::end) return;
        std::visit([&](const auto& node) { unfold(node, at, out); }, syntax_[at.term.node]);
    }

private:
    /// Here the family is a shape: the term without that count.
    Subsumption subsumption_of(const Term& term) {
        if (term.rest == TermId::end) return {};
        const auto* const repeat = std::get_if<Repeat>(&syntax_[term.node]);
        if (repeat != nullptr && repeat->max != Repeat::unbounded && term.progress >= repeat->min &&
            repeat->max - repeat->min >= Subsumption::fewest_copies) {
            return {shapes_.intern({term.node, Repeat::unbounded, term.rest}), term.progress};
        }
        const auto [outer, rank] = subsumptions_[term.rest];
        if (outer == Chain::none) return {};
        return {shapes_.intern({term.node, term.progress, id_at<TermId>(index(outer))}), rank};
    }

    static void skip(Cursor at, Term term, Successors& out) {
        at.term = term;
        if (at.following != 0) out.push_back({Symbol::epsilon, at});
    }

    /// Goes on with what comes after the node.
    void leave(const Cursor& at, Successors& out) const { skip(at, terms_[at.term.rest], out); }

    /// Goes into `child`, and comes back with the given progress.
    void descend(const Cursor& at, NodeId child, std::uint32_t progress, Successors& out) {
        skip(at, {child, 0, terms_.intern({at.term.node, progress, at.term.rest})}, out);
    }

    void unfold(const OneOf& one, const Cursor& at, Successors& out) const {
        const auto [node, progress, rest] = at.term;
        const Residual left = progress == 0 ? residuals_.whole(one.set) : Residual{progress};
        for (const Residuals::Step& step : residuals_.steps(left)) {
            if ((at.following & only(step.context)) == 0) continue;
            const Term partway{node, static_cast<std::uint32_t>(step.rest), rest};
            out.push_back(
                {step.symbol,
                 {step.rest == Residual::complete ? terms_[rest] : partway, step.context}});
        }
    }

    void unfold(const Sequence& sequence, Cursor at, Successors& out) {
        const std::uint32_t done = at.term.progress;
        if (done == sequence.parts.size()) return leave(at, out);
        descend(at, sequence.parts[done], done + 1, out);
    }

    static void unfold(const Choice& choice, const Cursor& at, Successors& out) {
        for (const NodeId branch : choice.branches) skip(at, {branch, 0, at.term.rest}, out);
    }

    void unfold(const Repeat& repeat, const Cursor& at, Successors& out) {
        const std::uint32_t done = at.term.progress;
        if (done >= repeat.min) leave(at, out);
        if (done == repeat.max) return;
        const bool stops_counting = repeat.max == Repeat::unbounded && done + 1 >= repeat.min;
        descend(at, repeat.body, stops_counting ? repeat.min : done + 1, out);
    }

    void unfold(const Assertion& assertion, Cursor at, Successors& out) const {
        at.following &= assertion.allowed[index(at.before)];
        leave(at, out);
    }

    void unfold(const NonEmpty& non_empty, Cursor at, Successors& out) {
        if (at.term.progress == 0) {
            at.owes_byte = 1;
            descend(at, non_empty.body, 1, out);
        } else if (at.owes_byte == 0) {
            leave(at, out);
        }
    }

    void unfold(const Absent& absent, Cursor at, Successors& out) {
        Watch watch = watches_[WatchId{at.term.progress}];
        const bool is_between_characters = watch.character == Residual::complete;
        if (is_between_characters) {
            watch.attempts.insert({start({absent.body, RuleId{}}), at.before});
            watch.character = residuals_.whole(absent.any);
        }
        IdVector<Symbol, std::set<Cursor>> advanced(alphabet().size());
        at.following &= static_cast<Contexts>(~advance(std::move(watch.attempts), advanced));

        if (is_between_characters) leave(at, out);
        for (const Residuals::Step& step : residuals_.steps(watch.character)) {
            if ((at.following & only(step.context)) == 0) continue;
            const std::size_t known = watches_.size();
            const WatchId next = watches_.intern({advanced[step.symbol], step.rest});
            if (index(next) == known) watch_bytes_ += 250 + 128 * advanced[step.symbol].size();
            const Term term{at.term.node, static_cast<std::uint32_t>(next), at.term.rest};
            out.push_back({step.symbol, {term, step.context}});
        }
    }

    /// Takes the derivatives of `attempts`. Returns the contexts before which one has matched.
    Contexts advance(std::set<Cursor> attempts, IdVector<Symbol, std::set<Cursor>>& advanced) {
        Contexts matched = 0;
        std::vector<Cursor> pending{attempts.begin(), attempts.end()};
        while (!pending.empty()) {
            const Cursor attempt = pending.back();
            pending.pop_back();
            if (attempt.term.rest == TermId::end) matched |= attempt.following;
            Successors successors;
            unfold(attempt, successors);
            effort_.spend(100 + 100 * successors.size());
            for (const auto& [symbol, cursor] : successors) {
                if (symbol != Symbol::epsilon) {
                    advanced[symbol].insert(cursor);
                } else if (attempts.insert(cursor).second) {
                    pending.push_back(cursor);
                }
            }
        }
        return matched;
    }

    const Syntax& syntax_;
    Effort& effort_;
    Residuals residuals_;
    HashInterner<TermId, Term> terms_;
    IdVector<TermId, Subsumption> subsumptions_;
    HashInterner<Chain, Term> shapes_;
    HashInterner<Chain, Cursor> chains_;
    Interner<WatchId, Watch> watches_;
    std::size_t watch_bytes_ = 0;
};

IdVector<State, Subsumption> subsumptions_of(const HashInterner<State, Cursor>& cursors,
                                             Derivatives& derivatives) {
    IdVector<State, Subsumption> subsumptions;
    for (const State state : Ids<State>{cursors.size()}) {
        subsumptions.add(derivatives.subsumption_of(cursors[state]));
    }
    if (std::ranges::count(subsumptions, Subsumption{}) == std::ssize(subsumptions)) return {};
    return subsumptions;
}

}  // namespace

Nfa derivative_nfa(const RuleSet& rules, const Budget& budget) {
    Effort effort{budget, "checking Thompson's construction"};
    Derivatives derivatives{rules.syntax, effort};
    HashInterner<State, Cursor> cursors;
    NfaBuilder nfa;
    const std::size_t starts_per_entry = rules.lexicon.starts_per_entry;
    const auto state_for = [&](Cursor cursor) {
        if (starts_per_entry == 1) cursor.before = Context::other;  // nothing looks at it
        const State state = cursors.intern(cursor);
        if (index(state) < nfa.size()) return state;
        const bool has_matched = cursor.term.rest == TermId::end;
        return nfa.add_state(
            has_matched ? label_of({RuleId{cursor.term.progress}, cursor.following}) : Label::none);
    };

    for (const std::vector<Goal>& goals : rules.entries) {
        for (std::size_t before = 0; before < starts_per_entry; ++before) {
            StateSet start;
            for (const Goal& goal : goals) {
                start.push_back(state_for({derivatives.start(goal), all_contexts[before]}));
            }
            nfa.add_start(std::move(start));
        }
    }
    Successors successors;
    for (std::size_t done = 0; done < nfa.size(); ++done) {
        const auto source = id_at<State>(done);
        successors.clear();
        derivatives.unfold(cursors[source], successors);
        for (const auto& [symbol, cursor] : successors) {
            nfa.add_move(source, symbol, state_for(cursor));
        }
        effort.hold(nfa.bytes() + cursors.bytes() + derivatives.bytes());
        effort.spend(60 * successors.size());
    }
    Nfa result = std::move(nfa).build(derivatives.alphabet());
    result.set_subsumptions(subsumptions_of(cursors, derivatives));
    return result;
}

}  // namespace nerode
