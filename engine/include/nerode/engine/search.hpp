#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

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

/// What a filter says of the text from some position on: no match starts before `begin`, and one
/// may start from there up to `end`. It is to be asked again at `end`, which is past that position.
struct Candidates {
    std::size_t begin;
    std::size_t end;
};

/// Has every position tried. That is all a lexer needs, whose matches are everywhere.
struct NoFilter {
    NoFilter(std::size_t /*from*/, Kernels /*kernels*/) {}
    static Candidates next(const Window& /*text*/, std::size_t from) { return {from, SIZE_MAX}; }
    static void note_failure() {}
};

/// Finds the leftmost-longest matches of the initial mode's rules, one after another. Skipped rules
/// match as others do, but are not reported. An empty match never touches the match before it.
template <class Table, class FilterType = NoFilter>
class Finder {
public:
    using TableType = Table;

    /// With a filter, its tables come last.
    template <class... FilterTables>
    Finder(const Table& table, const Window& text, std::size_t from = 0,
           Kernels kernels = best_kernels(), const FilterTables&... filter_tables)
        : table_{&table},
          text_{text},
          position_{from},
          kernels_{kernels},
          filter_{filter_tables..., from, kernels} {}

    /// Nothing at the end of the window, or where more input must decide.
    template <class Kind>
    std::optional<Token<Kind>> next() {
        while (reach_candidate()) {
            const std::size_t begin = position_;
            const std::size_t entry = table_->entry_row(table_->search_entry, text_.before(begin));
            std::optional<Match> match = may_be_short() ? short_match(entry) : std::nullopt;
            long_attempts_ = match ? 0 : long_attempts_ + 1;
            if (!match) match = matcher().longest(text_, entry, begin);
            if (!match || !move_past(*match)) break;
            const Action& action = table_->actions[match->action];
            if (!table_->accepts(match->action)) {
                filter_.note_failure();
                continue;
            }
            if (match->end == last_end_) continue;
            last_end_ = match->end;
            if (action.skip) continue;
            return Token<Kind>{
                static_cast<Kind>(action.kind), {text_.at(begin), match->end - begin}, begin};
        }
        return std::nullopt;
    }

    /// All the matches that are left, each as a `Match`, which is made like a `Token`.
    template <class Match>
    std::vector<Match> rest() {
        std::vector<Match> matches;
        while (const auto match = next<decltype(Match::kind)>()) {
            if (matches.size() == matches.capacity()) matches.reserve(room_for(matches.size()));
            matches.push_back({match->kind, match->text, match->offset});
        }
        return matches;
    }

    /// As those of `Tokenizer`.
    [[nodiscard]] std::size_t first_needed() const { return position_ == 0 ? 0 : position_ - 1; }
    void set_window(const Window& text) { text_ = text; }

private:
    static constexpr std::size_t most_steps = 32;  // of a short match, with a loop as one

    /// Fresh memory costs more than finding dense matches does. So the list grows at once to what
    /// the text so far predicts, within limits.
    [[nodiscard]] std::size_t room_for(std::size_t matches) const {
        const std::size_t factor = text_.end / (position_ - position_ / 4 + 1) + 1;
        return matches * std::clamp<std::size_t>(factor, 2, 16) + 4;
    }

    /// Moves on to where the filter allows a match. False past the end of the window.
    bool reach_candidate() {
        while (position_ >= candidates_end_ && position_ <= text_.end) {
            const Candidates candidates = filter_.next(text_, position_);
            candidates_end_ = candidates.end;
            if (candidates.begin > position_) position_ = start_of_character(candidates.begin);
        }
        return position_ <= text_.end;
    }

    /// No match starts inside a character, so a jump must not land in one.
    [[nodiscard]] std::size_t start_of_character(std::size_t position) const {
        if (position + (text_.is_last ? 1 : 0) > text_.end) return position;
        for (std::size_t at = position; at + 3 >= position; --at) {
            if (at == position_) return at;
            if (at != text_.end && (byte_of(*text_.at(at)) & 0xC0U) != 0x80) return at;
        }
        return position;
    }

    /// Where attempt after attempt has been long, only some are still tried as short ones.
    [[nodiscard]] bool may_be_short() const {
        return long_attempts_ < 4 || long_attempts_ % 16 == 0;
    }

    /// Most attempts are over within a few steps, and many fail. The matcher would read those
    /// twice. Nothing if this one is long or has trailing context, or if its end may lie inside a
    /// loop.
    [[nodiscard]] std::optional<Match> short_match(std::size_t row) const {
        const Table& table = *table_;
        const std::size_t longest = kernels_ == Kernels::portable ? most_steps : 8 * most_steps;
        const char* at = text_.at(position_);
        const char* const limit = at + std::min(longest, text_.end - position_);
        const char* end = at;
        const char* least_end = at;  // a loop has passed over places where a match may end
        std::uint32_t last_action = table.first_failure;
        for (std::size_t steps = 0; steps < most_steps && at != limit; ++steps) {
            const std::uint32_t action = table.action(row, byte_contexts[byte_of(*at)]);
            end = table.accepts(action) ? at : end;
            last_action = table.accepts(action) ? action : last_action;
            const std::size_t next = table.step(row, *at++);
            if (table.ends_token(row, next)) {
                if (end < least_end || table.actions[last_action].head != 0) break;
                return Match{text_.position_of(end), last_action};
            }
            if (next == row) {
                at = skip_loop(kernels_, table, row, at, limit);
                if (table.looks_ahead && may_accept(row)) least_end = at;
            }
            row = next;
        }
        return std::nullopt;
    }

    [[nodiscard]] bool may_accept(std::size_t row) const {
        const auto accepts = [&](Context after) {
            return table_->accepts(table_->action(row, after));
        };
        return accepts(Context::other) || accepts(Context::newline) || accepts(Context::word);
    }

    /// Setting it up would take much of the time for a short text.
    Matcher<Table>& matcher() { return matcher_ ? *matcher_ : matcher_.emplace(*table_, kernels_); }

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
    Kernels kernels_;
    std::size_t last_end_ = SIZE_MAX;
    std::size_t candidates_end_ = 0;
    std::size_t long_attempts_ = 0;  // in a row
    std::optional<Matcher<Table>> matcher_;
    FilterType filter_;
};

}  // namespace nerode::engine
