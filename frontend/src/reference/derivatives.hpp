// Partial derivatives (Antimirov, 1996), one step at a time.
//
// A term says "what is left of this node, and then that term". Taking a derivative unfolds the head
// of a term until a set comes first. Each unfolding is an ε-move of its own, so that terms share
// the work, and their number is linear in the size of the regex. Repeats count and are not copied,
// assertions are evaluated on the spot, and `(?~r)` carries the derivatives of `r` along.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/hash_interner.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/frontend/syntax.hpp"
#include "reference/choices.hpp"
#include "reference/residuals.hpp"

namespace nerode::reference {

enum class TermId : std::uint32_t { end = UINT32_MAX };

/// `node` after some `progress`, then `rest`. Each kind of node has its own measure of progress,
/// which starts at 0. The last term of all has no `rest`, and its `progress` is the rule.
struct Term {
    /// In place of a node: the end of a head, which only a cursor that owes no byte may pass.
    static constexpr NodeId end_of_head{UINT32_MAX};

    NodeId node;
    std::uint32_t progress;
    TermId rest;

    [[nodiscard]] bool is_last() const { return rest == TermId::end; }
    auto operator<=>(const Term&) const = default;
};

/// A term at a position in the text.
struct Cursor {
    Term term;
    Context before;
    Contexts following = any_context;  ///< What the assertions passed here allow next.
    std::uint16_t owes_byte = 0;       ///< 1 in a head that must not be empty, and is so far.
    auto operator<=>(const Cursor&) const = default;
};

struct Successor {
    Symbol symbol;
    Cursor cursor;
};
using Successors = std::vector<Successor>;

class Derivatives {
public:
    Derivatives(const Syntax& syntax, Effort& effort);

    [[nodiscard]] const Alphabet& alphabet() const { return residuals_.alphabet(); }
    [[nodiscard]] std::size_t bytes() const;

    /// The term that says that `rule` has matched.
    [[nodiscard]] static Term matched(RuleId rule);
    /// `node`, and then `rest`.
    Term prefixed(NodeId node, const Term& rest);

    TermId id_of(const Term& term) { return terms_.intern(term); }
    [[nodiscard]] Term operator[](TermId id) const { return terms_[id]; }

    /// Appends the moves of a cursor.
    void unfold(const Cursor& at, Successors& out);

    /// Cursors form a chain if they differ only in how far their innermost long repeat has counted
    /// past its least count. See "Subsumption", in nfa.hpp.
    Subsumption subsumption_of(Cursor cursor);

private:
    enum class SearchId : std::uint32_t {};

    /// The progress of a `(?~r)`: every attempt at `r` that is under way, and the character being
    /// read.
    struct Search {
        std::set<Cursor> attempts;
        Residual character = Residual::complete;
        bool operator<(const Search& other) const {
            return character != other.character ? character < other.character
                                                : attempts < other.attempts;
        }
    };

    void count_nested_repeats_as_one();
    [[nodiscard]] const Repeat* repeat_at(NodeId node) const;
    Subsumption subsumption_of(const Term& term);

    void leave(const Cursor& at, Successors& out) const;
    void descend(const Cursor& at, NodeId child, std::uint32_t progress, Successors& out);

    void unfold(const OneOf& one, const Cursor& at, Successors& out) const;
    void unfold(const Sequence& sequence, const Cursor& at, Successors& out);
    void unfold(const Choice& choice, const Cursor& at, Successors& out);
    void unfold(const Repeat& written, const Cursor& at, Successors& out);
    void unfold(const Assertion& assertion, Cursor at, Successors& out) const;
    void unfold(const Absent& absent, Cursor at, Successors& out);
    void unfold(const Group& group, const Cursor& at, Successors& out) const;
    /// Goes on regardless. The caller must see to it that the look-around holds.
    void unfold(const LookAround& /*look*/, const Cursor& at, Successors& out) const {
        leave(at, out);
    }
    Contexts advance(std::set<Cursor> attempts, IdVector<Symbol, std::set<Cursor>>& advanced);

    const Syntax& syntax_;
    Effort& effort_;
    Residuals residuals_;
    Choices choices_;
    std::map<NodeId, Repeat> nested_repeats_;
    HashInterner<TermId, Term> terms_;

    IdVector<TermId, Subsumption> subsumptions_;
    HashInterner<Chain, Term> shapes_;
    HashInterner<Chain, Cursor> chains_;

    Interner<SearchId, Search> searches_;
    std::size_t search_bytes_ = 0;
};

}  // namespace nerode::reference
