#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "nerode/engine/block.hpp"
#include "nerode/engine/matcher.hpp"
#include "nerode/engine/mode_stack.hpp"
#include "nerode/engine/pace.hpp"
#include "nerode/engine/plain.hpp"
#include "nerode/engine/tables.hpp"
#include "nerode/engine/token.hpp"
#include "nerode/engine/token_list.hpp"
#include "nerode/engine/window.hpp"

namespace nerode::engine {

// The tokenizer
//
// Tokens come from three places, and the `Pace` chooses between the first two.
//
// 1. The `TokenList` of a block that lanes have stepped, for text that is read straight through.
// 2. The plain loop, for short text and for a parser that steers.
// 3. The `Matcher`, for a special token that neither can finish: one that backs up, has trailing
//    context, uses the stack, is an error, or runs past the block.
//
// The tokenizer joins the list wherever a token starts in the very row that the block has at its
// place. From then on the block is right, whatever it said before.

/// All that decides the tokens still to come.
struct Place {
    std::size_t position = 0;  // after the last token that was given
    std::uint32_t frame = 0;
    bool is_exhausted = false;  // skipped tokens have been read from there to the end
    ModeStack stack;
};

template <class Table>
class Tokenizer {
public:
    using TableType = Table;

    Tokenizer(const Table& table, const Window& text, const Tuning& tuning = {})
        : table_{&table},
          text_{text},
          tuning_{tuning},
          pace_{text.end, tuning},
          matcher_{table, tuning.kernels} {}

    /// The next token; nothing at the end of the window, or where more input must decide.
    template <class Kind>
    std::optional<Token<Kind>> next() {
        std::size_t kind = ready_kind();
        if (kind == Table::special) {
            if (peeked_ != Peeked::no) {
                return take_peeked() ? std::optional{single_token<Kind>()} : std::nullopt;
            }
            if (!refill()) return std::nullopt;
            if (cursor_ == ready_) return single_token<Kind>();
            kind = listed_kind();
        }
        return listed_token<Kind>(kind, cursor_++);
    }

    /// What `next` would give.
    template <class Kind>
    std::optional<Token<Kind>> peek() {
        const std::size_t kind = ready_kind();
        if (kind != Table::special) return listed_token<Kind>(kind, cursor_);
        if (peeked_ == Peeked::no) read_ahead();
        if (peeked_ == Peeked::nothing) return std::nullopt;
        return single_token<Kind>();
    }

    /// Passes on all that `next` would give. Nothing may have been peeked at, and `on_token` must
    /// not use the tokenizer.
    template <class Kind, class OnToken>
    void drain(OnToken& on_token) {
        while (true) {
            if (may_read_plainly()) drain_plainly<Kind>(on_token);
            if (!take_next()) return;
            if (cursor_ == ready_) {
                on_token(single_token<Kind>());
            } else {
                drain_list<Kind>(on_token);
            }
        }
    }

    /// From one to `most` of the next tokens, or none where `next` gives none. This is for a caller
    /// that the tokenizer cannot be inlined into, whose `Batch` is as in nerode/detail.hpp.
    template <class Batch>
    Batch next_batch(std::uint32_t* kinds, std::size_t most) {
        const bool has_peeked = peeked_ != Peeked::no;
        if (has_peeked ? !take_peeked() : !refill()) return {};
        if (has_peeked || cursor_ == ready_) {
            kinds[0] = single_.kind;
            return Batch::of_one(single_token<std::uint32_t>().text, single_.begin, kinds);
        }
        const Offset* const ends = list_.ends() + cursor_;
        const auto* const kind_of = table_->kind_of;
        const auto* const cells = block_.cells();
        std::size_t size = 0;
        for (most = std::min(most, ready_ - cursor_); size != most; ++size) {
            kinds[size] = kind_of[cells[ends[size] - 1]];
            if (kinds[size] == Table::special) break;
        }
        cursor_ += size;
        return {block_text_, block_.first(), list_.begins() + cursor_ - size, ends, kinds, 0, size};
    }

