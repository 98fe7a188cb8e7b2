// Thompson's construction (1968), in the form of Aho, Sethi and Ullman, "Compilers", section 3.3.
//
// Each node becomes a fragment with one way in and one way out, and operators join fragments with
// empty moves. No move leads back into a fragment's first state or on from its last, so in a
// sequence the two can be one. The NFA is linear in the size of the regex with its repeats written
// out.

#include "construction/thompson.hpp"

#include "overloaded.hpp"

namespace nerode {
namespace {

class Thompson {
public:
    explicit Thompson(GuardedNfaBuilder& builder) : builder_{builder} {}

    void add_entry(const std::vector<Goal>& goals) {
        const State entry = builder_.add_state();
        nfa_.entries.push_back({entry});
        for (const Goal& goal : goals) {
            builder_.begin(goal.rule);
            const State last = build(goal, goals.size() == 1 ? entry : new_state_after(entry));
            nfa_.rules[last] = goal.rule;
        }
    }

    /// Two rules: `any*` matches any text, and `any* body` one that ends in a match of the body.
    void add_search_for(const Absent& absent) {
        const State loop = builder_.add_state();
        nfa_.entries.push_back({loop});
        nfa_.rules[loop] = whole_text;
        builder_.add_set({&loop, 1}, absent.any, {&loop, 1});
        const State found = build(absent.body, new_state_after(loop));
        nfa_.rules[found] = forbidden_text;
    }

private:
    State build(const Goal& goal, State first) {
        if (goal.dfa != nullptr) {
            const State last = builder_.add_state();
            builder_.add_copy({&first, 1}, *goal.dfa, {&last, 1});
            return last;
        }
        const auto [head, tail] = goal.pattern;
        const State last =
            goal.head == Goal::Head::any ? build(head, first) : build_not_empty(head, first);
        return tail ? build(*tail, last) : last;
    }

    /// Builds the fragment for `node` from the state `first`, and returns its last state.
    State build(NodeId node, State first) {
        node = ungrouped(builder_.syntax(), node);
        const auto build_leaf = [&](const auto& /*leaf*/) {
            const State last = builder_.add_state();
            builder_.add_leaf({&first, 1}, node, {&last, 1});
            return last;
        };
        return std::visit(
            Overloaded{[&](const Sequence& each) { return build(each, first); },
                       [&](const Choice& each) { return build(each, first); },
                       [&](const Repeat& each) { return build(each, first); }, build_leaf},
            builder_.syntax()[node]);
    }

    State build(const Sequence& sequence, State first) {
        for (const NodeId part : sequence.parts) first = build(part, first);
        return first;
    }

    State build(const Choice& choice, State first) {
        std::vector<State> ends;
        ends.reserve(choice.branches.size());
        for (const NodeId branch : choice.branches) {
            ends.push_back(build(branch, new_state_after(first)));
        }
        return join(ends);
    }

    State build(const Repeat& repeat, State first) {
        const bool loops = repeat.max == Repeat::unbounded;
        const std::uint32_t plain_copies = loops && repeat.min > 0 ? repeat.min - 1 : repeat.min;
        for (std::uint32_t i = 0; i < plain_copies; ++i) first = build(repeat.body, first);
        if (repeat.min == repeat.max) return first;
        if (loops) {
            const State again = new_state_after(first);
            const State last = build(repeat.body, again);
            nfa_.epsilon_moves.push_back({last, again});
            return repeat.min == 0 ? join({first, last}) : join({last});
        }
        // Each optional copy can leave at once, which keeps closures small: x(x(x)?)? and not xx?x?
        std::vector<State> ends{first};
        const std::size_t base = nfa_.rules.size();
        for (std::uint32_t i = repeat.min; i < repeat.max; ++i) {
            ends.push_back(build(repeat.body, ends.back()));
        }
        rank_copies(base, repeat.max - repeat.min);
        return join(ends);
    }

    /// The states from `base` on are `copies` copies of one fragment. The copies of each state form
    /// a chain, unless an inner repeat has put the state in one. See "Subsumption", in nfa.hpp.
    void rank_copies(std::size_t base, std::uint32_t copies) {
        if (copies < Subsumption::fewest_copies) return;
        const std::size_t count = nfa_.rules.size() - base;
        const std::size_t stride = count / copies;
        nfa_.subsumptions.resize(nfa_.rules.size());
        for (std::size_t i = 0; i < count; ++i) {
            Subsumption& subsumption = nfa_.subsumptions[id_at<State>(base + i)];
            if (subsumption.chain != Chain::none) continue;
            subsumption = {id_at<Chain>(base + i % stride), static_cast<std::uint32_t>(i / stride)};
        }
    }

    /// Two copies of the body, and only reading a byte leads from the first to the second.
    State build_not_empty(NodeId body, State first) {
        const std::size_t first_read = nfa_.reads.size();
        const State unread_end = build(body, new_state_after(first));
        const std::size_t end_read = nfa_.reads.size();
        const State last = build(body, builder_.add_state());
        builder_.shift_reads(first_read, end_read, index(last) - index(unread_end));
        return last;
    }

    State new_state_after(State source) { return join({source}); }

    State join(const std::vector<State>& sources) {
        const State target = builder_.add_state();
        for (const State source : sources) nfa_.epsilon_moves.push_back({source, target});
        return target;
    }

    GuardedNfaBuilder& builder_;
    GuardedNfa& nfa_ = builder_.nfa();
};

}  // namespace

void add_thompson_entry(GuardedNfaBuilder& nfa, const std::vector<Goal>& goals) {
    Thompson{nfa}.add_entry(goals);
}

const Dfa& absent_dfa(const Syntax& syntax, const Absent& absent, const Budget& budget,
                      AbsentDfas& known) {
    if (const auto found = known.find(&absent); found != known.end()) return found->second;
    GuardedNfaBuilder builder{syntax, budget, known};
    Thompson{builder}.add_search_for(absent);
    const bool has_assertion = syntax.measures(absent.body).has_assertion;
    const Nfa search =
        resolve_guards(builder.nfa(), has_assertion ? all_contexts.size() : 1, budget);
    return known[&absent] = stop_at_matches(search, budget);
}

}  // namespace nerode
