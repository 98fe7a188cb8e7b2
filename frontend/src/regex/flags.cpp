#include "regex/flags.hpp"

#include <fmt/format.h>

#include "mistake.hpp"

namespace nerode {

Flags with_flags(Flags flags, std::string_view letters) {
    bool value = true;
    for (std::size_t at = 0; at < letters.size(); ++at) {
        const std::string_view letter = letters.substr(at, 1);
        switch (letters[at]) {
            case 'i': flags.ignore_case = value; break;
            case 'm': flags.multiline = value; break;
            case 's': flags.dot_all = value; break;
            case 'x': flags.extended = value; break;
            case 'u': flags.unicode = value; break;
            case 'U': flags.lazy = value; break;
            case '-':
                if (!value || at + 1 == letters.size()) {
                    throw Mistake{letter, "expected a flag after '-'"};
                }
                value = false;
                break;
            default:
                throw Mistake{letter, fmt::format("unknown flag '{}'", letter),
                              "the flags are i, m, s, x and u"};
        }
    }
    return flags;
}

}  // namespace nerode