    /// Takes back the last tokens of the last batch, but not all of it.
    void give_back(std::size_t count) { cursor_ -= count; }

    // These speak of the last token, or of the one `unread` before that in the last batch.

    [[nodiscard]] std::size_t position(std::size_t unread = 0) const {
        if (peeked_ != Peeked::no) return before_peek_.position;
        return is_on_list_ ? block_.first() + list_.end(cursor_ - unread - 1) : token_end_;
    }
    [[nodiscard]] std::uint32_t mode(std::size_t unread = 0) const {
        if (has_saved_place()) return table_->mode_of(before_peek_.frame);
        return is_on_list_ ? opened_at(position(unread)).mode : table_->mode_of(frame_);
    }
    [[nodiscard]] std::size_t depth() const {
        return (has_saved_place() ? before_peek_.stack : stack_).depth();
    }
    [[nodiscard]] Place place(std::size_t unread = 0) const {
        if (has_saved_place()) return before_peek_;
        if (peeked_ == Peeked::plain_token) return {before_peek_.position, frame_, false, stack_};
        if (!is_on_list_) return {token_end_, frame_, token_end_ != position_, stack_};
        return {position(unread), opened_at(position(unread)).frame, false, stack_};
    }

    // Steering: these decide how the text after the last token is read.

    void set_mode(std::uint32_t mode) {
        if (is_reading_ahead() && mode == this->mode()) return;
        stop_reading_ahead();
        frame_ = mode;
    }

    /// False, with no change, if the stack is full.
    bool push_mode(std::uint32_t mode) {
        stop_reading_ahead();
        if (!push(frame_, position_)) return false;
        frame_ = mode;
        return true;
    }

    void pop_mode() {
        stop_reading_ahead();
        frame_ = stack_.pop();
    }

    /// For a window that is the whole text. An offset past the end counts as the end.
    void seek(std::size_t offset) {
        if (is_on_list_ && peeked_ == Peeked::no && offset == position()) return;
        stop_reading_ahead();
        position_ = token_end_ = std::min(offset, text_.end);
        has_ended_ = false;
    }

    void reset(const Place& place) {
        stop_reading_ahead();
        go_to(place);
        has_ended_ = false;
    }

    /// From now on, `offsets[i]` is where the push took place that made the depth `i + 1`.
    void log_pushes(std::vector<std::size_t>& offsets) { push_log_ = &offsets; }

    /// Once `next` has given nothing: the first position that a later window must hold.
    [[nodiscard]] std::size_t first_needed() const {
        return position_ == 0 ? 0 : position_ - 1;  // the byte before is context
    }

    void set_window(const Window& text) {
        text_ = text;
        block_.clear();
    }

private:
    /// A `plain_token` has changed nothing but the position, so only that is saved.
    enum class Peeked : std::uint8_t { no, plain_token, token, nothing };

    /// A token that is not handed out from the list.
    struct Single {
        std::uint32_t kind;
        std::size_t begin;
        std::size_t end;
    };

    [[nodiscard]] std::size_t listed_kind() const {
        return table_->kind_of[block_.cells()[list_.end(cursor_) - 1]];
    }
    [[nodiscard]] std::size_t ready_kind() const {
        return cursor_ == ready_ ? Table::special : listed_kind();
    }

    /// `text` is at the position `first`, from which `begin` and `end` count.
    template <class Kind>
    static Token<Kind> make_token(std::size_t kind, const char* text, std::size_t first,
                                  std::size_t begin, std::size_t end) {
        return {static_cast<Kind>(kind), {text + begin, end - begin}, first + begin};
    }
    template <class Kind>
    [[nodiscard]] Token<Kind> listed_token(std::size_t kind, std::size_t at) const {
        return make_token<Kind>(kind, block_text_, block_.first(), list_.begin(at), list_.end(at));
    }
    template <class Kind>
    [[nodiscard]] Token<Kind> single_token() const {
        return {static_cast<Kind>(single_.kind),
                {text_.at(single_.begin), single_.end - single_.begin},
                single_.begin};
    }

