// A parser that steers, for any lexer that it can call.
#pragma once

#include "race.hpp"

namespace race {

/// `Lexer` has `next(sum)`, which adds a token and is false at the end, `position`, `seek`,
/// `set_mode`, `mark` and `reset`.
template <class Lexer>
std::uint64_t steer(char* text, std::size_t size) {
    const auto [call, period] = steering;
    Lexer lexer{text, size};
    Checksum sum;
    auto mark = lexer.mark();
    int mode = 0;
    bool has_gone_back = false;
    for (std::size_t left = period; lexer.next(sum);) {
        if (--left != 0) continue;
        left = period;
        if (call == Call::set_mode) {
            lexer.set_mode(mode ^= 1);
        } else if (call == Call::seek) {
            lexer.seek(lexer.position() + (text[lexer.position()] == ' ' ? 1 : 0));
        } else if (has_gone_back = !has_gone_back; has_gone_back) {
            lexer.reset(mark);
        } else {
            mark = lexer.mark();
        }
    }
    return sum.value;
}

}  // namespace race
