#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include "nerode/engine/block.hpp"
#include "nerode/engine/memo.hpp"
#include "nerode/engine/pace.hpp"
#include "nerode/engine/tables.hpp"
#include "nerode/engine/token.hpp"
#include "nerode/engine/token_list.hpp"
#include "nerode/engine/window.hpp"

namespace nerode::engine {

/// A block, its list of tokens, and a cursor in that. All positions count from the input's start.
///
/// A tokenizer joins the list wherever a token starts in the very row that the block has at its
/// place. From then on the block is right, whatever it said before.
template <class Table>
class ListReader {
public:
    [[nodiscard]] bool is_joined() const { return is_joined_; }
    [[nodiscard]] bool holds(std::size_t position) const { return block_.holds(position); }

    void clear() { block_.clear(); }
    /// As `Block::fill`.
    void fill(const Table& table, const Tuning& tuning, const Window& text, std::size_t position,
              std::size_t size, std::size_t entry, std::size_t guess) {
        block_.fill(table, tuning, text, position, size, entry, guess);
        list_.restart(0);
        text_ = text.at(position);
    }

    /// For a token whose first byte leads to `row`. False if the block has another there.
    bool join(std::size_t position, std::size_t row) {
        if (block_.row_at(position) != row) return false;
        joined_at_ = position - block_.first();
        if (!list_.covers(joined_at_)) list_.restart(joined_at_);
        cursor_ = std::min(cursor_, list_.size());
        while (cursor_ > 0 && list_.begin(cursor_ - 1) >= joined_at_) --cursor_;
        while (cursor_ < list_.size() && list_.begin(cursor_) < joined_at_) ++cursor_;
        return is_joined_ = true;
    }

    void leave(std::size_t position, Pace& pace) {
        pace.used(position - block_.first() - joined_at_);
        is_joined_ = false;
        ready_ = cursor_;
    }

    /// Whether there is a token at the cursor, once further slices have been listed.
    bool has_token(const Table& table, Kernels kernels, Pace& pace) {
        while (cursor_ == list_.size()) {
            if (!list_.list_next_slice(block_, table.rows, kernels, pace)) return false;
            cursor_ = 0;
        }
        return true;
    }

    /// Where the token at the cursor begins, or else the one that the block leaves unfinished.
    [[nodiscard]] std::size_t next_begin() const { return block_.first() + list_.begin(cursor_); }
    /// Where the last token ends, or the one `unread` before that.
    [[nodiscard]] std::size_t last_end(std::size_t unread = 0) const {
        return block_.first() + list_.end(cursor_ - unread - 1);
    }
    /// For the mode and the frame of the token that the block opens at `position`.
    [[nodiscard]] const Action& opened_at(const Table& table, std::size_t position) const {
        return table.actions[table.action(block_.row_at(position), Context::edge)];
    }

    [[nodiscard]] std::size_t kind(const Table& table) const {
        return table.kind_of[block_.cells()[list_.end(cursor_) - 1]];
    }

    /// A special token that ends where the list says, such as a `push`, need not be read again.
    [[nodiscard]] std::optional<Match> special_match(const Table& table, const Window& text) const {
        const std::size_t end = block_.first() + list_.end(cursor_);
        const std::uint32_t action = table.action(block_.row_at(end - 1), text.after(end));
        if (!table.accepts(action) || table.actions[action].head != 0) return std::nullopt;
        return Match{end, action};
    }
    void pass_special() { ready_ = ++cursor_; }

    // Tokens that are ready are handed out with no further question, up to a special one.

    void make_ready() { ready_ = list_.size(); }
    /// Makes none ready until `release`.
    void hold() { held_ = std::exchange(ready_, cursor_); }
    void release() { ready_ = held_; }

    /// `special` if there is no ready token.
    [[nodiscard]] std::size_t ready_kind(const Table& table) const {
        return cursor_ == ready_ ? Table::special : kind(table);
    }
    template <class Kind>
    [[nodiscard]] Token<Kind> peek(std::size_t found) const {
        return token_at<Kind>(found, text_, block_.first(), cursor_);
    }
    template <class Kind>
    Token<Kind> take(std::size_t found) {
        return token_at<Kind>(found, text_, block_.first(), cursor_++);
    }

    template <class Kind, class OnToken>
    void drain(const Table& table, OnToken& on_token) {
        // Copies, which a callback cannot change, and which so stay in registers.
        const char* const text = text_;
        const std::size_t first = block_.first();
        const auto* const kind_of = table.kind_of;
        const auto* const cells = block_.cells();
        std::size_t at = cursor_;
        for (const std::size_t ready = ready_; at != ready; ++at) {
            const std::size_t found = kind_of[cells[list_.end(at) - 1]];
            if (found == Table::special) break;
            on_token(token_at<Kind>(found, text, first, at));
        }
        cursor_ = at;
    }

    template <class Batch>
    Batch take_batch(const Table& table, std::uint32_t* kinds, std::size_t most) {
        const Offset* const ends = list_.ends() + cursor_;
        const auto* const kind_of = table.kind_of;
        const auto* const cells = block_.cells();
        std::size_t size = 0;
        for (most = std::min(most, ready_ - cursor_); size != most; ++size) {
            kinds[size] = kind_of[cells[ends[size] - 1]];
            if (kinds[size] == Table::special) break;
        }
        cursor_ += size;
        return {text_, block_.first(), list_.begins() + cursor_ - size, ends, kinds, 0, size};
    }
    void give_back(std::size_t count) { cursor_ -= count; }

private:
    /// `text` is at the position `first`.
    template <class Kind>
    [[nodiscard]] Token<Kind> token_at(std::size_t found, const char* text, std::size_t first,
                                       std::size_t at) const {
        const std::size_t begin = list_.begin(at);
        return {static_cast<Kind>(found), {text + begin, list_.end(at) - begin}, first + begin};
    }

    std::size_t cursor_ = 0;
    std::size_t ready_ = 0;
    std::size_t held_ = 0;
    std::size_t joined_at_ = 0;
    const char* text_ = nullptr;  // of the block
    bool is_joined_ = false;
    Block<Table> block_;
    TokenList list_;
};

}  // namespace nerode::engine
