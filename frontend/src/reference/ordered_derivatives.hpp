// The partial derivatives of derivatives.hpp, in Perl's order of preference.
//
// A term prefers to read, and then its ε-moves in order. Nothing is factored or merged here, and
// groups are terms like any other. A path that meets a term twice without reading ends there.
#pragma once

#include <vector>

#include "reference/derivatives.hpp"

namespace nerode::reference {

class OrderedDerivatives {
public:
    struct Read {
        Symbol symbol;
        TermId target;
    };
    struct Moves {
        std::vector<Read> reads;
        std::vector<TermId> epsilon_moves;
    };

    OrderedDerivatives(const Syntax& syntax, Effort& effort);

    [[nodiscard]] const Alphabet& alphabet() const { return plain_.alphabet(); }
    [[nodiscard]] std::size_t bytes() const { return plain_.bytes(); }

    /// The progress of a group is 0 as it opens, and 1 as it closes.
    [[nodiscard]] Term operator[](TermId term) const { return plain_[term]; }
    /// The term that has nothing left to match.
    [[nodiscard]] TermId matched() const { return matched_; }
    /// `node`, which may be `Term::end_of_head`, and then `rest`.
    TermId prefixed(NodeId node, TermId rest) { return plain_.id_of({node, 0, rest}); }

    /// The moves at a position between two contexts. They are valid until the next call.
    const Moves& moves(TermId id, Context before, Context after);

private:
    void unfold(const Sequence& sequence, const Term& term);
    void unfold(const Choice& choice, const Term& term);
    void unfold(const Repeat& repeat, const Term& term);
    void unfold(const Group& group, const Term& term);
    void unfold_without_choice(const Cursor& at);

    void leave(const Term& term) { moves_.epsilon_moves.push_back(term.rest); }
    void descend(const Term& term, NodeId child, std::size_t progress);

    const Syntax& syntax_;
    Derivatives plain_;
    TermId matched_;
    IdVector<NodeId, bool> is_nullable_;
    Successors successors_;
    Moves moves_;
};

}  // namespace nerode::reference
