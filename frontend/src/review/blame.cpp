// Finds the rule that makes an automaton too large.
//
// A DFA state is a set of NFA states, and each of those belongs to one rule. A harmless rule adds
// about as many different parts to these sets as it has states. One that blows up adds new parts
// for ever. So the start of the subset construction is run again, and each rule's parts are
// weighed. That takes a fraction of a second, however large the whole would be.

#include "nerode/frontend/blame.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <unordered_set>

#include "nerode/automata/determinize.hpp"
#include "nerode/automata/trim.hpp"
#include "nerode/frontend/construction.hpp"
#include "nerode/frontend/simplify.hpp"

namespace nerode {
namespace {

/// The rule whose match each state leads to; `none` if it leads to no match.
IdVector<State, RuleId> owners_of(const Nfa& nfa) {
    IdVector<State, RuleId> owners;
    for (const Label label : nearest_labels(nfa)) {
        owners.add(label == Label::none ? RuleId::none : acceptance_of(label).rule);
    }
    return owners;
}

class RuleWeights : public Trace {
public:
    RuleWeights(const RuleSet& rules, const Nfa& nfa)
        : owners_{owners_of(nfa)}, weights_(rules.rules.size()) {
        for (const RuleId rule : owners_) {
            if (rule != RuleId::none) ++weights_[rule];
        }
    }

    void subset(State /*state*/, States members) override {
        std::map<RuleId, Part> parts;
        for (const State member : members) {
            if (owners_[member] == RuleId::none) continue;
            Part& part = parts[owners_[member]];
            part = {(part.hash + index(member) + 1) * 0x9E3779B97F4A7C15U, part.size + 1};
        }
        for (const auto& [rule, part] : parts) {
            if (known_.insert(part.hash).second) weights_[rule] += part.size;
        }
        seen_ += members.size();
        Budget{sample_size}.require(seen_, "the sample");
    }

    [[nodiscard]] RuleId heaviest() const {
        return static_cast<RuleId>(std::ranges::max_element(weights_) - weights_.begin());
    }

private:
    static constexpr std::size_t sample_size = 3'000'000;  // members of subsets

    struct Part {
        std::uint64_t hash = 0;
        std::size_t size = 0;
    };

    IdVector<State, RuleId> owners_;
    IdVector<RuleId, std::size_t> weights_;
    std::unordered_set<std::uint64_t> known_;
    std::size_t seen_ = 0;
};

}  // namespace

bool needs_blame(const Error& error) {
    return error.failure() == Failure::limit && error.diagnostics().front().place.file.empty();
}

Error blamed_on(const RuleSet& rules, RuleId rule, const Error& error) {
    if (rules.rules.empty()) return error;
    Diagnostic diagnostic = error.diagnostics().front();
    diagnostic.place = rules.rules[rule].origin.place();
    if (!rules.is_one_regex) {
        diagnostic.message += fmt::format(", most of it for the rule {}", rules.cite(rule));
    }
    return {Failure::limit, {std::move(diagnostic)}};
}

RuleId heaviest_rule(const RuleSet& rules, const Nfa* built, const Budget& budget) {
    if (rules.rules.size() <= 1) return RuleId{};
    std::optional<Nfa> rebuilt;
    const Nfa& nfa = built != nullptr ? *built : rebuilt.emplace(thompson(simplify(rules), budget));
    RuleWeights weights{rules, nfa};
    try {
        static_cast<void>(determinize(nfa, budget.at_most(64 << 20), least_label, &weights));
    } catch (const Error& error) {
        if (error.failure() != Failure::limit) throw;  // a limit is how the sample ends
    }
    return weights.heaviest();
}

}  // namespace nerode
