// Reading a lex file by hand. Its sections mix patterns, C code and line-based syntax, so only
// the patterns and the C tokens have grammars.
#pragma once

#include <string_view>
#include <vector>

#include "mistake.hpp"
#include "nerode/lexicon/lex_program.hpp"

namespace nerode {

/// The unread part of a lex file. Each `take` function removes text from its start.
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
    /// Removes the rest of the line. Throws a `Mistake` unless that is blanks and comments.
    void take_line_end(const char* after);

    [[nodiscard]] bool is_at_line_end() const { return rest.empty() || rest.front() == '\n'; }
    [[nodiscard]] bool is_at_comment() const {
        return rest.starts_with("/*") || rest.starts_with("//");
    }
    /// A `Mistake` at the next character.
    [[nodiscard]] Mistake unexpected(std::string message, std::string help = {}) const;

    /// Appends `text` to `code`. Text that directly follows the last piece extends that piece, so
    /// that it needs no `#line` of its own.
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
