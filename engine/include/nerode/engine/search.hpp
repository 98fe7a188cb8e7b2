#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "nerode/engine/matcher.hpp"
#include "nerode/engine/token.hpp"

namespace nerode::engine {

/// The action with which `entry` accepts all of `text`, or a failure.
template <class Table>
constexpr std::uint32_t action_for_whole(const Table& table, std::size_t entry,
                                         std::string_view text) {
    std::size_t row = table.entry_row(entry, Context::edge);
    for (const char byte : text) {
        const std::size_t next = table.step(row, byte);
        if (table.ends_token(row, next)) return table.first_failure;
        row = next;
    }
    return table.action(row, Context::edge);
}

/// Whether a rule of the initial mode takes all of `text`, which may be empty.
template <class Table>
constexpr bool matches_whole(const Table& table, std::string_view text) {
    const std::uint32_t found = action_for_whole(table, table.search_entry, text);
    if (!table.accepts(found)) return false;
    const Action& action = table.actions[found];
    if (action.head == 0) return true;
    const std::size_t tail = table.entry_row(action.tail, Window::whole(text).before(text.size()));
    return table.accepts(table.action(tail, Context::edge)) &&
           table.accepts(action_for_whole(table, action.head, text));
}

/// Finds the leftmost-longest matches of the initial mode's rules, one after another. Skipped rules
/// match as others do, but are not reported. An empty match never touches the match before it.
template <class Table>
class Finder {
public:
    using TableType = Table;

    Finder(const Table& table, const Window& text, std::size_t from = 0,
           Kernels kernels = best_kernels())
        : table_{&table}, text_{text}, position_{from}, matcher_{table, kernels} {}

    /// Nothing at the end of the window, or where more input must decide.
    template <class Kind>
    std::optional<Token<Kind>> next() {
        while (position_ <= text_.end) {
            const std::size_t begin = position_;
            const std::size_t entry = table_->entry_row(table_->search_entry, text_.before(begin));
            if (cannot_start(entry)) {
                ++position_;
                continue;
            }
            const auto match = matcher_.longest(text_, entry, begin);
            if (!match || !move_past(*match)) break;
            const Action& action = table_->actions[match->action];
            if (!table_->accepts(match->action) || match->end == last_end_) continue;
            last_end_ = match->end;
            if (action.skip) continue;
            return Token<Kind>{
                static_cast<Kind>(action.kind), {text_.at(begin), match->end - begin}, begin};
        }
        return std::nullopt;
    }

    /// As those of `Tokenizer`.
    [[nodiscard]] std::size_t first_needed() const { return position_ == 0 ? 0 : position_ - 1; }
    void set_window(const Window& text) { text_ = text; }

private:
    /// A quick no for an ASCII byte that begins no match.
    [[nodiscard]] bool cannot_start(std::size_t entry) const {
        if (position_ == text_.end || byte_of(*text_.at(position_)) >= 0x80) return false;
        return table_->ends_token(entry, table_->step(entry, *text_.at(position_))) &&
               !table_->accepts(table_->action(entry, text_.after(position_)));
    }

    bool move_past(Match match) {
        if (match.end == position_) {
            const bool reads_character = table_->is_utf8 && position_ < text_.end;
            match.end = reads_character ? text_.end_of_character(position_) : position_ + 1;
            if (match.end > text_.end && !text_.is_last) return false;
        }
        position_ = match.end;
        return true;
    }

    const Table* table_;
    Window text_;
    std::size_t position_;
    std::size_t last_end_ = SIZE_MAX;
    Matcher<Table> matcher_;
};

}  // namespace nerode::engine
