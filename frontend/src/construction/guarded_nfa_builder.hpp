// What all constructions share: the states, and the moves for the leaves of a tree.
#pragma once

#include <span>
#include <vector>

#include "construction/absent.hpp"
#include "construction/guarded_nfa.hpp"

namespace nerode {

class GuardedNfaBuilder {
public:
    using States = std::span<const State>;

    GuardedNfaBuilder(const Syntax& syntax, const Budget& budget, AbsentDfas& absent_dfas)
        : syntax_{syntax}, budget_{budget}, absent_dfas_{absent_dfas} {}

    [[nodiscard]] const Syntax& syntax() const { return syntax_; }
    [[nodiscard]] GuardedNfa& nfa() { return nfa_; }
    [[nodiscard]] std::size_t size() const { return nfa_.rules.size(); }
    [[nodiscard]] Budget budget() const { return budget_.less(nfa_.bytes()); }

    State add_state();

    /// Leads from each source to each target by what `leaf` matches. A leaf is a set, an assertion,
    /// a `(?~...)` or a look-around.
    void add_leaf(States sources, NodeId leaf, States targets);
    /// The same for a set, whose longer characters get states of their own.
    void add_set(States sources, SetId set, States targets);
    /// The same for a copy of a DFA. It is entered by the context before it, and left before those
    /// in its labels.
    void add_copy(States sources, const Dfa& dfa, States targets);

    /// Makes each read since `first_read`, of those before `end_read`, lead `offset` states
    /// further.
    void shift_reads(std::size_t first_read, std::size_t end_read, std::size_t offset);

    /// Says whose states follow, so that a limit can be blamed on a rule.
    void begin(RuleId rule);
    /// The rule that has the most of the NFA, or the one whose `(?~...)` was being determinized.
    [[nodiscard]] RuleId rule_to_blame() const;

private:
    using Share = std::pair<std::size_t, RuleId>;  // how many bytes of the NFA a rule has made

    /// A `Utf8Graph` whose sets of bytes have their numbers.
    struct Branch {
        GuardedNfa::ByteSet bytes;
        std::size_t target;
    };
    using Graph = std::vector<std::vector<Branch>>;

    const Graph& graph_of(SetId id);
    void add_guards(States sources, const Assertion& assertion, States targets);
    void require_room_for(std::size_t moves) const;
    [[nodiscard]] Share largest_so_far() const;

    const Syntax& syntax_;
    Budget budget_;
    AbsentDfas& absent_dfas_;
    GuardedNfa nfa_;
    IdVector<SetId, Graph> graphs_ = IdVector<SetId, Graph>(syntax_.sets().size());

    Share current_{};  // the rule being built, and the bytes that the NFA had before it
    Share largest_{};
    bool is_in_absent_ = false;
};

}  // namespace nerode
