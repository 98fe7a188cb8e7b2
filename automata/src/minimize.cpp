#include "nerode/automata/minimize.hpp"

#include <array>
#include "minimizers/minimizers.hpp"
#include "nerode/automata/convert.hpp"
#include "nerode/automata/trim.hpp"

namespace nerode {
namespace {

constexpr std::string_view use_hopcroft = "use --minimizer hopcroft";

}  // namespace

std::string_view name(Minimizer minimizer) {
    constexpr std::array names{"hopcroft",        "moore",  "dragon",    "table-filling",
                               "hopcroft-ullman", "watson", "brzozowski"};
    return names.at(index(minimizer));
}

Dfa minimize(const Dfa& dfa, Minimizer minimizer, const Budget& budget) {
    return merge_equivalent_states(trim(dfa), minimizer, budget);
}

Dfa merge_equivalent_states(const Dfa& dfa, Minimizer minimizer, const Budget& budget,
                            Trace* trace) {
    Trace silent;
    Trace& observer = trace == nullptr ? silent : *trace;
    const Budget advised = budget.advising(use_hopcroft);
    switch (minimizer) {
        case Minimizer::hopcroft: return quotient(dfa, hopcroft(dfa, budget, observer));
        case Minimizer::moore: return quotient(dfa, moore(dfa, advised, observer));
        case Minimizer::dragon: return quotient(dfa, dragon(dfa, advised, observer));
        case Minimizer::table_filling: return quotient(dfa, table_filling(dfa, advised, observer));
        case Minimizer::hopcroft_ullman:
            return quotient(dfa, hopcroft_ullman(dfa, advised, observer));
        case Minimizer::watson:
            return quotient(dfa, watson(dfa, advised, observer, [] { return false; }));
        case Minimizer::brzozowski: break;
    }
    return brzozowski(as_nfa(dfa), advised, trace);
}

Dfa minimize_until(const Dfa& dfa, const std::function<bool()>& should_stop, const Budget& budget) {
    Trace silent;
    const Dfa trimmed = trim(dfa);
    return quotient(trimmed, watson(trimmed, budget.advising(use_hopcroft), silent, should_stop));
}

}  // namespace nerode
