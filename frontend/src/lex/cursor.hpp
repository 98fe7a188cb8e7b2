#pragma once

#include <string_view>
#include <vector>

#include "mistake.hpp"
#include "nerode/lexicon/lex_program.hpp"

namespace nerode {

/// The unread part of a lex file, and the ways to take from it that its sections share.
class LexCursor {
public:
    using Text = std::string_view;

    LexCursor(const Source& source, Mistakes& mistakes)
        : rest{source.text()}, source_{source}, mistakes_{mistakes} {}

    /// Removes `prefix`, if it comes next.
    bool take(Text prefix);
    /// These return what they remove, which may be nothing.
    Text take_any(Text bytes);
    Text take_until(Text bytes);
    Text take_name();
    /// With its `\n`.
    Text take_line();
    /// After a `%{`: the text before its `%}`, which is removed too.
    Text take_block(Text opening);
    /// Blanks, or else a `Mistake`, and then the end of the line. Comments count as blanks.
    void take_line_end(const char* after);

    [[nodiscard]] bool is_at_line_end() const { return rest.empty() || rest.front() == '\n'; }
    [[nodiscard]] bool is_at_comment() const {
        return rest.starts_with("/*") || rest.starts_with("//");
    }
    /// A `Mistake` at the next character.
    [[nodiscard]] Mistake unexpected(std::string message, std::string help = {}) const;

    /// Adds to `code`, and to its last piece if this follows right after that.
    void add_code(std::vector<Code>& code, Text text);

    /// Calls `read_item` up to the line `%%`, and says whether there is one. After a mistake, it
    /// goes on at the next line that is not indented.
    template <class ReadItem>
    bool read_section(ReadItem read_item) {
        while (!rest.empty()) {
            if (take("%%")) {
                take_line();
                return true;
            }
            try {
                read_item();
            } catch (const Mistake& mistake) {
                recover(mistake);
            }
        }
        return false;
    }

    Text rest;

private:
    Text take_first(std::size_t count);
    void recover(const Mistake& mistake);

    const Source& source_;
    Mistakes& mistakes_;
    const char* end_of_code_ = nullptr;
};

constexpr std::string_view lex_blanks = " \t";

}  // namespace nerode
