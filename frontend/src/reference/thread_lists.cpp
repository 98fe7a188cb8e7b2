#include "reference/thread_lists.hpp"

#include <algorithm>
#include <unordered_set>

namespace nerode::reference {

ThreadLists::ThreadLists(OrderedDerivatives& derivatives, Effort& effort)
    : derivatives_{derivatives}, effort_{effort} {
    intern({});
}

ListId ThreadLists::intern(const List& list) {
    const std::size_t known = lists_.size();
    const ListId id = lists_.intern(list);
    if (index(id) == known) bytes_ += 200 + 2 * list.threads.size() * sizeof(Thread);
    effort_.spend(100 + 10 * list.threads.size());
    return id;
}

ListId ThreadLists::marking(ListId list) {
    return intern({lists_[list].threads, lists_[list].before, /*is_marking=*/true});
}

bool ThreadLists::has_marks(ListId list) const {
    return std::ranges::any_of(lists_[list].threads, &Thread::second);
}

const ThreadLists::Row& ThreadLists::row(ListId id) {
    const auto [place, is_new] = rows_.try_emplace(id);
    Row& row = place->second;
    if (!is_new) return row;
    IdVector<Symbol, List> next(derivatives_.alphabet().size());
    for (const Context after : all_contexts) try_threads(lists_[id], after, row, next);
    for (const List& list : next) row.next.add(list.threads.empty() ? ListId::empty : intern(list));
    bytes_ += 100 + 2 * row.next.size() * sizeof(ListId);
    return row;
}

/// Follows ε-moves depth first, until a thread has matched.
void ThreadLists::try_threads(const List& list, Context after, Row& row,
                              IdVector<Symbol, List>& next) {
    std::vector<Thread> pending{list.threads.rbegin(), list.threads.rend()};
    std::unordered_set<TermId> tried;
    while (!pending.empty()) {
        auto [term, is_marked] = pending.back();
        pending.pop_back();
        if (!tried.insert(term).second) continue;
        if (term == derivatives_.matched()) {
            (is_marked ? row.marked_wins : row.unmarked_wins) |= only(after);
            return;
        }
        if (list.is_marking && derivatives_[term].node == Term::end_of_head) is_marked = true;
        const auto& [reads, epsilon_moves] = derivatives_.moves(term, list.before, after);
        for (const auto [symbol, target] : reads) {
            next[symbol].before = after;
            next[symbol].threads.emplace_back(target, is_marked);
        }
        for (auto target = epsilon_moves.rbegin(); target != epsilon_moves.rend(); ++target) {
            pending.emplace_back(*target, is_marked);
        }
        effort_.spend(40 + 10 * reads.size());
    }
}

}  // namespace nerode::reference
