#include "nerode/frontend/checks.hpp"
#include "reference/reference.hpp"

namespace nerode {

std::optional<Fault> check_byte_dfa(const Nfa& given, const Nfa& bytes, const Dfa& dfa,
                                    const Agreement& agrees, const Budget& budget) {
    std::optional<Fault> fault;
    if (given.alphabet().unit() == Unit::byte || given.alphabet().is_ascii()) {
        fault = check_determinized(given, dfa, budget, agrees);
    } else {
        const Nfa expected = reference::nfa_over_bytes(given, budget);
        fault = check_determinized(expected, dfa, budget.less(expected.bytes()), agrees);
    }
    if (fault && !check_determinized(bytes, dfa, budget, agrees)) fault->stage = Stage::to_bytes;
    return fault;
}

}  // namespace nerode