    // The two loops of `drain` work on copies, which a callback cannot change, and which so stay in
    // registers.

    template <class Kind, class OnToken>
    void drain_list(OnToken& on_token) {
        const char* const text = block_text_;
        const std::size_t first = block_.first();
        const auto* const kind_of = table_->kind_of;
        const auto* const cells = block_.cells();
        std::size_t at = cursor_;
        for (const std::size_t ready = ready_; at != ready; ++at) {
            const std::size_t kind = kind_of[cells[list_.end(at) - 1]];
            if (kind == Table::special) break;
            on_token(make_token<Kind>(kind, text, first, list_.begin(at), list_.end(at)));
        }
        cursor_ = at;
    }

    template <class Kind, class OnToken>
    void drain_plainly(OnToken& on_token) {
        const Table& table = *table_;
        const Window text = text_;
        const char* at = text.at(position_);
        std::size_t entry = entry_row();
        for (std::size_t left = std::exchange(pace_.plain_tokens, 0); left > 0; --left) {
            const PlainRun run =
                read_plainly(table, tuning_.kernels, frame_, entry, at, text.at(text.end));
            if (!run.is_finished) {
                pace_.plain_tokens = left;
                return hand_to_matcher(run);
            }
            on_token(Token<Kind>{static_cast<Kind>(run.value),
                                 {run.begin, static_cast<std::size_t>(run.at - run.begin)},
                                 text.position_of(run.begin)});
            at = run.at;
            entry = entry_after(table, frame_, entry, at);
        }
        position_ = text.position_of(at);
    }

    /// The pace gives the plain loop no tokens while the tokenizer is on the list.
    [[nodiscard]] bool may_read_plainly() const {
        return pace_.plain_tokens > 0 && !matcher_.knows_about(position_);
    }

    /// Takes a single token by the plain loop, or else passes the skipped ones that it can.
    [[gnu::noinline]] bool take_plainly() {
        const PlainRun run = read_plainly(*table_, tuning_.kernels, frame_, entry_row(),
                                          text_.at(position_), text_.at(text_.end));
        if (!run.is_finished) {
            hand_to_matcher(run);
            return false;
        }
        --pace_.plain_tokens;
        token_end_ = position_ = text_.position_of(run.at);
        single_ = {static_cast<std::uint32_t>(run.value), text_.position_of(run.begin), position_};
        return true;
    }

    void hand_to_matcher(const PlainRun& run) {
        const std::size_t stop = text_.position_of(run.at);
        // Most files end in white space, and a short one would feel the detour.
        const bool has_skipped_rest =
            stop == text_.end && text_.is_last && is_plain_skip(run.value);
        position_ = has_skipped_rest ? stop : text_.position_of(run.begin);
        if (stop != position_) matcher_.adopt(entry_row(), position_, run.value, stop);
    }

    [[nodiscard]] bool is_plain_skip(std::size_t row) const {
        const Action& action = table_->actions[table_->action(row, Context::edge)];
        return action.skip && action.jump == Jump::stay && action.head == 0;
    }

    [[nodiscard]] bool has_saved_place() const { return peeked_ > Peeked::plain_token; }
    [[nodiscard]] bool is_reading_ahead() const { return is_on_list_ || peeked_ != Peeked::no; }

    /// Takes the next token, to be given again as a single one.
    void read_ahead() {
        const std::size_t reading = position_;
        if (may_read_plainly() && take_plainly()) {
            before_peek_.position = reading;
            peeked_ = Peeked::plain_token;
        } else {
            position_ = reading;
            save_place_and_read_ahead();
        }
    }

