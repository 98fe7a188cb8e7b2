// What every scanner in the race does with its tokens, and how it signs up.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace race {

/// Depends on the kind, the start and the end of every token, and on their order.
struct Checksum {
    std::uint64_t value = 0;

    void add(std::size_t kind, std::ptrdiff_t begin, std::ptrdiff_t end) {
        const auto place = static_cast<std::uint64_t>(begin + (end << 24));
        value = (value << 1U | value >> 63U) + (place << 8U) + kind;
    }
};

/// Two NUL bytes follow the text, as flex wants and re2c can use. flex also writes to it.
using Scan = std::uint64_t (*)(char* text, std::size_t size);

struct Contender {
    std::string language;
    std::string name;
    Scan scan;
};

inline std::vector<Contender>& contenders() {
    static std::vector<Contender> all;
    return all;
}

inline bool enter(const char* language, const char* name, Scan scan) {
    contenders().push_back({language, name, scan});
    return true;
}

}  // namespace race
