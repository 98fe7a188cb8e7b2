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
/// asked. `at` keeps notes, so each thread needs its own `Lines`.
class Lines {
public:
    explicit Lines(std::string_view text) : text_{text} {}

    /// An offset past the end counts as the end.
    [[nodiscard]] Location at(std::size_t offset) const {
        offset = std::min(offset, text_.size());
        const std::size_t mark = offset / stretch;
        while (marks_.size() <= mark) {
            LineCounter counter = marks_.empty() ? LineCounter{} : marks_.back();
            counter.pass(
                text_.substr(counter.offset(), marks_.size() * stretch - counter.offset()));
            marks_.push_back(counter);
        }
        if (last_.offset() > offset || last_.offset() < mark * stretch) last_ = marks_[mark];
        last_.pass(text_.substr(last_.offset(), offset - last_.offset()));
        return last_.location();
    }

private:
    static constexpr std::size_t stretch = 1024;

    std::string_view text_;
    mutable std::vector<LineCounter> marks_;  // at the start of each stretch
    mutable LineCounter last_;
};

}  // namespace nerode::engine
