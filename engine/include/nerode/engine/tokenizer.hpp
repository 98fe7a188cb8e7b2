#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "nerode/engine/list_reader.hpp"
#include "nerode/engine/matcher.hpp"
#include "nerode/engine/mode_stack.hpp"
#include "nerode/engine/pace.hpp"
#include "nerode/engine/plain.hpp"
#include "nerode/engine/tables.hpp"
#include "nerode/engine/token.hpp"
#include "nerode/engine/window.hpp"

namespace nerode::engine {

// The tokenizer
//
// Tokens come from three places, and the `Pace` chooses between the first two.
//
// 1. The list of a block that lanes have stepped, for text that is read straight through.
// 2. The plain loop, for short text and for a parser that steers.
// 3. The `Matcher`, for a special token that neither can finish: one that backs up, has trailing
//    context, changes the mode, is an error, or runs past the block.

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

    Tokenizer(const Table& tables, const Window& text, const Tuning& tuning = {})
        : table_{&tables},
          text_{text},
          tuning_{tuning},
          pace_{text.end, tuning},
          matcher_{tables, tuning.kernels} {}

    /// The next token; nothing at the end of the window, or where more input must decide.
    template <class Kind>
    [[gnu::always_inline]] std::optional<Token<Kind>> next() {
        std::size_t kind = list_.ready_kind(table());
        if (kind == Table::special) {
            const Supply supply = refill();
            if (supply == Supply::nothing) return std::nullopt;
            if (supply == Supply::single) return single_token<Kind>();
            kind = list_.kind(table());
        }
        return list_.template take<Kind>(kind);
    }

    /// What `next` would give.
    template <class Kind>
    [[gnu::always_inline]] std::optional<Token<Kind>> peek() {
        const std::size_t kind = list_.ready_kind(table());
        if (kind != Table::special) return list_.template peek<Kind>(kind);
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
            const Supply supply = take_next();
            if (supply == Supply::nothing) return;
            if (supply == Supply::single) {
                on_token(single_token<Kind>());
            } else {
                list_.template drain<Kind>(table(), on_token);
            }
        }
    }

    /// From one to `most` of the next tokens, or none where `next` gives none. This is for a caller
    /// that the tokenizer cannot be inlined into, whose `Batch` is as in nerode/detail.hpp.
    template <class Batch>
    Batch next_batch(std::uint32_t* kinds, std::size_t most) {
        const Supply supply = refill();
        if (supply == Supply::nothing) return {};
        if (supply == Supply::single) {
            kinds[0] = single_.kind;
            return Batch::of_one(single_token<std::uint32_t>().text, single_.begin, kinds);
        }
        return list_.template take_batch<Batch>(table(), kinds, most);
    }

    /// Takes back the last tokens of the last batch, but not all of it.
    void give_back(std::size_t count) { list_.give_back(count); }

    // These speak of the last token, or of the one `unread` before that in the last batch.

    [[nodiscard]] std::size_t position(std::size_t unread = 0) const {
        if (peeked_ != Peeked::no) return before_peek_.position;
        return list_.is_joined() ? list_.last_end(unread) : token_end_;
    }
    [[nodiscard]] std::uint32_t mode(std::size_t unread = 0) const {
        if (has_saved_place()) return table().mode_of(before_peek_.frame);
        return list_.is_joined() ? list_.opened_at(table(), position(unread)).mode
                                 : table().mode_of(frame_);
    }
    [[nodiscard]] std::size_t depth() const {
        return (has_saved_place() ? before_peek_.stack : stack_).depth();
    }
    [[nodiscard]] Place place(std::size_t unread = 0) const {
        if (has_saved_place()) return before_peek_;
        if (peeked_ == Peeked::plain_token) return {before_peek_.position, frame_, false, stack_};
        if (!list_.is_joined()) return {token_end_, frame_, token_end_ != position_, stack_};
        return {position(unread), list_.opened_at(table(), position(unread)).frame, false, stack_};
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
        if (list_.is_joined() && peeked_ == Peeked::no && offset == position()) return;
        stop_reading_ahead();
        position_ = token_end_ = offset;
        if (offset > text_.end) position_ = token_end_ = text_.end;  // sooner than with `min`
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
        list_.clear();
    }

