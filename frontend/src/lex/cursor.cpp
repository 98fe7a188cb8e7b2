#include "lex/cursor.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lex/c_code.hpp"
#include "nerode/text/utf8.hpp"

namespace nerode {

std::string_view LexCursor::take_first(std::size_t count) {
    const Text taken = rest.substr(0, count);
    rest.remove_prefix(taken.size());
    return taken;
}

bool LexCursor::take(Text prefix) {
    return rest.starts_with(prefix) && take_first(prefix.size()) == prefix;
}

std::string_view LexCursor::take_any(Text bytes) {
    return take_first(rest.find_first_not_of(bytes));
}

std::string_view LexCursor::take_until(Text bytes) {
    return take_first(rest.find_first_of(bytes));
}

std::string_view LexCursor::take_name() {
    if (!is_identifier(rest.substr(0, 1))) return take_first(0);
    return take_any("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-");
}

std::string_view LexCursor::take_line() {
    return take_first(std::min(rest.find('\n'), rest.size()) + 1);
}

std::string_view LexCursor::take_block(Text opening) {
    const Text block = take_before_block_end(rest);
    if (!take("%}")) throw Mistake{opening, "this %{ is never closed", "end the code with %}"};
    return block;
}

void LexCursor::take_line_end(const char* after) {
    take_any(lex_blanks);
    if (!is_at_line_end() && !is_at_comment()) {
        throw unexpected(fmt::format("expected the end of the line after {}", after));
    }
    take_code_line(rest);
}

Mistake LexCursor::unexpected(std::string message, std::string help) const {
    if (std::string lookalike = lookalike_help(rest); !lookalike.empty()) {
        help = std::move(lookalike);
    }
    const std::size_t length =
        is_at_line_end() ? 0 : decode_utf8(rest).value_or(Decoded{0, 1}).length;
    return {rest.substr(0, length), std::move(message), std::move(help)};
}

void LexCursor::add_code(std::vector<Code>& code, Text text) {
    if (code.empty() || text.data() != end_of_code_) code.push_back({source_.line_of(text), {}});
    code.back().text += text;
    end_of_code_ = text.data() + text.size();
}

void LexCursor::recover(const Mistake& mistake) {
    mistakes_.add(source_, mistake);
    do {
        take_line();
    } while (rest.starts_with(' ') || rest.starts_with('\t') || rest.starts_with('}'));
}

}  // namespace nerode
