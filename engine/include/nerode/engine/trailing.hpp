#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "nerode/engine/tables.hpp"
#include "nerode/engine/window.hpp"

namespace nerode::engine {

// Trailing context
//
// The table matches `head(?=tail)` as a whole. The token ends at the last place where the head
// matches what lies before and the tail what lies after. Each of the two has an entry for finding
// that place.

class Splitter {
public:
    template <class Table>
    std::size_t split(const Table& table, const Window& text, std::size_t begin, std::size_t end,
                      const Action& action) {
        // Reading one long tail again for each token in it would be quadratic.
        const bool is_read_again = begin + table.patience < std::min(end, furthest_);
        furthest_ = std::max(furthest_, end);
        if (!is_read_again) return split_forward(table, text, begin, end, action);

        const auto is_past = [&](const Splits& splits) { return splits.end <= begin; };
        known_.erase(std::remove_if(known_.begin(), known_.end(), is_past), known_.end());
        for (const Splits& splits : known_) {
            if (splits.end == end && splits.head == action.head) {
                return splits.from_end[end - begin];
            }
        }
        known_.push_back({end, action.head, split_backward(table, text, begin, end, action)});
        return known_.back().from_end.back();
    }

private:
    static constexpr std::size_t none = SIZE_MAX;

    struct Attempt {
        std::size_t row;
        std::size_t split;
    };
    /// The split of every match that ends at `end`, by how far before that it begins.
    struct Splits {
        std::size_t end;
        std::size_t head;
        std::vector<std::size_t> from_end;
    };

    template <class Table>
    static std::size_t advance(const Table& table, std::size_t row, char byte) {
        const std::size_t next = table.step(row, byte);
        return table.ends_token(row, next) ? none : next;
    }

    /// Runs the head, and attempts the tail wherever the head accepts. Of attempts that meet in a
    /// row, the latest goes on.
    template <class Table>
    std::size_t split_forward(const Table& table, const Window& text, std::size_t begin,
                              std::size_t end, const Action& action) {
        seen_.resize(table.rows.count);
        attempts_.clear();
        std::size_t head = table.entry_row(action.head, text.before(begin));
        for (std::size_t at = begin;; ++at) {
            if (head != none && table.accepts(table.action(head, text.after(at)))) {
                attempts_.insert(attempts_.begin(),
                                 {table.entry_row(action.tail, text.before(at)), at});
            }
            if (at == end) break;
            if (head != none) head = advance(table, head, *text.at(at));
            ++stamp_;
            std::size_t alive = 0;
            for (const Attempt attempt : attempts_) {
                const std::size_t row = advance(table, attempt.row, *text.at(at));
                if (row == none || seen_[row] == stamp_) continue;
                seen_[row] = stamp_;
                attempts_[alive++] = {row, attempt.split};
            }
            attempts_.resize(alive);
        }
        for (const Attempt attempt : attempts_) {
            if (table.accepts(table.action(attempt.row, text.after(end)))) return attempt.split;
        }
        return end;  // never reached: the whole has matched
    }

    /// Works from `end` backward, with two facts about every row: whether it accepts all the rest,
    /// as a tail, and the last split that it leads to, as a head.
    template <class Table>
    static std::vector<std::size_t> split_backward(const Table& table, const Window& text,
                                                   std::size_t begin, std::size_t end,
                                                   const Action& action) {
        struct Future {
            bool accepts_rest = false;
            std::size_t split = none;
        };
        std::vector<Future> here(table.rows.count);
        std::vector<Future> later(table.rows.count);
        std::vector<std::size_t> from_end;
        for (std::size_t at = end + 1; at-- > begin; here.swap(later)) {
            const auto accepts = [&](std::size_t row) {
                return table.accepts(table.action(row, text.after(at)));
            };
            for (std::size_t row = 0; row < here.size(); ++row) {
                const std::size_t next = at == end ? none : advance(table, row, *text.at(at));
                here[row] = next == none ? Future{at == end && accepts(row)} : later[next];
            }
            if (here[table.entry_row(action.tail, text.before(at))].accepts_rest) {
                for (std::size_t row = 0; row < here.size(); ++row) {
                    if (here[row].split == none && accepts(row)) here[row].split = at;
                }
            }
            from_end.push_back(here[table.entry_row(action.head, text.before(at))].split);
        }
        return from_end;
    }

    std::size_t furthest_ = 0;
    std::vector<Splits> known_;
    std::vector<Attempt> attempts_;  // the latest first
    std::vector<std::size_t> seen_;  // by row, the stamp of the last step that reached it
    std::size_t stamp_ = 0;
};

}  // namespace nerode::engine