    [[gnu::noinline]] void save_place_and_read_ahead() {
        before_peek_ = place();
        had_ended_ = has_ended_;
        const auto token = next<std::uint32_t>();
        if (token) single_ = {token->kind, token->offset, token->offset + token->text.size()};
        peeked_ = token ? Peeked::token : Peeked::nothing;
        ready_after_peek_ = std::exchange(ready_, cursor_);
    }

    /// False if the peek has found nothing.
    bool take_peeked() {
        if (peeked_ == Peeked::token) ready_ = ready_after_peek_;
        return std::exchange(peeked_, Peeked::no) != Peeked::nothing;
    }

    void stop_reading_ahead() {
        if (is_reading_ahead()) return_to_last_token();
    }

    [[gnu::noinline]] void return_to_last_token() {
        if (is_on_list_) {
            leave_list(list_.end(cursor_ - 1));
            token_end_ = position_;
        }
        if (has_saved_place()) {
            go_to(before_peek_);
            has_ended_ = had_ended_;
        } else if (peeked_ == Peeked::plain_token) {
            token_end_ = position_ = before_peek_.position;
        }
        peeked_ = Peeked::no;
    }

    void go_to(const Place& place) {
        token_end_ = std::min(place.position, text_.end);
        position_ = place.is_exhausted ? text_.end : token_end_;
        frame_ = place.frame;
        stack_ = place.stack;
    }

    /// Makes listed tokens ready, or else takes a single one. False if there is neither.
    [[gnu::always_inline]] bool refill() {
        return (may_read_plainly() && take_plainly()) || take_next();
    }

    bool take_next() { return !is_on_list_ && position_ == text_.end ? take_end() : take_any(); }

    /// As `refill`, from the list or by the matcher.
    [[gnu::noinline]] bool take_any() {
        token_end_ = position();
        while (true) {
            std::optional<Match> match;
            if (pace_.plain_tokens > 0) {
                --pace_.plain_tokens;
            } else if (is_on_list_ || join_list()) {
                if (!has_listed_token()) {
                    leave_list(list_.unfinished());
                } else if (listed_kind() != Table::special) {
                    ready_ = list_.size();
                    return true;
                } else if (match = listed_match(); match && follow_on_list(*match)) {
                    if (table_->actions[match->action].skip) continue;
                    return true;
                } else {
                    leave_list(list_.begin(cursor_));
                }
            }
            if (position_ == text_.end) return take_end();
            if (!match) match = matcher_.longest(text_, entry_row(), position_);
            const Action* const action = match ? take(*match) : nullptr;
            if (action == nullptr) return false;
            if (!action->skip || single_.kind == table_->error_kind) {
                token_end_ = position_;
                return true;
            }
        }
    }

    [[nodiscard]] std::size_t entry_row() const {
        return table_->entry_row(frame_,
                                 table_->looks_behind ? text_.before(position_) : Context::edge);
    }

    /// For the mode and the frame of the token that the block opens at `position`.
    [[nodiscard]] const Action& opened_at(std::size_t position) const {
        return table_->actions[table_->action(block_.row_at(position), Context::edge)];
    }

    bool join_list() {
        if (!block_.holds(position_) && !fill_block()) return false;
        if (block_.row_at(position_) != table_->step(entry_row(), *text_.at(position_))) {
            pace_.missed();
            return false;
        }
        joined_at_ = position_ - block_.first();
        if (!list_.covers(joined_at_)) list_.restart(joined_at_);
        cursor_ = std::min(cursor_, list_.size());
        while (cursor_ > 0 && list_.begin(cursor_ - 1) >= joined_at_) --cursor_;
        while (cursor_ < list_.size() && list_.begin(cursor_) < joined_at_) ++cursor_;
        return is_on_list_ = true;
    }

