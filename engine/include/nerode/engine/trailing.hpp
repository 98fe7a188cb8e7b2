#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "nerode/engine/memo.hpp"
#include "nerode/engine/tables.hpp"
#include "nerode/engine/window.hpp"

namespace nerode::engine {

// Trailing context
//
// The table matches `head(?=tail)` as a whole. The token ends at the last place where the head
// matches what lies before and the tail what lies after. Each of the two has an entry for finding
// that place: the head runs as far as it can, and wherever it accepts, an attempt at the tail sets
// out beside it. The attempts that are left then go on alone, the latest first.
//
// Many tokens may share one long match, so heads and tails each have a memo, in which the end of
// the match is the goal. Say that the input reaches h rows of the head and t of the tail, and that
// the matches over any one byte have at most e different ends. Then n bytes take O(n e h t²) steps
// at worst, and O(n) where those numbers are small. Rows that are not reached cost nothing.

template <class Table>
class Splitter {
public:
    /// Where the token ends, given that `action` matches from `begin` to `end`.
    std::size_t split(const Table& table, const Window& text, std::size_t begin, std::size_t end,
                      const Action& action) {
        heads_.start(begin, end);
        attempts_.clear();
        merge_at_ = few;
        std::size_t head = table.entry_row(action.head, text.before(begin));
        std::size_t at = begin;
        const Match* known = nullptr;
        for (;; ++at) {
            if (table.accepts(table.action(head, text.after(at)))) {
                attempts_.push_back({table.entry_row(action.tail, text.before(at)), at});
            }
            if (at != begin && heads_.is_checkpoint(at)) known = heads_.visit(at, head);
            if (known != nullptr || at == end || !advance(table, head, *text.at(at))) break;
            advance_attempts(table, *text.at(at));
        }
        std::size_t last = known == nullptr ? 0 : known->end;
        if (known == nullptr || last < at) {
            // The whole has matched, so if no later attempt fits, the earliest does.
            const auto fits = [&](Attempt attempt) {
                return tail_fits(table, text, begin, attempt.row, at, end);
            };
            last = std::find_if(attempts_.rbegin(), attempts_.rend() - 1, fits)->split;
        }
        heads_.finish({last, 0}, last);
        return last;
    }

private:
    static constexpr std::size_t few = 4;

    struct Attempt {
        std::size_t row;
        std::size_t split;
    };

    static bool advance(const Table& table, std::size_t& row, char byte) {
        const std::size_t next = table.step(row, byte);
        const bool goes_on = !table.ends_token(row, next);
        row = next;
        return goes_on;
    }

    void advance_attempts(const Table& table, char byte) {
        std::size_t alive = 0;
        for (Attempt attempt : attempts_) {
            if (advance(table, attempt.row, byte)) attempts_[alive++] = attempt;
        }
        attempts_.resize(alive);
        if (alive >= merge_at_) merge_attempts();
    }

    /// Of attempts in one row, only the latest can win.
    void merge_attempts() {
        std::sort(attempts_.begin(), attempts_.end(), [](Attempt one, Attempt other) {
            return one.row != other.row ? one.row < other.row : one.split > other.split;
        });
        const auto same_row = [](Attempt one, Attempt other) { return one.row == other.row; };
        attempts_.erase(std::unique(attempts_.begin(), attempts_.end(), same_row), attempts_.end());
        std::sort(attempts_.begin(), attempts_.end(),
                  [](Attempt one, Attempt other) { return one.split < other.split; });
        merge_at_ = 2 * attempts_.size() + few;
    }

    /// Whether `row` accepts the text from `from` to `end`, for the token at `begin`.
    bool tail_fits(const Table& table, const Window& text, std::size_t begin, std::size_t row,
                   std::size_t from, std::size_t end) {
        tails_.start(begin, end);
        const Match* known = nullptr;
        std::size_t at = from;
        while (at != end && known == nullptr && advance(table, row, *text.at(at))) {
            if (tails_.is_checkpoint(++at)) known = tails_.visit(at, row);
        }
        const Match outcome =
            known != nullptr
                ? *known
                : Match{at, at == end ? table.action(row, text.after(end)) : table.first_failure};
        tails_.finish(outcome, from);
        return table.accepts(outcome.action);
    }

    std::vector<Attempt> attempts_;  // the earliest first
    std::size_t merge_at_ = few;
    Memo<typename Table::Row> heads_;  // the outcome of a run is the last split that it leads to
    Memo<typename Table::Row> tails_;
};

}  // namespace nerode::engine
