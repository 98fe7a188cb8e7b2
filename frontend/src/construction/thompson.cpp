// Thompson's construction (1968), in the form of Aho, Sethi and Ullman, "Compilers", section 3.3.
//
// Each node becomes a fragment with one way in and one way out, and operators join fragments with
// empty moves. No move leads back into a fragment's first state or on from its last, so in a
// sequence the two can be one. The NFA is linear in the size of the regex with its repeats written
// out.

#include "construction/absent.hpp"
#include "construction/first_match.hpp"
#include "construction/goals.hpp"
#include "construction/guarded_nfa.hpp"
#include "nerode/automata/utf8_graph.hpp"
#include "nerode/frontend/blame.hpp"
#include "nerode/frontend/construction.hpp"

namespace nerode {
namespace {

class Thompson {
public:
    Thompson(const Syntax& syntax, const Budget& budget, AbsentDfas& absent_dfas)
        : syntax_{syntax}, budget_{budget}, absent_dfas_{absent_dfas} {}

    void add_entry(const std::vector<Goal>& goals) {
        const State entry = add_state();
        nfa_.entries.push_back(entry);
        for (const Goal& goal : goals) {
            current_ = {nfa_.bytes(), goal.rule};
            const State last = build(goal, goals.size() == 1 ? entry : new_state_after(entry));
            nfa_.rules[last] = goal.rule;
            largest_ = largest_so_far();
            current_ = {nfa_.bytes(), goal.rule};
        }
    }

    /// Two rules: `any*` matches any text, and `any* body` one that ends in a match of the body.
    void add_search_for(const Absent& absent) {
        const State loop = add_state();
        nfa_.entries.push_back(loop);
        nfa_.rules[loop] = whole_text;
        nfa_.epsilon_moves.push_back({build(OneOf{absent.any}, loop), loop});
        const State found = build(absent.body, new_state_after(loop));
        nfa_.rules[found] = forbidden_text;
    }

    [[nodiscard]] Nfa finish(std::size_t starts_per_entry) const {
        return resolve_guards(nfa_, starts_per_entry, budget_);
    }

    /// Once a limit has stopped the construction: the rule whose fragments are largest, or the one
    /// whose `(?~...)` was being determinized.
    [[nodiscard]] RuleId rule_to_blame() const {
        return is_in_absent_ ? current_.second : largest_so_far().second;
    }

private:
    using ByteSet = GuardedNfa::ByteSet;
    using Share = std::pair<std::size_t, RuleId>;  // how many bytes of the NFA a rule has made

    /// A `Utf8Graph` whose sets of bytes have their numbers.
    struct Branch {
        ByteSet bytes;
        std::size_t target;
    };
    using Graph = std::vector<std::vector<Branch>>;

    [[nodiscard]] Share largest_so_far() const {
        return std::max(largest_, {nfa_.bytes() - current_.first, current_.second});
    }

    State build(const Goal& goal, State first) {
        if (goal.dfa != nullptr) return build_copy(*goal.dfa, first);
        const auto [head, tail] = goal.pattern;
        const State last =
            goal.head == Goal::Head::any ? build(head, first) : build_not_empty(head, first);
        return tail ? build(*tail, last) : last;
    }

    /// Builds the fragment for `node` from the state `first`, and returns its last state.
    State build(NodeId node, State first) {
        return std::visit([&](const auto& each) { return build(each, first); }, syntax_[node]);
    }

    State build(const OneOf& one, State first) {
        const Graph& graph = graph_of(one.set);
        const std::size_t root = graph.size() - 1;
        const auto state_of = [&, base = nfa_.rules.size()](std::size_t node) {
            return node == root ? first : id_at<State>(base + root - 1 - node);
        };
        for (std::size_t node = 0; node < root; ++node) add_state();
        for (std::size_t node = root; node > 0; --node) {
            for (const auto [bytes, target] : graph[node]) {
                nfa_.reads.push_back({state_of(node), bytes, state_of(target)});
            }
        }
        return state_of(0);
    }

