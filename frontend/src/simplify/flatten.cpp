#include "simplify/flatten.hpp"

#include "nerode/automata/nfa.hpp"

namespace nerode {

Repeat flattened(const Syntax& syntax, const Repeat& outer) {
    const auto* const inner = std::get_if<Repeat>(&syntax[outer.body]);
    if (inner == nullptr || inner->min > 0 || outer.max < Subsumption::fewest_copies) return outer;
    const std::uint64_t most = std::uint64_t{inner->max} * outer.max;
    return most > Syntax::max_size ? outer
                                   : Repeat{inner->body, 0, static_cast<std::uint32_t>(most)};
}

}  // namespace nerode
