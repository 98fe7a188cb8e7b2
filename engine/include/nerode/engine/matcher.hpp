#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <vector>

#include "nerode/engine/kernels.hpp"
#include "nerode/engine/tables.hpp"
#include "nerode/engine/trailing.hpp"
#include "nerode/engine/window.hpp"

namespace nerode::engine {

// The plain loop
//
// Finds one longest match: run until the DFA has no move, and back up if that row does not accept.
//
// Backing up makes a lexer quadratic when token after token reads the same long stretch, as the
// rules `a*b` and `a` do on a run of `a`. Reps (1998) remembers each row and position that has been
// tried. Here a run that went far past its token is kept, and walks beside later ones. One that
// falls into step with it shares its future, and stops. Kept runs are all in different rows, so the
// time is linear in the input, and the memory does not depend on it.

struct Match {
    std::size_t end;
    std::uint32_t action;  // a failure if nothing matches
};

template <class Table>
class Matcher {
public:
    Matcher(const Table& table, Kernels kernels) : table_{&table}, kernels_{kernels} {}

    /// The longest match from the row `entry` at `begin`, less its trailing context. Nothing if
    /// only more input can tell; the same call then goes on where it stopped. `begin` never
    /// decreases.
    std::optional<Match> longest(const Window& text, std::size_t entry, std::size_t begin) {
        Run run{entry, begin};
        if (is_paused_at(begin)) {
            run = paused_;
        } else if (!kept_.empty()) {
            if (const auto shared = walk_beside_kept(text, run)) {
                return settle(text, {entry, begin}, run.at, *shared);
            }
        }
        run_to_stop(text, run);
        if (run.at == text.end && !text.is_last && depends_on_next_byte(run.row)) {
            paused_begin_ = begin;
            paused_ = run;
            return std::nullopt;
        }
        const Match match{run.at, table_->action(run.row, text.after(run.at))};
        if (table_->accepts(match.action) && table_->actions[match.action].head == 0) return match;
        return settle(text, {entry, begin}, run.at, match);
    }

    [[nodiscard]] bool is_paused_at(std::size_t begin) const { return paused_begin_ == begin; }

    /// Brings kept runs up to `position`, after which the text before it may go.
    void catch_up(const Window& text, std::size_t position) {
        std::size_t alive = 0;
        for (Kept kept : kept_) {
            if (kept.stop <= position) continue;
            while (kept.run.at < position) step(text, kept.run);
            kept_[alive++] = kept;
        }
        while (kept_.size() > alive) kept_.pop_back();
    }

private:
    struct Run {
        std::size_t row;
        std::size_t at;
    };
    struct Kept {
        Run run;
        Run beside;  // a copy, for `walk_beside_kept`
        std::size_t stop;
        Match match;
    };

    void step(const Window& text, Run& run) const {
        run.row = table_->step(run.row, *text.at(run.at++));
    }

    bool try_step(const Window& text, Run& run) const {
        if (run.at == text.end) return false;
        const std::size_t next = table_->step(run.row, *text.at(run.at));
        if (table_->ends_token(run.row, next)) return false;
        run = {next, run.at + 1};
        return true;
    }

    void run_to_stop(const Window& text, Run& run) const {
        if (!try_step(text, run)) return;  // this leaves the entry row, the only odd case
        const Table& table = *table_;
        const char* at = text.at(run.at);
        const char* const end = text.at(text.end);
        std::size_t row = run.row;
        while (at != end) {
            const std::size_t next = table.step(row, *at);
            if (next < table.rows.first_inner) break;
            ++at;
            if (next == row) at = skip_loop(kernels_, table, row, at, end);
            row = next;
        }
        run = {row, text.first + static_cast<std::size_t>(at - text.data)};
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

    /// Advances `run` while a kept run may yet join it, and returns the match of one that does.
    std::optional<Match> walk_beside_kept(const Window& text, Run& run) {
        catch_up(text, run.at);
        for (Kept& kept : kept_) kept.beside = kept.run;
        for (bool may_join = !kept_.empty(); may_join && try_step(text, run);) {
            may_join = false;
            for (Kept& kept : kept_) {
                if (kept.beside.at == kept.stop) continue;
                step(text, kept.beside);
                if (kept.beside.row == run.row) return kept.match;
                may_join = may_join || kept.beside.at < kept.stop;
            }
        }
        return std::nullopt;
    }

    /// The token of a run from `start` to `stop`, given the last match from `stop` on, if any.
    Match settle(const Window& text, Run start, std::size_t stop, Match match) {
        if (!table_->accepts(match.action) || match.end < stop) match = back_up(text, start, stop);
        Match token = match;
        if constexpr (Table::may_have_trailers) {
            const Action& action = table_->actions[match.action];
            if (action.head != 0) {
                token.end = splitter_.split(*table_, text, start.at, match.end, action);
            }
        }
        if (stop > token.end + table_->patience) kept_.push_back({start, start, stop, match});
        return token;
    }

    [[nodiscard]] Match back_up(const Window& text, Run run, std::size_t stop) const {
        Match match{run.at, table_->action(run.row, text.after(run.at))};
        while (run.at < stop) {
            step(text, run);
            const std::uint32_t action = table_->action(run.row, text.after(run.at));
            if (table_->accepts(action)) match = {run.at, action};
        }
        return match;
    }

    const Table* table_;
    Kernels kernels_;
    std::size_t paused_begin_ = SIZE_MAX;
    Run paused_{};
    std::vector<Kept> kept_;

    std::conditional_t<Table::may_have_trailers, Splitter, std::nullptr_t> splitter_{};
};

}  // namespace nerode::engine
