#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>

#include "nerode/engine/kernels.hpp"
#include "nerode/engine/memo.hpp"
#include "nerode/engine/plain.hpp"
#include "nerode/engine/tables.hpp"
#include "nerode/engine/trailing.hpp"
#include "nerode/engine/window.hpp"

namespace nerode::engine {

// The longest match
//
// A quick run goes on until the DFA has no move, and that is all if its last row accepts. If not,
// or if the match has trailing context, a careful run reads the text again. It notes the last row
// that accepts, and uses the memo. While the memo reaches past a token's start, there is only the
// careful run.
//
// With r rows reached, careful runs pass each byte at most r times after their first checkpoint,
// and each takes fewer than max(17, r / 2) steps to get there. Quick runs take at most as many as
// that for each byte, and 32 for a short back-up. So n bytes take at most n (2 r + 64) steps.

template <class Table>
class Matcher {
public:
    Matcher(const Table& table, Kernels kernels) : table_{&table}, kernels_{kernels} {}

    /// The longest match from the row `entry` at `begin`, less its trailing context. Nothing if
    /// only more input can tell; the same call then goes on where it stopped.
    std::optional<Match> longest(const Window& text, std::size_t entry, std::size_t begin) {
        if (!is_paused_at(begin) || start_.row != entry) adopt(entry, begin, entry, begin);
        if (!is_careful_) {
            run_quickly(text);
            if (must_wait(text)) return std::nullopt;
            const std::uint32_t action = table_->action(run_.row, text.after(run_.at));
            if (table_->accepts(action) && table_->actions[action].head == 0) {
                is_paused_ = false;
                return Match{run_.at, action};
            }
            const bool is_short = run_.at - begin <= short_run;
            start_carefully();
            uses_memo_ = !is_short;
        }
        if (!run_carefully(text)) return std::nullopt;
        is_paused_ = false;
        const Match token{end_of_token(text), match_.action};
        memo_.finish(match_, token.end);
        return token;
    }

    /// Takes over a quick run that has come to `row` at `at`. The next `longest` goes on with it.
    void adopt(std::size_t entry, std::size_t begin, std::size_t row, std::size_t at) {
        start_ = {entry, begin};
        run_ = {row, at};
        is_paused_ = true;
        is_careful_ = false;
        if (memo_.reaches_past(begin)) start_carefully();
    }

    /// Whether the token at `begin` must be left to `longest`, for the time to stay linear.
    [[nodiscard]] bool knows_about(std::size_t begin) const {
        return is_paused_at(begin) || memo_.reaches_past(begin);
    }
    [[nodiscard]] bool is_paused_at(std::size_t begin) const {
        return is_paused_ && start_.at == begin;
    }

private:
    static constexpr std::size_t short_run = 32;

    struct Run {
        std::size_t row;
        std::size_t at;
    };

    bool try_step(const Window& text, Run& run) const {
        if (run.at == text.end) return false;
        const std::size_t next = table_->step(run.row, *text.at(run.at));
        if (table_->ends_token(run.row, next)) return false;
        run = {next, run.at + 1};
        return true;
    }

    void run_quickly(const Window& text) {
        if (!try_step(text, run_)) return;  // this leaves the entry row, the only odd case
        std::size_t row = run_.row;
        const char* const at = follow(*table_, kernels_, row, text.at(run_.at), text.at(text.end));
        run_ = {row, text.position_of(at)};
    }

    void start_carefully() {
        is_careful_ = uses_memo_ = true;
        run_ = start_;
        memo_.start(run_.at);
    }

    /// False if it must wait for more input.
    bool run_carefully(const Window& text) {
        do {
            if (must_wait(text)) return false;
            const std::uint32_t action = table_->action(run_.row, text.after(run_.at));
            if (table_->accepts(action) || run_.at == start_.at) match_ = {run_.at, action};
            if (!memo_.is_checkpoint(run_.at) || !uses_memo_ || run_.at == start_.at) continue;
            if (const Match* const known = memo_.visit(run_.at, run_.row)) {
                if (known->end > run_.at) match_ = *known;
                break;
            }
        } while (try_step(text, run_));
        return true;
    }

    [[nodiscard]] bool must_wait(const Window& text) const {
        return run_.at == text.end && !text.is_last && depends_on_next_byte(run_.row);
    }

    [[nodiscard]] bool depends_on_next_byte(std::size_t row) const {
        for (std::size_t byte = 0; byte < byte_contexts.size(); ++byte) {
            if (!table_->ends_token(row, table_->step(row, static_cast<char>(byte))) ||
                table_->action(row, byte_contexts[byte]) != table_->action(row, Context::edge)) {
                return true;
            }
        }
        return false;
    }

    std::size_t end_of_token([[maybe_unused]] const Window& text) {
        if constexpr (Table::may_have_trailing_context) {
            const Action& action = table_->actions[match_.action];
            if (action.head != 0) {
                return splitter_.split(*table_, text, start_.at, match_.end, action);
            }
        }
        return match_.end;
    }

    const Table* table_;
    Kernels kernels_;

    // The run that is under way.
    bool is_paused_ = false;
    bool is_careful_ = false;
    bool uses_memo_ = false;
    Run start_{};
    Run run_{};
    Match match_{};  // the last that a careful run has passed

    Memo<typename Table::Row> memo_;
    std::conditional_t<Table::may_have_trailing_context, Splitter<Table>, std::nullptr_t>
        splitter_{};
};

}  // namespace nerode::engine