private:
    /// A `plain_token` has changed nothing but the position, so only that is saved.
    enum class Peeked : std::uint8_t { no, plain_token, token, nothing };

    /// Where the next token is to be had.
    enum class Supply { nothing, single, list };

    /// A token that is not handed out from the list.
    struct Single {
        std::uint32_t kind;
        std::size_t begin;
        std::size_t end;
    };

    [[nodiscard]] const Table& table() const {
        if constexpr (Table::is_generated) {
            return Table::instance();  // whose fields the compiler then knows
        } else {
            return *table_;
        }
    }

    template <class Kind>
    [[nodiscard]] Token<Kind> single_token() const {
        return {static_cast<Kind>(single_.kind),
                {text_.at(single_.begin), single_.end - single_.begin},
                single_.begin};
    }

    template <class Kind, class OnToken>
    void drain_plainly(OnToken& on_token) {
        const Window text = text_;  // a copy, which a callback cannot change
        const char* at = text.at(position_);
        std::size_t entry = entry_row();
        for (std::size_t left = std::exchange(pace_.plain_tokens, 0); left > 0; --left) {
            const PlainRun run =
                read_plainly(table(), tuning_.kernels, frame_, entry, at, text.at(text.end));
            if (!run.is_finished) {
                pace_.plain_tokens = left;
                return hand_to_matcher(run.begin, run.at, run.value);
            }
            on_token(Token<Kind>{static_cast<Kind>(run.value),
                                 {run.begin, static_cast<std::size_t>(run.at - run.begin)},
                                 text.position_of(run.begin)});
            at = run.at;
            entry = entry_after(table(), frame_, entry, at);
        }
        position_ = text.position_of(at);
    }

    /// The pace gives the plain loop no tokens while the tokenizer is on the list.
    [[nodiscard]] bool may_read_plainly() const {
        return pace_.plain_tokens > 0 && !matcher_.knows_about(position_);
    }

    /// Takes a single token by the plain loop, or else passes the skipped ones that it can.
    [[gnu::noinline]] bool take_plainly() {
        const PlainRun run = read_plainly(table(), tuning_.kernels, frame_, entry_row(),
                                          text_.at(position_), text_.at(text_.end));
        if (!run.is_finished) {
            hand_to_matcher(run.begin, run.at, run.value);
            return false;
        }
        --pace_.plain_tokens;
        token_end_ = position_ = text_.position_of(run.at);
        single_ = {static_cast<std::uint32_t>(run.value), text_.position_of(run.begin), position_};
        return true;
    }

    [[gnu::noinline]] void hand_to_matcher(const char* begin, const char* at, std::size_t row) {
        const std::size_t stop = text_.position_of(at);
        // Most files end in white space, and a short one would feel the detour.
        const bool has_skipped_rest = stop == text_.end && text_.is_last && is_plain_skip(row);
        position_ = has_skipped_rest ? stop : text_.position_of(begin);
        if (stop != position_) matcher_.adopt(entry_row(), position_, row, stop);
    }

    [[nodiscard]] bool is_plain_skip(std::size_t row) const {
        const Action& action = table().actions[table().action(row, Context::edge)];
        return action.skip && action.jump == Jump::stay && action.head == 0;
    }

    [[nodiscard]] bool has_saved_place() const { return peeked_ > Peeked::plain_token; }
    [[nodiscard]] bool is_reading_ahead() const {
        return list_.is_joined() || peeked_ != Peeked::no;
    }

    /// Takes the next token, to be given again as a single one.
    [[gnu::noinline]] void read_ahead() {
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
        list_.hold();
    }

    Supply take_peeked() {
        if (peeked_ == Peeked::token) list_.release();
        return std::exchange(peeked_, Peeked::no) == Peeked::nothing ? Supply::nothing
                                                                     : Supply::single;
    }

    void stop_reading_ahead() {
        if (is_reading_ahead()) return_to_last_token();
    }

    [[gnu::noinline]] void return_to_last_token() {
        if (list_.is_joined()) {
            pace_.steered();
            leave_list(list_.last_end());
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

    /// Makes listed tokens ready, or else takes a single one.
    [[gnu::always_inline]] Supply refill() {
        if (peeked_ != Peeked::no) return take_peeked();
        return may_read_plainly() && take_plainly() ? Supply::single : take_next();
    }

    /// As `refill`, from the list or by the matcher.
    [[gnu::noinline]] Supply take_next() {
        return !list_.is_joined() && position_ == text_.end ? take_end() : take_before_end();
    }

    [[gnu::noinline]] Supply take_before_end() {
        token_end_ = position();
        while (true) {
            std::optional<Match> match;
            if (is_on_list()) {
                const bool has_token = list_.has_token(table(), tuning_.kernels, pace_);
                if (has_token && list_.kind(table()) != Table::special) {
                    list_.make_ready();
                    return Supply::list;
                }
                if (has_token) match = list_.special_match(table(), text_);
                if (match && follow_on_list(*match)) {
                    if (table().actions[match->action].skip) continue;
                    return Supply::single;
                }
                leave_list(list_.next_begin());
            }
            if (position_ == text_.end) return take_end();
            const Action* const action = take_or_match(match);
            if (action == nullptr) return Supply::nothing;
            if (!action->skip || single_.kind == table().error_kind) {
                token_end_ = position_;
                return Supply::single;
            }
        }
    }

    /// Whether the next token comes from the list. One that does not counts against the pace.
    bool is_on_list() {
        if (pace_.plain_tokens == 0) return list_.is_joined() || join_list();
        --pace_.plain_tokens;
        return false;
    }

    /// Takes `match`, or else the longest match here. Null if more input must decide.
    const Action* take_or_match(std::optional<Match> match) {
        if (!match) match = matcher_.longest(text_, entry_row(), position_);
        return match ? take(*match) : nullptr;
    }

    [[nodiscard]] std::size_t entry_row() const {
        return table().entry_row(frame_,
                                 table().looks_behind ? text_.before(position_) : Context::edge);
    }

    bool join_list() {
        if (!list_.holds(position_) && !fill_block()) return false;
        if (list_.join(position_, table().step(entry_row(), *text_.at(position_)))) return true;
        pace_.missed();
        return false;
    }

    bool fill_block() {
        if (position_ == text_.end || matcher_.is_paused_at(position_)) return false;
        const std::size_t size = pace_.next_block(text_.end - position_, tuning_);
        list_.clear();
        if (size == 0) return false;
        list_.fill(table(), tuning_, text_, position_, size, entry_row(),
                   table().entry_row(stack_.bottom_or(frame_), Context::other));
        return true;
    }

    /// Takes the listed `push` or `pop` as a single token, if the block has foreseen where it
    /// leads.
    bool follow_on_list(Match match) {
        const Action& action = table().actions[match.action];
        const std::size_t begin = list_.next_begin();
        if (action.jump == Jump::pop && stack_.has_on_top(action.next_frame)) {
            stack_.pop();
        } else if (action.jump != Jump::push || !push(action.frame, begin)) {
            return false;
        }
        single_ = {action.kind, begin, match.end};
        list_.pass_special();
        return true;
    }

    void leave_list(std::size_t at) {
        list_.leave(at, pace_);
        position_ = at;
        frame_ = list_.opened_at(table(), at).frame;
    }

    /// Moves past a match, or past one character as an error. Null if more input must decide.
    const Action* take(Match match) {
        const Action& action = table().actions[match.action];
        std::uint32_t kind = table().error_kind;
        if (match.end == position_) {
            match.end = table().is_utf8 ? text_.end_of_character(position_) : position_ + 1;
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
    Supply take_end() {
        if (!text_.is_last || has_ended_) return Supply::nothing;
        const std::uint32_t kind = table().end_kinds[table().mode_of(frame_)];
        if (kind == table().error_kind) return Supply::nothing;
        single_ = {kind, position_, position_};
        token_end_ = position_;
        has_ended_ = true;
        return Supply::single;
    }

    bool push(std::uint32_t frame, std::size_t offset) {
        if (!stack_.push(frame)) return false;
        if (push_log_ != nullptr) {
            push_log_->resize(stack_.depth());
            push_log_->back() = offset;
        }
        return true;
    }

    const Table* table_;
    Window text_;
    Tuning tuning_;

    // On the list, the last token stands in for the next three.
    std::size_t position_ = 0;   // where reading goes on
    std::size_t token_end_ = 0;  // less than that only where skipped tokens have led to no other
    std::uint32_t frame_ = 0;
    bool has_ended_ = false;  // the token of an `end` rule has been given
    ModeStack stack_;
    std::vector<std::size_t>* push_log_ = nullptr;
    Single single_{};

    Peeked peeked_ = Peeked::no;
    bool had_ended_ = false;
    Place before_peek_;

    Pace pace_;
    Matcher<Table> matcher_;
    ListReader<Table> list_;
};

}  // namespace nerode::engine
