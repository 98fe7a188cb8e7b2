// Counts the actions in a log of dpkg on standard input. The log may be of any length, since it
// passes through a stream in pieces.

#include <array>
#include <cstdio>
#include <iostream>
#include <map>
#include <string>

#include "dpkg.hpp"

int main() {
    std::map<std::string, std::size_t> counts;
    dpkg::Kind last = dpkg::Kind::newline;
    const auto on_token = [&](dpkg::Token token) {
        // A token's text is gone after this call, so what is kept is copied.
        if (last == dpkg::Kind::time) ++counts[std::string{token.text}];
        last = token.kind;
    };

    dpkg::Stream stream;
    std::array<char, 65536> piece{};
    while (const std::size_t size = std::fread(piece.data(), 1, piece.size(), stdin)) {
        stream.feed({piece.data(), size}, on_token);
    }
    stream.finish(on_token);

    for (const auto& [action, count] : counts) std::cout << count << '\t' << action << '\n';
}
