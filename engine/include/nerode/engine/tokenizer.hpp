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
// 2. The plain loop, for short text, for long tokens and for a parser that steers.
// 3. The `Matcher`, for a special token that neither can finish: one that backs up, has trailing
//    context, changes the mode, is an error, or runs past the block. It also takes the token at
//    which a stream goes on, and any that its memo reaches past.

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
          at_{text.data},
          end_{text.at(text.end)},
          pace_{text.end, tuning},
          matcher_{tables, tuning.kernels} {
        borrow_plain_tokens();
        if (text.end >= tuning.shortest_block) prefetch_first_block({text.data, text.end});
    }

    /// The next token; nothing at the end of the window, or where more input must decide.
    template <class Kind>
    [[gnu::always_inline]] std::optional<Token<Kind>> next() {
        std::size_t kind = list_.ready_kind(table());
        if (kind == Table::special) {
            const Taken taken = take();
            if (taken.is_token()) return token_of<Kind>(taken);
            if (taken.kind == Taken::nothing) return std::nullopt;
            kind = list_.kind(table());
        }
        return list_.template take<Kind>(kind);
    }

    /// What `next` would give.
    template <class Kind>
    [[gnu::always_inline]] std::optional<Token<Kind>> peek() {
        const std::size_t kind = list_.ready_kind(table());
        if (kind != Table::special) return list_.template peek<Kind>(kind);
        if (peeked_ == Peeked::no) ahead_ = read_ahead();
        if (!ahead_.is_token()) return std::nullopt;
        return token_of<Kind>(ahead_);
    }

    /// Passes on all that `next` would give. Nothing may have been peeked at, and `on_token` must
    /// not use the tokenizer.
    template <class Kind, class OnToken>
    void drain(OnToken& on_token) {
        while (true) {
            if (plain_tokens_ > 0) drain_plainly<Kind>(on_token);
            const Taken taken = take_next();
            if (taken.kind == Taken::nothing) return;
            if (taken.is_token()) {
                on_token(token_of<Kind>(taken));
            } else {
                list_.template drain<Kind>(table(), on_token);
            }
        }
    }

    /// From one to `most` of the next tokens, or none where `next` gives none. This is for a caller
    /// that the tokenizer cannot be inlined into, whose `Batch` is as in nerode/detail.hpp.
    template <class Batch>
    Batch next_batch(std::uint32_t* kinds, std::size_t most) {
        const Taken taken = take();
        if (taken.kind == Taken::nothing) return {};
        if (!taken.is_token()) return list_.template take_batch<Batch>(table(), kinds, most);
        const auto token = token_of<std::uint32_t>(taken);
        kinds[0] = token.kind;
        return Batch::of_one(token.text, token.offset, kinds);
    }

    /// Takes back the last tokens of the last batch, but not all of it.
    void give_back(std::size_t count) { list_.give_back(count); }

    // These speak of the last token, or of the one `unread` before that in the last batch.

    [[nodiscard]] std::size_t position(std::size_t unread = 0) const {
        if (peeked_ != Peeked::no) return before_peek_.position;
        return list_.is_joined() ? list_.last_end(unread) : read_position() - skipped_;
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
        if (!list_.is_joined()) return {position(), frame_, skipped_ != 0, stack_};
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
        if (!push(frame_, read_position())) return false;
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
        at_ = text_.data + std::min(offset, text_.end);
        skipped_ = 0;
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
        return read_position() == 0 ? 0 : read_position() - 1;  // the byte before is context
    }

    /// Reads nothing of the old window, which may be gone.
    void set_window(const Window& text) {
        stop_reading_ahead();  // for a copy that was made between two tokens
        at_ = text.at(read_position());
        text_ = text;
        end_ = text.at(text.end);
        list_.clear();
    }

