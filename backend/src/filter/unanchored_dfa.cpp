// The subset construction for a search. A row is the set of states in which threads are, and each
// byte adds a thread. For a list of words that gives Aho and Corasick's automaton (1975).
//
// The sets can be exponentially many, as for `[a-q][^u-z]{13}x`. So rows are made breadth first, up
// to a limit that is linear in the states, and a move to a row beyond it becomes a hit. The filter
// then tests only the first bytes of a match, and still loses none.

#include <algorithm>
#include <string>
#include <unordered_map>

#include "filter/tools.hpp"

namespace nerode {
namespace {

enum class SubsetId : std::uint32_t { hit };

/// In the order of their rows.
enum class Age : char32_t { hit, idle, opening, inner };

/// Its age, the start for the next thread, and the states of its threads in order. The start is
/// `State::dead` if it is unknown. As a string, it has a hash.
using ThreadSet = std::u32string;
constexpr std::size_t first_thread = 2;

class UnanchoredBuilder {
public:
    UnanchoredBuilder(const Dfa& dfa, std::size_t max_cells)
        : dfa_{dfa},
          max_rows_{std::min({std::size_t{UINT16_MAX}, max_cells / dfa.alphabet().size(),
                              1024 + 8 * dfa.size()})} {}

    Extent run(SearchFilter& filter) && {
        intern({static_cast<char32_t>(Age::hit), static_cast<char32_t>(State::dead)});
        for (std::size_t i = 0; i < sets_.size(); ++i) {
            const ThreadSet& set = *sets_[id_at<SubsetId>(i)];
            for (const Symbol symbol : dfa_.symbols()) moves_.push_back(successor(set, symbol));
        }
        lay_out(filter);
        return is_full() ? Extent::cut_short : Extent::whole;
    }

private:
    [[nodiscard]] bool is_full() const {
        return sets_.size() >= max_rows_ || threads_ > 32 * max_rows_;
    }

    SubsetId intern(const ThreadSet& set) {
        if (const auto known = ids_.find(set); known != ids_.end()) return known->second;
        if (is_full() && !sets_.empty()) return SubsetId::hit;
        threads_ += set.size();
        const auto added = ids_.emplace(set, id_at<SubsetId>(sets_.size())).first;
        return sets_.add(&added->first);
    }

    void advance(State state, Symbol symbol) {
        const State target = dfa_.next(state, symbol);
        if (target != State::dead) next_.push_back(static_cast<char32_t>(target));
    }

    SubsetId successor(const ThreadSet& set, Symbol symbol) {
        next_.resize(first_thread);
        for (const char32_t thread : std::u32string_view{set}.substr(first_thread)) {
            advance(State{thread}, symbol);
        }
        const bool has_older_thread = next_.size() > first_thread;
        if (State{set[1]} != State::dead) {
            advance(State{set[1]}, symbol);
        } else {
            for (const State start : dfa_.starts()) advance(start, symbol);
        }
        const auto threads = next_.begin() + first_thread;
        std::sort(threads, next_.end());
        next_.erase(std::unique(threads, next_.end()), next_.end());

        const bool is_idle = next_.size() == first_thread;
        if (!is_idle && State{next_[first_thread]} == PrefixDfa::matched) return SubsetId::hit;
        const Age age = has_older_thread ? Age::inner : is_idle ? Age::idle : Age::opening;
        next_[0] = static_cast<char32_t>(age);
        next_[1] = static_cast<char32_t>(dfa_.next(PrefixDfa::before, symbol));
        return intern(next_);
    }

    void lay_out(SearchFilter& filter) const {
        IdVector<SubsetId, std::uint16_t> numbers(sets_.size());
        std::uint16_t rows = 0;
        for (const Age age : {Age::hit, Age::idle, Age::opening, Age::inner}) {
            if (age == Age::opening) filter.first_opening = rows;
            if (age == Age::inner) filter.first_inner = rows;
            for (const SubsetId id : sets_.ids()) {
                if (Age{sets_[id]->front()} == age) numbers[id] = rows++;
            }
        }
        filter.starts.resize(256);
        filter.moves.resize(moves_.size());
        for (const Symbol symbol : dfa_.symbols()) {
            const std::size_t column = index(symbol) * rows;
            for (const auto [first, last] : dfa_.alphabet().members(symbol).ranges()) {
                std::fill_n(&filter.starts[first], last - first + 1, column);
            }
            for (const SubsetId id : sets_.ids()) {
                const SubsetId target = moves_[index(id) * dfa_.alphabet().size() + index(symbol)];
                filter.moves[column + numbers[id]] = numbers[target];
            }
        }
    }

    const Dfa& dfa_;
    std::size_t max_rows_;
    std::size_t threads_ = 0;
    std::unordered_map<ThreadSet, SubsetId> ids_;
    IdVector<SubsetId, const ThreadSet*> sets_;
    std::vector<SubsetId> moves_;  // by set, then by symbol
    ThreadSet next_;
};

}  // namespace

Extent add_unanchored_dfa(const Dfa& prefixes, std::size_t max_cells, SearchFilter& filter) {
    return UnanchoredBuilder{prefixes, max_cells}.run(filter);
}

}  // namespace nerode
