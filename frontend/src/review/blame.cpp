// Finds the rule that makes an automaton too large.
//
// A DFA state is a set of NFA states, and each of those belongs to one rule. A harmless rule adds
// about as many different parts to these sets as it has states. One that blows up adds new parts
// for ever. So the start of the subset construction is run again, and each rule's parts are
// weighed. That takes a fraction of a second, however large the whole would be.
//
// If no rule has nearly as many parts as there are sets, then the sets are combinations of the
// parts of several. Those are the rules whose parts vary the most from set to set, by their
// entropy.

#include "nerode/frontend/blame.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <unordered_map>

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
        : owners_{owners_of(nfa)}, weights_(rules.rules.size()), counts_(rules.rules.size()) {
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
            if (++counts_[rule][part.hash] == 1) weights_[rule] += part.size;
        }
        ++subsets_;
        seen_ += members.size();
        Budget{sample_size}.require(seen_, "the sample");
    }

    [[nodiscard]] RuleId heaviest() const {
        return static_cast<RuleId>(std::ranges::max_element(weights_) - weights_.begin());
    }

    /// The rules that multiply, in order. None if one rule is large by itself.
    [[nodiscard]] std::vector<RuleId> factors() const {
        IdVector<RuleId, double> entropies;
        for (const auto& counts : counts_) {
            if (8 * counts.size() > subsets_) return {};
            entropies.add(entropy_of(counts));
        }
        const double threshold = std::max(0.25, std::ranges::max(entropies) / 4);
        std::vector<RuleId> factors;
        for (const RuleId rule : entropies.ids()) {
            if (entropies[rule] >= threshold) factors.push_back(rule);
        }
        return factors;
    }

private:
    using Counts = std::unordered_map<std::uint64_t, std::size_t>;  // how often each part was seen

    /// In bits. To have no part in a set is one more outcome.
    [[nodiscard]] double entropy_of(const Counts& counts) const {
        const auto term = [&](std::size_t count) {
            const double share = static_cast<double>(count) / static_cast<double>(subsets_);
            return count == 0 ? 0 : -share * std::log2(share);
        };
        double entropy = 0;
        std::size_t without = subsets_;
        for (const auto& [hash, count] : counts) {
            entropy += term(count);
            without -= count;
        }
        return entropy + term(without);
    }

    static constexpr std::size_t sample_size = 3'000'000;  // members of subsets

    struct Part {
        std::uint64_t hash = 0;
        std::size_t size = 0;
    };

    IdVector<State, RuleId> owners_;
    IdVector<RuleId, std::size_t> weights_;
    IdVector<RuleId, Counts> counts_;
    std::size_t subsets_ = 0;
    std::size_t seen_ = 0;
};

/// Whether `(?i)` has added ſ or the Kelvin sign to a class that is otherwise ASCII. They are no
/// word characters, and are longer than a byte.
bool folds_out_of_ascii(const Syntax& syntax, NodeId regex) {
    const RangeSet ascii{{0, 0x7F}};
    const RangeSet added{{0x17F, 0x17F}, {0x212A, 0x212A}};
    std::set<NodeId> seen{regex};
    for (std::vector<NodeId> pending{regex}; !pending.empty();) {
        const Node& node = syntax[pending.back()];
        pending.pop_back();
        for (const NodeId child : children_of(node)) {
            if (seen.insert(child).second) pending.push_back(child);
        }
        const auto* const one = std::get_if<OneOf>(&node);
        if (one == nullptr) continue;
        const RangeSet beyond = syntax.sets()[one->set].members - ascii;
        if (!beyond.empty() && (beyond - added).empty()) return true;
    }
    return false;
}

Error blamed_on_all(const RuleSet& rules, const std::vector<RuleId>& factors, const Error& error) {
    constexpr std::size_t most_named = 6;
    std::vector<std::string> names;
    for (const RuleId rule : factors) {
        if (names.size() < most_named) names.push_back(rules.cite(rule));
    }
    if (factors.size() > most_named) {
        names.push_back(fmt::format("{} more", factors.size() - most_named));
    }
    const std::string last = names.back();
    names.pop_back();
    Diagnostic diagnostic = error.diagnostics().front();
    diagnostic.place = rules.rules[factors.front()].origin.place();
    diagnostic.message +=
        fmt::format(", because the rules {} and {} multiply", fmt::join(names, ", "), last);
    diagnostic.help =
        "each is small, but a state must say how far all of them have got; compile them "
        "apart or in different modes, or " +
        diagnostic.help;
    return {Failure::limit, {std::move(diagnostic)}};
}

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
    if (folds_out_of_ascii(rules.syntax, rules.rules[rule].pattern.head)) {
        diagnostic.help =
            "(?i) adds ſ and the Kelvin sign to s and k; try (?i-u), which folds only "
            "ASCII, or " +
            diagnostic.help;
    }
    return {Failure::limit, {std::move(diagnostic)}};
}

Error blamed_on_heaviest(const RuleSet& rules, const Nfa* built, const Budget& budget,
                         const Error& error) {
    if (rules.rules.size() <= 1) return blamed_on(rules, RuleId{}, error);
    std::optional<Nfa> rebuilt;
    const Nfa& nfa =
        built != nullptr
            ? *built
            : rebuilt.emplace(construct_nfa(simplify(rules), Construction::thompson, budget));
    RuleWeights weights{rules, nfa};
    try {
        static_cast<void>(determinize(nfa, budget.at_most(64 << 20), least_label, &weights));
    } catch (const Error& end) {
        if (end.failure() != Failure::limit) throw;  // a limit is how the sample ends
    }
    const std::vector<RuleId> factors = weights.factors();
    return factors.size() > 1 ? blamed_on_all(rules, factors, error)
                              : blamed_on(rules, weights.heaviest(), error);
}

}  // namespace nerode
