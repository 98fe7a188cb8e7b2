// Rewrites the trees from the leaves up: it drops groups, flattens repeats and factors choices.
//
// Children come before their parents, so one loop over the nodes does it, in linear time but for
// the sorting in `factor`. A node that needs no change is kept, and new nodes are added at the end.

#include "nerode/frontend/simplify.hpp"

#include "simplify/factor.hpp"
#include "simplify/flatten.hpp"

namespace nerode {
namespace {

class Simplifier {
public:
    Simplifier(const Syntax& written, Syntax& simple) : simple_{simple} {
        for (const NodeId id : written.nodes()) {
            const auto rewrite = [&](const auto& node) { return this->rewrite(node).value_or(id); };
            results_.add(std::visit(rewrite, written[id]));
        }
    }

    [[nodiscard]] NodeId operator[](NodeId written) const { return results_[written]; }

private:
    /// Nothing if the node can stay.
    using Rewritten = std::optional<NodeId>;

    static Rewritten rewrite(const OneOf& /*leaf*/) { return {}; }
    static Rewritten rewrite(const Assertion& /*leaf*/) { return {}; }
    static Rewritten rewrite(const LookAround& /*of_a_rule_left_as_written*/) { return {}; }
    [[nodiscard]] Rewritten rewrite(const Group& group) const { return results_[group.body]; }

    Rewritten rewrite(const Sequence& sequence) {
        std::vector<NodeId> parts = results_of(sequence.parts);
        return parts == sequence.parts ? Rewritten{} : simple_.add(Sequence{std::move(parts)});
    }

    Rewritten rewrite(const Choice& choice) {
        return simple_.add(Choice{factor(simple_, results_of(choice.branches))});
    }

    Rewritten rewrite(const Repeat& repeat) {
        return simple_.add(flattened(simple_, {results_[repeat.body], repeat.min, repeat.max}));
    }

    Rewritten rewrite(const Absent& absent) {
        return simple_.add(Absent{results_[absent.body], absent.any});
    }

    [[nodiscard]] std::vector<NodeId> results_of(std::vector<NodeId> nodes) const {
        for (NodeId& node : nodes) node = results_[node];
        return nodes;
    }

    Syntax& simple_;
    IdVector<NodeId, NodeId> results_;
};

}  // namespace

RuleSet simplify(const RuleSet& written) {
    RuleSet simple = written;
    const Simplifier simplified{written.syntax, simple.syntax};
    for (Rule& rule : simple.rules) {
        if (rule.match != Match::longest) continue;
        auto& [head, tail] = rule.pattern;
        head = simplified[head];
        if (tail) tail = simplified[*tail];
    }
    return simple;
}

}  // namespace nerode
