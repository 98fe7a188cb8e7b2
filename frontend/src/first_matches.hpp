// The automata of the rules that take the first match: the one that Perl would choose.
#pragma once

#include <map>

#include "nerode/automata/dfa.hpp"
#include "nerode/lexicon/lexicon.hpp"

namespace nerode {

/// From any place in a text, the first match is the longest that these DFAs accept. Their labels
/// are the `Contexts` that may follow. With assertions they have a start for each context before.
struct FirstMatchDfas {
    Dfa whole;
    // Only with trailing context:
    Dfa not_empty{};  ///< `whole`, without the matches whose head is empty.
    Dfa head{};       ///< Perl splits a match at the last place that this and `tail` allow.
    Dfa tail{};
};

/// A rule that matches only whole texts is built from a DFA too, which is its `whole`.
using FirstMatches = std::map<RuleId, FirstMatchDfas>;

[[nodiscard]] inline State start_after(const Dfa& dfa, Context before) {
    return dfa.starts()[index(before) % dfa.starts().size()];
}

}  // namespace nerode
