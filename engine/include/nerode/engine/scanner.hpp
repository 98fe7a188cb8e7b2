#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "nerode/engine/matcher.hpp"
#include "nerode/engine/pace.hpp"
#include "nerode/engine/tables.hpp"
#include "nerode/engine/token.hpp"
#include "nerode/engine/token_list.hpp"
#include "nerode/engine/trail.hpp"
#include "nerode/engine/window.hpp"

namespace nerode::engine {

/// A `push` that would go deeper is an error token, and changes no mode.
inline constexpr std::size_t max_mode_depth = 65536;

// The scanner
//
// Most tokens come from a `TokenList`. The scanner leaves the trail for a token that the fused
// table cannot finish: one that backs up, pushes, pops, has trailing context or runs past the
// block. The plain loop takes tokens from there, until one starts in the very row that the trail
// has at its place. From then on the trail is right again, however it came to be wrong.

template <class Table>
class Scanner {
public:
    using TableType = Table;

    Scanner(const Table& table, const Window& text, const Tuning& tuning = {})
        : table_{&table}, text_{text}, tuning_{tuning}, matcher_{table, tuning.kernels} {}

    /// The next token; nothing at the end of the window, or where more input must decide.
    template <class Kind>
    std::optional<Token<Kind>> next() {
        std::size_t kind = cursor_ == ready_ ? Table::special : listed_kind();
        if (kind == Table::special) {
            if (!refill()) return std::nullopt;
            if (cursor_ == ready_) return single_token<Kind>();
            kind = listed_kind();
        }
        const std::size_t at = cursor_++;
        return make_token<Kind>(kind, block_text_, trail_.first(), list_.begin(at), list_.end(at));
    }

    /// Passes on all that `next` would give.
    template <class Kind, class OnToken>
    void drain(OnToken& on_token) {
        while (refill()) {
            if (cursor_ == ready_) on_token(single_token<Kind>());
            // Copies, which a callback cannot change, and so stay in registers.
            const char* const text = block_text_;
            const std::size_t first = trail_.first();
            const auto* const kind_of = table_->kind_of;
            const auto* const cells = trail_.cells();
            const unsigned shift = trail_.shift();
            std::size_t at = cursor_;
            for (const std::size_t ready = ready_; at != ready; ++at) {
                const std::size_t kind = kind_of[std::size_t{cells[list_.end(at) - 1]} >> shift];
                if (kind == Table::special) break;
                on_token(make_token<Kind>(kind, text, first, list_.begin(at), list_.end(at)));
            }
            cursor_ = at;
        }
    }

    /// From one to `most` of the next tokens, or none where `next` gives none.
    template <class Kind>
    Batch next_batch(Kind* kinds, std::size_t most) {
        if (!refill()) return {};
        if (cursor_ == ready_) {
            kinds[0] = static_cast<Kind>(single_kind_);
            return Batch::of_one(single_token<Kind>().text, single_begin_);
        }
        const Offset* const ends = list_.ends() + cursor_;
        const auto* const kind_of = table_->kind_of;
        const auto* const cells = trail_.cells();
        const unsigned shift = trail_.shift();
        std::size_t size = 0;
        for (most = std::min(most, ready_ - cursor_); size != most; ++size) {
            const std::size_t kind = kind_of[std::size_t{cells[ends[size] - 1]} >> shift];
            if (kind == Table::special) break;
            kinds[size] = static_cast<Kind>(kind);
        }
        cursor_ += size;
        return {block_text_, trail_.first(), list_.begins() + cursor_ - size, ends, 0, size};
    }

    /// Takes back the last tokens of the last batch, but not all of it.
    void give_back(std::size_t count) { cursor_ -= count; }

    /// The mode after the last token, or after the one `unread` before that in the last batch.
    [[nodiscard]] std::uint32_t mode(std::size_t unread = 0) const {
        if (!is_on_trail_) return table_->mode_of(frame_);
        return table_->mode_of(frame_at(trail_.first() + list_.end(cursor_ - unread - 1)));
    }

    /// Reads what follows the last token in another mode.
    void set_mode(std::uint32_t mode) {
        if (is_on_trail_) leave_trail(list_.end(cursor_ - 1));
        frame_ = mode;
    }

    /// Once `next` has given nothing: the first position that a later window must hold.
    std::size_t release() {
        matcher_.catch_up(text_, position_);
        return position_ == 0 ? 0 : position_ - 1;  // the byte before is context
    }

    void set_window(const Window& text) {
        text_ = text;
        trail_.clear();
    }

private:
    [[nodiscard]] std::size_t listed_kind() const {
        return table_->kind_of[trail_.row_at(trail_.first() + list_.end(cursor_) - 1)];
    }

    /// `text` is at the position `first`, from which `begin` and `end` count.
    template <class Kind>
    static Token<Kind> make_token(std::size_t kind, const char* text, std::size_t first,
                                  std::size_t begin, std::size_t end) {
        return {static_cast<Kind>(kind), {text + begin, end - begin}, first + begin};
    }