    State build(const Group& group, State first) {
        return build(ungrouped(syntax_, group.body), first);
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

    State build(const Assertion& assertion, State first) {
        const State last = add_state();
        nfa_.guards.push_back({first, assertion, last});
        return last;
    }

    /// Two copies of the body, and only reading a byte leads from the first to the second.
    State build_not_empty(NodeId body, State first) {
        const std::size_t first_read = nfa_.reads.size();
        const State unread_end = build(body, new_state_after(first));
        const std::size_t last_read = nfa_.reads.size();
        const State last = build(body, add_state());
        for (std::size_t i = first_read; i < last_read; ++i) {
            State& target = nfa_.reads[i].target;
            target = id_at<State>(index(target) + index(last) - index(unread_end));
        }
        return last;
    }

    State build(const Absent& absent, State first) {
        is_in_absent_ = true;
        const Dfa& dfa = absent_dfa(syntax_, absent, budget_.less(nfa_.bytes()), absent_dfas_);
        is_in_absent_ = false;
        return build_copy(dfa, first);
    }

    /// A copy of a DFA, entered by the context before it, and left before those in its labels.
    State build_copy(const Dfa& dfa, State first) {
        const auto copy_of = [base = nfa_.rules.size()](State state) {
            return id_at<State>(base + index(state));
        };
        for (std::size_t i = 0; i < dfa.size(); ++i) add_state();
        const State last = add_state();
        for (std::size_t before = 0; before < dfa.starts().size(); ++before) {
            if (dfa.starts()[before] == State::dead) continue;
            Assertion entry{};
            for (std::size_t i = before; i < entry.allowed.size(); i += dfa.starts().size()) {
                entry.allowed[i] = any_context;
            }
            add_guard(first, entry, copy_of(dfa.starts()[before]));
        }
        for (const State state : dfa.states()) {
            Assertion exit{};
            exit.allowed.fill(static_cast<Contexts>(dfa.label(state)));
            if (dfa.label(state) != Label::none) add_guard(copy_of(state), exit, last);
            for (const Symbol symbol : dfa.symbols()) {
                const State target = dfa.next(state, symbol);
                if (target == State::dead) continue;
                const ByteSet bytes = nfa_.byte_sets.intern(dfa.alphabet().members(symbol));
                nfa_.reads.push_back({copy_of(state), bytes, copy_of(target)});
            }
        }
        return last;
    }

    const Graph& graph_of(SetId id) {
        Graph& graph = graphs_[id];
        if (!graph.empty()) return graph;
        const auto& [unit, members] = syntax_.sets()[id];
        for (const auto& node : utf8_graph(members, unit).nodes) {
            auto& branches = graph.emplace_back();
            for (const auto& [bytes, target] : node) {
                branches.push_back({nfa_.byte_sets.intern(bytes), target});
            }
        }
        return graph;
    }

    State add_state() {
        budget_.require(nfa_.bytes(), "Thompson's construction");
        return nfa_.rules.add(RuleId::none);
    }

    State new_state_after(State source) { return join({source}); }

    State join(const std::vector<State>& sources) {
        const State target = add_state();
        for (const State source : sources) nfa_.epsilon_moves.push_back({source, target});
        return target;
    }

    void add_guard(State source, const Assertion& assertion, State target) {
        if (assertion.allowed == std::array{any_context, any_context, any_context, any_context}) {
            nfa_.epsilon_moves.push_back({source, target});
        } else {
            nfa_.guards.push_back({source, assertion, target});
        }
    }

    const Syntax& syntax_;
    Budget budget_;
    AbsentDfas& absent_dfas_;
    GuardedNfa nfa_;
    IdVector<SetId, Graph> graphs_ = IdVector<SetId, Graph>(syntax_.sets().size());

    Share current_{};  // the rule being built, and the bytes that the NFA had before it
    Share largest_{};
    bool is_in_absent_ = false;
};

}  // namespace

const Dfa& absent_dfa(const Syntax& syntax, const Absent& absent, const Budget& budget,
                      AbsentDfas& known) {
    if (const auto found = known.find(&absent); found != known.end()) return found->second;
    Thompson construction{syntax, budget, known};
    construction.add_search_for(absent);
    const bool has_assertion = syntax.measures(absent.body).has_assertion;
    const Nfa search = construction.finish(has_assertion ? all_contexts.size() : 1);
    return known[&absent] = stop_at_matches(search, budget);
}

Nfa thompson(const RuleSet& rules, const Budget& budget) {
    const FirstMatches automata = first_matches(rules, budget);
    AbsentDfas absent_dfas;
    Thompson construction{rules.syntax, budget, absent_dfas};
    try {
        for (const std::vector<Goal>& goals : goals_of(rules, automata))
            construction.add_entry(goals);
        return construction.finish(rules.lexicon.starts_per_entry);
    } catch (const Error& error) {
        if (!needs_blame(error)) throw;
        throw blamed_on(rules, construction.rule_to_blame(), error);
    }
}

}  // namespace nerode
