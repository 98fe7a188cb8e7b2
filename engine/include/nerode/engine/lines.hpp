#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

#include "nerode/engine/tables.hpp"

namespace nerode::engine {

/// Both count from 1. The column counts UTF-8 characters, and only `\n` ends a line.
struct Location {
    std::size_t line = 1;
    std::size_t column = 1;
};

/// Follows the location through text that may be cut anywhere.
class LineCounter {
public:
    [[nodiscard]] std::size_t offset() const { return offset_; }
    [[nodiscard]] Location location() const { return location_; }

    void pass(std::string_view text) {
        offset_ += text.size();
        for (std::size_t end = text.find('\n'); end != text.npos; end = text.find('\n')) {
            text.remove_prefix(end + 1);
            location_ = {location_.line + 1, 1};
            owed_ = 0;
        }
        for (const char each : text) {
            const std::size_t byte = byte_of(each);
            if (owed_ > 0 && byte >= 0x80 && byte < 0xC0) {
                --owed_;
                continue;
            }
            ++location_.column;
            owed_ = byte < 0xC2 || byte > 0xF4 ? 0 : byte < 0xE0 ? 1 : byte < 0xF0 ? 2 : 3;
        }
    }

private:
    std::size_t offset_ = 0;
    Location location_;
    std::size_t owed_ = 0;  // continuation bytes that the last character still has
};

/// Turns offsets into locations, in any order. It reads the text once, and only as far as it is
/// asked. It keeps notes, so each thread needs its own `Lines`.
class Lines {
public:
    explicit Lines(std::string_view text) : text_{text} {}

    /// An offset past the end counts as the end.
    [[nodiscard]] Location at(std::size_t offset) const {
        offset = std::min(offset, text_.size());
        const std::size_t note = offset / stretch;
        while (notes_.size() <= note) add_note();
        if (last_.offset() > offset || last_.offset() < note * stretch) last_ = notes_[note];
        last_.pass(text_.substr(last_.offset(), offset - last_.offset()));
        return last_.location();
    }

    /// A line without its `\n` or `\r\n`. Empty if the text has no such line.
    [[nodiscard]] std::string_view text(std::size_t line) const {
        if (line == 0) return {};
        const auto is_earlier = [&](const LineCounter& note) {
            return note.location().line < line;
        };
        while (notes_.size() * stretch <= text_.size() &&
               (notes_.empty() || is_earlier(notes_.back()))) {
            add_note();
        }
        const auto later = std::partition_point(notes_.begin() + 1, notes_.end(), is_earlier);
        std::string_view rest = text_.substr(later[-1].offset());
        for (std::size_t passed = later[-1].location().line; passed < line; ++passed) {
            const std::size_t end = rest.find('\n');
            if (end == rest.npos) return {};
            rest.remove_prefix(end + 1);
        }
        const std::size_t end = rest.find('\n');
        const bool has_return = end != rest.npos && end > 0 && rest[end - 1] == '\r';
        return rest.substr(0, has_return ? end - 1 : end);
    }

private:
    static constexpr std::size_t stretch = 1024;

    void add_note() const {
        LineCounter counter = notes_.empty() ? LineCounter{} : notes_.back();
        counter.pass(text_.substr(counter.offset(), notes_.size() * stretch - counter.offset()));
        notes_.push_back(counter);
    }

    std::string_view text_;
    mutable std::vector<LineCounter> notes_;  // at the start of each stretch
    mutable LineCounter last_;
};

}  // namespace nerode::engine