    bool fill_block() {
        if (position_ == text_.end || matcher_.is_paused_at(position_)) return false;
        const std::size_t size = pace_.next_block(text_.end - position_, tuning_);
        block_.clear();
        if (size == 0) return false;
        block_.fill(*table_, tuning_, text_, position_, size, entry_row(),
                    table_->entry_row(stack_.bottom_or(frame_), Context::other));
        list_.restart(0);
        block_text_ = text_.at(position_);
        return true;
    }

    bool has_listed_token() {
        while (cursor_ == list_.size()) {
            if (!list_.list_next_slice(block_, table_->rows, tuning_.kernels, pace_)) return false;
            cursor_ = 0;
        }
        return true;
    }

    /// A special token that ends where the list says, such as a `push`, need not be read again.
    [[nodiscard]] std::optional<Match> listed_match() const {
        const std::size_t end = block_.first() + list_.end(cursor_);
        const std::uint32_t action = table_->action(block_.row_at(end - 1), text_.after(end));
        if (!table_->accepts(action) || table_->actions[action].head != 0) return std::nullopt;
        return Match{end, action};
    }

    /// Takes the listed `push` or `pop` as a single token, if the block has foreseen where it
    /// leads.
    bool follow_on_list(Match match) {
        const Action& action = table_->actions[match.action];
        const std::size_t begin = block_.first() + list_.begin(cursor_);
        if (action.jump == Jump::pop && stack_.has_on_top(action.next_frame)) {
            stack_.pop();
        } else if (action.jump != Jump::push || !push(action.frame, begin)) {
            return false;
        }
        single_ = {action.kind, begin, match.end};
        ready_ = ++cursor_;
        return true;
    }

    void leave_list(std::size_t offset) {
        pace_.used(offset - joined_at_);
        is_on_list_ = false;
        ready_ = cursor_;
        position_ = block_.first() + offset;
        frame_ = opened_at(position_).frame;
    }

    /// Moves past a match, or past one character as an error. Null if more input must decide.
    const Action* take(Match match) {
        const Action& action = table_->actions[match.action];
        std::uint32_t kind = table_->error_kind;
        if (match.end == position_) {
            match.end = table_->is_utf8 ? text_.end_of_character(position_) : position_ + 1;
            if (match.end > text_.end) return nullptr;
        } else if (action.jump != Jump::push || push(frame_, position_)) {
            kind = action.kind;
            frame_ = action.jump == Jump::pop ? stack_.pop() : action.next_frame;
        }
        single_ = {kind, position_, match.end};
        position_ = match.end;
        return &action;
    }

    /// Takes the token of an `end` rule, if it is due.
    bool take_end() {
        if (!text_.is_last || has_ended_) return false;
        const std::uint32_t kind = table_->end_kinds[table_->mode_of(frame_)];
        if (kind == table_->error_kind) return false;
        single_ = {kind, position_, position_};
        token_end_ = position_;
        return has_ended_ = true;
    }

    bool push(std::uint32_t frame, std::size_t offset) {
        if (!stack_.push(frame)) return false;
        if (push_log_ != nullptr) {
            push_log_->resize(stack_.depth());
            push_log_->back() = offset;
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

    // On the list, the token before `cursor_` stands in for the next three.
    std::size_t position_ = 0;   // where reading goes on
    std::size_t token_end_ = 0;  // less than that only where skipped tokens have led to no other
    std::uint32_t frame_ = 0;
    bool is_on_list_ = false;
    bool has_ended_ = false;  // the token of an `end` rule has been given
    std::size_t joined_at_ = 0;
    ModeStack stack_;
    std::vector<std::size_t>* push_log_ = nullptr;
    Single single_{};

    Peeked peeked_ = Peeked::no;
    bool had_ended_ = false;
    std::size_t ready_after_peek_ = 0;
    Place before_peek_;

    Pace pace_;
    Matcher<Table> matcher_;
    Block<Table> block_;
    TokenList list_;
};

}  // namespace nerode::engine
