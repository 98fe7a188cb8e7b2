#include <fmt/format.h>

#include "nerode/automata/checks.hpp"
#include "nerode/automata/equivalence.hpp"

namespace nerode {

std::optional<Fault> check_equivalent(const Dfa& before, const Dfa& after, Stage stage) {
    if (before.alphabet() != after.alphabet() || before.starts().size() != after.starts().size()) {
        return Fault{stage, 0, "", "the alphabet or the number of starts has changed"};
    }
    const auto witness = find_difference(before, after);
    if (!witness) return std::nullopt;
    const auto label = [&](const Dfa& dfa) {
        return index(dfa.label(run(dfa, dfa.starts()[witness->start], witness->word)));
    };
    return Fault{stage, witness->start, spell(before.alphabet(), witness->word),
                 fmt::format("the label was {} and is now {}", label(before), label(after))};
}

}  // namespace nerode
