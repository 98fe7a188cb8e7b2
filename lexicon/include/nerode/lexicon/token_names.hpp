// The starts and labels of rules, in words. Rule files are the same if these words agree.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "nerode/lexicon/lexicon.hpp"

namespace nerode {

/// The kind and the commands: `space -> skip`.
[[nodiscard]] std::string commands_name(const Lexicon& lexicon, std::string name,
                                        const Action& action);

/// ` before newline/word`, or nothing for all contexts.
[[nodiscard]] std::string contexts_name(Contexts following);

/// `number`, `space -> skip`, or `if before edge/newline/other; name before word`.
[[nodiscard]] std::string accept_name(const Lexicon& lexicon, const AcceptActions& actions);

struct NamedStart {
    std::size_t start;
    std::string name;
};

/// `initial`, then `initial@word` for each context that `differs(start, start after the edge)`.
/// The parts of trailing context are `name.head` and `name.tail`.
[[nodiscard]] std::vector<NamedStart> named_starts(
    const Lexicon& lexicon, const std::function<bool(std::size_t, std::size_t)>& differs);

}  // namespace nerode