private:
    /// A `plain_token` has changed nothing but the position, so only that is saved.
    enum class Peeked : std::uint8_t { no, plain_token, other };

    /// A token that ends at `at_`, or else `nothing` or `listed`. It fits in two registers.
    struct Taken {
        static constexpr std::size_t nothing = SIZE_MAX;
        static constexpr std::size_t listed = SIZE_MAX - 1;  // the list has tokens ready

        std::size_t kind = nothing;
        const char* begin = nullptr;

        [[nodiscard]] bool is_token() const { return kind < listed; }
    };

    [[nodiscard]] const Table& table() const {
        if constexpr (Table::is_generated) {
            return Table::instance();  // whose fields the compiler then knows
        } else {
            return *table_;
        }
    }

    [[nodiscard]] std::size_t read_position() const { return text_.position_of(at_); }

    template <class Kind>
    [[nodiscard]] Token<Kind> token_of(Taken taken) const {
        return {static_cast<Kind>(taken.kind),
                {taken.begin, static_cast<std::size_t>(at_ - taken.begin)},
                text_.position_of(taken.begin)};
    }

    /// Not inlined, or the direct code would take the registers that the list's loop needs.
    template <class Kind, class OnToken>
    [[gnu::noinline]] void drain_plainly(OnToken& on_token) {
        // Copies, which a callback cannot change, and which so stay in registers.
        const Window text = text_;
        const char* const end = end_;
        const char* at = at_;
        std::size_t entry = entry_row();
        for (std::size_t left = std::exchange(plain_tokens_, 0); left > 0; --left) {
            const PlainRun run = read_plainly(table(), tuning_.kernels, frame_, entry, at, end);
            if (!run.is_finished) {
                at_ = at;
                plain_tokens_ = left;
                hand_to_matcher(run.begin, run.at, run.value);
                return;
            }
            on_token(Token<Kind>{static_cast<Kind>(run.value),
                                 {run.begin, static_cast<std::size_t>(run.at - run.begin)},
                                 text.position_of(run.begin)});
            at = run.at;
            entry = entry_after(table(), frame_, entry, at);
        }
        at_ = at;
    }

    /// Takes a token by the plain loop. Else it passes the skipped ones that it can, and gives
    /// nothing.
    [[gnu::noinline]] Taken take_plainly() {
        const PlainRun run = read_plainly(table(), tuning_.kernels, frame_, entry_row(), at_, end_);
        if (!run.is_finished) return hand_to_matcher(run.begin, run.at, run.value);
        --plain_tokens_;
        at_ = run.at;
        return {run.value, run.begin};
    }

    /// Passes the skipped tokens before `begin`, and lets the matcher go on from `row` at `stop`.
    /// It always gives nothing, so that `take_plainly` can end by jumping here.
    [[gnu::noinline]] Taken hand_to_matcher(const char* begin, const char* stop, std::size_t row) {
        // Most files end in white space, and a short one would feel the detour.
        if (stop == end_ && text_.is_last && is_plain_skip(row)) begin = stop;
        skipped_ += static_cast<std::size_t>(begin - at_);
        at_ = begin;
        if (stop != begin) {
            matcher_.adopt(entry_row(), read_position(), row, text_.position_of(stop));
        }
        return {};
    }

    /// Lets the plain loop take as many tokens as the pace gives it, which is none on the list.
    /// Where the matcher knows about the text, it must go on for the time to stay linear.
    void borrow_plain_tokens() {
        if (matcher_.knows_about(read_position())) return;
        plain_tokens_ = std::exchange(pace_.plain_tokens, 0);
    }

    void return_plain_tokens() { pace_.plain_tokens += std::exchange(plain_tokens_, 0); }

    [[nodiscard]] bool is_plain_skip(std::size_t row) const {
        const Action& action = table().actions[table().action(row, Context::edge)];
        return action.skip && action.jump == Jump::stay && action.head == 0;
    }

    [[nodiscard]] bool has_saved_place() const { return peeked_ == Peeked::other; }
    [[nodiscard]] bool is_reading_ahead() const {
        return list_.is_joined() || peeked_ != Peeked::no;
    }

    /// Takes the next token, to be given again.
    [[gnu::always_inline]] Taken read_ahead() {
        const char* const at = at_;
        if (plain_tokens_ > 0 && skipped_ == 0) {
            const Taken taken = take_plainly();
            if (taken.is_token()) {
                before_peek_.position = text_.position_of(at);
                peeked_ = Peeked::plain_token;
                return taken;
            }
            at_ = at;
            skipped_ = 0;
        }
        return save_place_and_read_ahead();
    }

    [[gnu::noinline]] Taken save_place_and_read_ahead() {
        before_peek_ = place();
        had_ended_ = has_ended_;
        Taken taken = take_next();
        if (taken.kind == Taken::listed) {
            const auto token = list_.template take<std::size_t>(list_.kind(table()));
            taken = {token.kind, token.text.data()};
            at_ = taken.begin + token.text.size();
        }
        peeked_ = Peeked::other;
        list_.hold();
        return taken;
    }

    Taken take_peeked() {
        if (std::exchange(peeked_, Peeked::no) == Peeked::other) list_.release();
        return ahead_;
    }

    void stop_reading_ahead() {
        if (is_reading_ahead()) return_to_last_token();
    }

    [[gnu::noinline]] void return_to_last_token() {
        if (list_.is_joined()) {
            pace_.steered();
            leave_list(list_.last_end());
        }
        if (has_saved_place()) {
            go_to(before_peek_);
            has_ended_ = had_ended_;
        } else if (peeked_ == Peeked::plain_token) {
            at_ = text_.at(before_peek_.position);
        }
        peeked_ = Peeked::no;
    }

    void go_to(const Place& place) {
        const std::size_t position = std::min(place.position, text_.end);
        skipped_ = place.is_exhausted ? text_.end - position : 0;
        at_ = text_.at(position + skipped_);
        frame_ = place.frame;
        stack_ = place.stack;
    }

    /// Takes a token, or else makes listed ones ready.
    [[gnu::always_inline]] Taken take() {
        if (peeked_ != Peeked::no) return take_peeked();
        if (plain_tokens_ > 0) {
            const Taken taken = take_plainly();
            if (taken.is_token()) return taken;
        }
        return take_next();
    }

    /// As `take`, from the list or by the matcher.
    [[gnu::noinline]] Taken take_next() {
        return !list_.is_joined() && at_ == end_ ? take_end() : take_before_end();
    }

    [[gnu::noinline]] Taken take_before_end() {
        return_plain_tokens();
        const std::size_t last_end = position();
        while (true) {
            skipped_ = 0;
            std::optional<Match> match;
            if (is_on_list()) {
                if (const Taken taken = take_from_list(match); list_.is_joined()) return taken;
            }
            skipped_ = read_position() - last_end;
            if (at_ == end_) return take_end();
            if (!match) match = matcher_.longest(text_, entry_row(), read_position());
            if (!match) return take_nothing();
            if (const std::optional<Taken> taken = take_match(*match)) return *taken;
        }
    }

    /// Makes listed tokens ready, or takes a `push` or a `pop`. Else it leaves the list, and sets
    /// `match` if the next token need not be read again.
    [[gnu::always_inline]] Taken take_from_list(std::optional<Match>& match) {
        for (; list_.has_token(table(), tuning_.kernels, pace_); match.reset()) {
            if (list_.kind(table()) != Table::special) {
                list_.make_ready();
                return {Taken::listed};
            }
            const std::size_t begin = list_.next_begin();
            match = list_.special_match(table(), text_);
            if (!match || !follow_on_list(*match)) break;
            const Action& action = table().actions[match->action];
            if (!action.skip) return {action.kind, text_.at(begin)};
        }
        leave_list(list_.next_begin());
        return {};
    }

    /// Whether the next token comes from the list. One that does not counts against the pace.
    bool is_on_list() {
        if (pace_.plain_tokens == 0) return list_.is_joined() || join_list();
        --pace_.plain_tokens;
        return false;
    }

    [[nodiscard]] std::size_t entry_row() const {
        return table().entry_row(
            frame_, table().looks_behind ? text_.before(read_position()) : Context::edge);
    }

    bool join_list() {
        if (!list_.holds(read_position()) && !fill_block()) return false;
        if (list_.join(read_position(), table().step(entry_row(), *at_))) return true;
        pace_.missed();
        return false;
    }

    bool fill_block() {
        if (at_ == end_ || matcher_.is_paused_at(read_position())) return false;
        const std::size_t size =
            pace_.next_block(read_position(), text_.end - read_position(), tuning_);
        list_.clear();
        if (size == 0) return false;
        list_.fill(table(), tuning_, text_, read_position(), size, entry_row(),
                   table().entry_row(stack_.bottom_or(frame_), Context::other));
        return true;
    }

    /// Moves past the listed `push` or `pop`, if the block has foreseen where it leads.
    bool follow_on_list(Match match) {
        const Action& action = table().actions[match.action];
        if (action.jump == Jump::pop && stack_.has_on_top(action.next_frame)) {
            stack_.pop();
        } else if (action.jump != Jump::push || !push(action.frame, list_.next_begin())) {
            return false;
        }
        at_ = text_.at(match.end);
        list_.pass_special();
        return true;
    }

    void leave_list(std::size_t at) {
        list_.leave(at, pace_);
        at_ = text_.at(at);
        frame_ = list_.opened_at(table(), at).frame;
    }

    /// Moves past a match, or past one character as an error. Gives no value for a skipped token.
    std::optional<Taken> take_match(Match match) {
        const Action& action = table().actions[match.action];
        const std::size_t begin = read_position();
        std::uint32_t kind = table().error_kind;
        if (match.end == begin) {
            match.end = table().is_utf8 ? text_.end_of_character(begin) : begin + 1;
            if (match.end > text_.end) return take_nothing();  // more input must decide
        } else if (action.jump != Jump::push || push(frame_, begin)) {
            kind = action.kind;
            frame_ = action.jump == Jump::pop ? stack_.pop() : action.next_frame;
        }
        at_ = text_.at(match.end);
        if (action.skip && kind != table().error_kind) return std::nullopt;
        skipped_ = 0;
        borrow_plain_tokens();
        return Taken{kind, text_.at(begin)};
    }

    /// Takes the token of an `end` rule, if it is due.
    Taken take_end() {
        if (!text_.is_last || has_ended_) return take_nothing();
        const std::uint32_t kind = table().end_kinds[table().mode_of(frame_)];
        if (kind == table().error_kind) return take_nothing();
        has_ended_ = true;
        skipped_ = 0;
        return {kind, at_};
    }

    Taken take_nothing() {
        return_plain_tokens();
        return {};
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

    // On the list, its last token stands in for `at_` and `frame_`.
    const char* at_;  // where reading goes on
    const char* end_;
    std::size_t skipped_ = 0;  // bytes of skipped tokens between the last token and `at_`
    std::uint32_t frame_ = 0;
    bool has_ended_ = false;  // the token of an `end` rule has been given
    ModeStack stack_;
    std::vector<std::size_t>* push_log_ = nullptr;

    Peeked peeked_ = Peeked::no;
    bool had_ended_ = false;
    Taken ahead_;
    Place before_peek_;

    /// Borrowed from the pace. It is 0 on the list, and while the matcher must go on.
    std::size_t plain_tokens_ = 0;
    Pace pace_;
    Matcher<Table> matcher_;
    ListReader<Table> list_;
};

}  // namespace nerode::engine
