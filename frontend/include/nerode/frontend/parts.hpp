// From the groups of rules to the automata that find the parts of a token.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/checks.hpp"
#include "nerode/frontend/rule_set.hpp"
#include "nerode/lexicon/ordered_nfa.hpp"

namespace nerode {

/// Which groups capture. Only those of a single regex have numbers.
enum class Capture { by_name, by_name_and_number };

/// The parts of some rules: first one for each name, in order of appearance, and then one for each
/// numbered group. It points into the rules' tree.
class PartList {
public:
    PartList() = default;
    PartList(const RuleSet& rules, Capture capture);

    [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
    [[nodiscard]] std::size_t size() const { return names_.size() + numbers_.size(); }
    /// The part for its name, and that for its number, as far as it has them.
    [[nodiscard]] std::vector<std::uint32_t> parts_of(const Group& group) const;

private:
    std::vector<std::string> names_;
    std::map<std::string, std::size_t, std::less<>> places_;
    std::map<const Group*, std::size_t> numbers_;
};

/// A quick test, which also counts the groups of a `let` that nothing uses.
[[nodiscard]] bool may_have_named_group(const RuleSet& rules);

/// For a kind: the heads of its rules that give tokens, the earlier preferred.
using PartNfas = std::map<KindId, OrderedNfa>;

/// By name, only the kinds that have a named group get an NFA.
[[nodiscard]] PartNfas part_nfas(const RuleSet& rules, const PartList& parts, Capture capture,
                                 const Budget& budget = {});

/// Checks that each NFA takes the language of its rules, with their order of preference and with
/// tags at their groups' ends, and that no kind lacks one. Takes time linear in the NFAs.
[[nodiscard]] std::optional<Fault> check_part_nfas(const RuleSet& rules,
                                                   const std::vector<std::string>& names,
                                                   Capture capture, const PartNfas& nfas,
                                                   const Budget& budget = {});

}  // namespace nerode
