// A backtracking matcher that tries all its paths at once, as an automaton made on demand.
//
// A thread is a term that some path has reached, and a list has them in the order in which the
// matcher would try them. The first to match wins, and those after it are never tried. To follow
// one split into head and tail, a list can mark the threads that leave the head where it stands.
#pragma once

#include <compare>
#include <map>
#include <vector>

#include "nerode/automata/interner.hpp"
#include "reference/ordered_derivatives.hpp"

namespace nerode::reference {

enum class ListId : std::uint32_t { empty = 0 };

class ThreadLists {
public:
    struct Row {
        /// The contexts before which such a thread wins.
        Contexts unmarked_wins = 0;
        Contexts marked_wins = 0;
        IdVector<Symbol, ListId> next;
    };

    ThreadLists(OrderedDerivatives& derivatives, Effort& effort);

    ListId start(TermId term, Context before) { return intern({{{term, false}}, before}); }
    /// The same threads, of which those that leave the head at this position get marked.
    ListId marking(ListId list);
    const Row& row(ListId id);

    [[nodiscard]] Context before(ListId list) const { return lists_[list].before; }
    [[nodiscard]] bool has_marks(ListId list) const;
    [[nodiscard]] std::size_t bytes() const { return bytes_ + derivatives_.bytes(); }

private:
    using Thread = std::pair<TermId, bool>;  // and whether it is marked

    struct List {
        std::vector<Thread> threads;
        Context before = Context::other;
        bool is_marking = false;
        auto operator<=>(const List&) const = default;
    };

    ListId intern(const List& list);
    void try_threads(const List& list, Context after, Row& row, IdVector<Symbol, List>& next);

    OrderedDerivatives& derivatives_;
    Effort& effort_;
    Interner<ListId, List> lists_;
    std::map<ListId, Row> rows_;
    std::size_t bytes_ = 0;
};

}  // namespace nerode::reference