    template <class Kind>
    [[nodiscard]] Token<Kind> single_token() const {
        return make_token<Kind>(single_kind_, text_.at(single_begin_), single_begin_, 0,
                                position_ - single_begin_);
    }

    /// Makes listed tokens ready, or else takes a single one. False if there is neither.
    bool refill() {
        while (true) {
            std::optional<Match> match;
            if (is_on_trail_ || join_trail()) {
                if (!has_listed_token()) {
                    leave_trail(list_.unfinished());
                } else if (listed_kind() == Table::special) {
                    match = listed_match();
                    leave_trail(list_.begin(cursor_));
                } else {
                    ready_ = list_.size();
                    return true;
                }
            }
            if (position_ == text_.end) return false;
            if (!match) match = matcher_.longest(text_, entry_row(), position_);
            const Action* const action = match ? take(*match) : nullptr;
            if (action == nullptr) return false;
            if (!action->skip || single_kind_ == table_->error_kind) return true;
        }
    }

    [[nodiscard]] std::size_t entry_row() const {
        return table_->entry_row(frame_, text_.before(position_));
    }

    /// The frame of the token that the trail opens at `position`.
    [[nodiscard]] std::uint32_t frame_at(std::size_t position) const {
        return table_->actions[table_->action(trail_.row_at(position), Context::edge)].frame;
    }

    bool join_trail() {
        if (position_ >= trail_.end() && !lay_trail()) return false;
        if (trail_.row_at(position_) != table_->step(entry_row(), *text_.at(position_))) {
            return false;
        }
        const std::size_t offset = position_ - trail_.first();
        if (offset > list_.unfinished()) list_.restart(offset);
        cursor_ = std::min(cursor_, list_.size());
        while (cursor_ < list_.size() && list_.begin(cursor_) < offset) ++cursor_;
        return is_on_trail_ = true;
    }

    bool lay_trail() {
        if (text_.end - position_ < tuning_.shortest_block || matcher_.is_paused_at(position_) ||
            !pace_.prefers_lanes(position_, tuning_)) {
            return false;
        }
        const std::uint32_t likely_frame = stack_.empty() ? frame_ : stack_.front();
        trail_.lay(*table_, tuning_, text_, position_, entry_row(),
                   table_->entry_row(likely_frame, Context::other));
        list_.restart(0);
        block_text_ = text_.at(position_);
        return true;
    }

    bool has_listed_token() {
        while (cursor_ == list_.size()) {
            if (!list_.list_next_slice(trail_, tuning_.kernels)) return false;
            pace_.count(list_.size());
            cursor_ = 0;
        }
        return true;
    }

    /// A special token that ends where the trail says, such as a `push`, need not be read again.
    [[nodiscard]] std::optional<Match> listed_match() const {
        const std::size_t end = trail_.first() + list_.end(cursor_);
        const std::uint32_t action = table_->action(trail_.row_at(end - 1), text_.after(end));
        if (!table_->accepts(action) || table_->actions[action].head != 0) return std::nullopt;
        return Match{end, action};
    }

    void leave_trail(std::size_t offset) {
        is_on_trail_ = false;
        ready_ = cursor_;
        position_ = trail_.first() + offset;
        frame_ = frame_at(position_);
    }

    /// Moves past a match, or past one character as an error. Null if more input must decide.
    const Action* take(Match match) {
        const Action& action = table_->actions[match.action];
        single_begin_ = position_;
        single_kind_ = table_->error_kind;
        if (match.end == position_) {
            const std::size_t end =
                table_->is_utf8 ? text_.end_of_character(position_) : position_ + 1;
            if (end > text_.end) return nullptr;
            match.end = end;
        } else if (jump(action)) {
            single_kind_ = action.kind;
        }
        position_ = match.end;
        pace_.count(1);
        return &action;
    }

    bool jump(const Action& action) {
        if (action.jump == Jump::push) {
            if (stack_.size() == max_mode_depth) return false;
            stack_.push_back(frame_);
        }
        frame_ = action.next_frame;
        if (action.jump == Jump::pop) {
            frame_ = stack_.empty() ? 0 : stack_.back();
            if (!stack_.empty()) stack_.pop_back();
        }
        return true;
    }

    // The listed tokens from `cursor_` to `ready_` are handed out, up to a special one.
    std::size_t cursor_ = 0;
    std::size_t ready_ = 0;
    const char* block_text_ = nullptr;

    const Table* table_;
    Window text_;
    Tuning tuning_;

    // On the trail, the list stands in for `position_` and `frame_`.
    bool is_on_trail_ = false;
    std::size_t position_ = 0;
    std::uint32_t frame_ = 0;
    std::vector<std::uint32_t> stack_;

    std::size_t single_begin_ = 0;
    std::uint32_t single_kind_ = 0;

    Pace pace_;
    Matcher<Table> matcher_;
    Trail<Table> trail_;
    TokenList list_;
};

}  // namespace nerode::engine
