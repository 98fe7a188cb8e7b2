// Adds up what a web server has sent for each path, from its log on standard input. A line is one
// token, and its named groups are its fields.

#include <cstdint>
#include <iostream>
#include <iterator>
#include <map>
#include <string>

#include "weblog.hpp"

int main() {
    const std::string text{std::istreambuf_iterator<char>{std::cin}, {}};
    const weblog::Lines lines{text};
    std::map<std::string_view, std::uint64_t> bytes_sent;
    weblog::scan(text, [&](weblog::Token token) {
        if (token.kind != weblog::Kind::entry) {
            std::cerr << "line " << lines.at(token.offset).line << " is no entry\n";
            return;
        }
        const weblog::Parts parts = weblog::parts(token);
        if (parts.method != "GET" || parts.status != "200") return;
        // A size of - is outside its group, which then has no value.
        bytes_sent[parts.path.value_or("")] += std::stoull(std::string{parts.size.value_or("0")});
    });
    for (const auto& [path, bytes] : bytes_sent) std::cout << bytes << '\t' << path << '\n';
}
