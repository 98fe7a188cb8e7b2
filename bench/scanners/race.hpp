// What every scanner in the race does with its tokens, and how it signs up.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace race {

/// Depends on the kind, the start and the end of every token.
struct Checksum {
    std::uint64_t value = 0;

    void add(std::size_t kind, std::ptrdiff_t begin, std::ptrdiff_t end) {
        value += (2 * kind + 1) * static_cast<std::uint64_t>(begin + 8 * end);
    }

    template <class Token>
    void add(const Token& token) {
        const auto begin = static_cast<std::ptrdiff_t>(token.offset);
        add(static_cast<std::size_t>(token.kind), begin,
            begin + static_cast<std::ptrdiff_t>(token.text.size()));
    }
};

/// `seek` passes a space if one follows. `reset` goes back, so that each token is read twice.
enum class Call { set_mode, seek, reset };

/// What a parser calls after every `period` tokens.
struct Steering {
    Call call = Call::set_mode;
    std::size_t period = 0;
};

/// That of the workload which is being run.
inline Steering steering;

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
