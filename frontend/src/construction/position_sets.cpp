// Nullable, first, last and follow (Glushkov, 1961; McNaughton and Yamada, 1960), in one walk.
//
// A sequence lets the first positions of each part follow the last ones of what is before it, and a
// loop lets its own first follow its own last. The follow sets can be quadratic, as for `(a|b|c)*`.
//
// The walk also hands each position its continuation (Champarnaud and Ziadi, 2002): in `(ab)*c`,
// that of `a` is `b(ab)*c`. It is a list of factors, and equal lists are stored once.

#include <algorithm>
#include <map>

#include "nerode/automata/hash_interner.hpp"
#include "nerode/automata/interner.hpp"
#include "nerode/frontend/positions.hpp"
#include "overloaded.hpp"

namespace nerode {
namespace {

/// Numbers continuations by how they are written, whichever nodes spell them.
class Continuations {
public:
    explicit Continuations(const Syntax& syntax) : syntax_{syntax} {
        lists_.intern({Factor{UINT32_MAX}, {}});
    }

    /// `node`, and then `rest`.
    Continuation prefixed(NodeId node, Continuation rest) {
        node = ungrouped(syntax_, node);
        if (const auto* const sequence = std::get_if<Sequence>(&syntax_[node])) {
            for (auto part = sequence->parts.rbegin(); part != sequence->parts.rend(); ++part) {
                rest = prefixed(*part, rest);
            }
            return rest;
        }
        if (const auto* const repeat = std::get_if<Repeat>(&syntax_[node])) {
            return after_turns(*repeat, 0, rest);
        }
        return lists_.intern({factor_of(node), rest});
    }

    /// What is left of `repeat` after so many turns, and then `rest`.
    Continuation after_turns(const Repeat& repeat, std::uint32_t turns, Continuation rest) {
        if (turns == repeat.max) return rest;
        const std::uint32_t min = repeat.min - std::min(turns, repeat.min);
        const std::uint32_t max = repeat.max == Repeat::unbounded ? repeat.max : repeat.max - turns;
        if (min == 1 && max == 1) return prefixed(repeat.body, rest);
        return lists_.intern({factors_.intern({repeat_tag, alone(repeat.body), min, max}), rest});
    }

private:
    enum class Factor : std::uint32_t {};
    struct List {
        Factor first;
        Continuation rest;
        bool operator==(const List&) const = default;
    };
    static constexpr std::uint32_t repeat_tag = std::variant_size_v<Node>;

    std::uint32_t alone(NodeId node) {
        const auto known = alone_.find(node);
        if (known != alone_.end()) return known->second;
        const auto number = static_cast<std::uint32_t>(prefixed(node, Continuation::nothing));
        return alone_[node] = number;
    }

    /// Equal sets share their node. Other leaves are told apart by theirs, which does no harm.
    Factor factor_of(NodeId node) {
        if (const auto known = factor_of_.find(node); known != factor_of_.end()) {
            return known->second;
        }
        std::vector<std::uint32_t> spelling{static_cast<std::uint32_t>(syntax_[node].index())};
        if (const auto* const choice = std::get_if<Choice>(&syntax_[node])) {
            for (const NodeId branch : choice->branches) spelling.push_back(alone(branch));
        } else {
            spelling.push_back(static_cast<std::uint32_t>(node));
        }
        return factor_of_[node] = factors_.intern(spelling);
    }

    const Syntax& syntax_;
    Interner<Factor, std::vector<std::uint32_t>> factors_;
    HashInterner<Continuation, List> lists_;
    std::map<NodeId, std::uint32_t> alone_;
    std::map<NodeId, Factor> factor_of_;
};

class PositionFinder {
public:
    PositionFinder(const Syntax& syntax, const Budget& budget)
        : syntax_{syntax}, effort_{budget, "the follow sets"} {}

    PositionSets find(NodeId regex) && {
        Ends ends = visit(regex, Continuation::nothing);
        for (PositionSets::Occurrence& each : positions_) {
            std::sort(each.follow.begin(), each.follow.end());
            each.follow.erase(std::unique(each.follow.begin(), each.follow.end()),
                              each.follow.end());
        }
        return {std::move(positions_), continuations_.prefixed(regex, Continuation::nothing),
                ends.is_nullable, std::move(ends.first), std::move(ends.last)};
    }

private:
    /// Those of the empty string, unless set.
    struct Ends {
        bool is_nullable = true;
        Positions first{};
        Positions last{};
    };

    static void append(Positions& to, const Positions& more) {
        to.insert(to.end(), more.begin(), more.end());
    }

    Ends visit(NodeId node, Continuation after) {
        node = ungrouped(syntax_, node);
        const auto visit_leaf = [&](const auto& /*leaf*/) {
            effort_.hold(bytes_ += 200);
            const Position position = positions_.add({node, after});
            return Ends{false, {position}, {position}};
        };
        return std::visit(
            Overloaded{[&](const Sequence& each) { return visit(each, after); },
                       [&](const Choice& each) { return visit(each, after); },
                       [&](const Repeat& each) { return visit(each, after); }, visit_leaf},
            syntax_[node]);
    }

    Ends visit(const Sequence& sequence, Continuation after) {
        std::vector<Continuation> afters(sequence.parts.size(), after);
        for (std::size_t i = afters.size(); i-- > 1;) {
            afters[i - 1] = continuations_.prefixed(sequence.parts[i], afters[i]);
        }
        Ends ends;
        for (std::size_t i = 0; i < afters.size(); ++i) {
            concatenate(ends, visit(sequence.parts[i], afters[i]));
        }
        return ends;
    }

    Ends visit(const Choice& choice, Continuation after) {
        Ends ends{false};
        for (const NodeId branch : choice.branches) {
            const Ends more = visit(branch, after);
            ends.is_nullable = ends.is_nullable || more.is_nullable;
            append(ends.first, more.first);
            append(ends.last, more.last);
        }
        return ends;
    }

    /// The optional copies nest, as in x(x(x)?)?, which keeps the follow sets small.
    Ends visit(const Repeat& repeat, Continuation after) {
        const bool loops = repeat.max == Repeat::unbounded;
        const std::uint32_t copies = loops ? std::max(repeat.min, 1U) : repeat.max;
        Ends ends;
        Ends early_exits{repeat.min == 0};
        for (std::uint32_t copy = 0; copy < copies; ++copy) {
            if (copy >= repeat.min) append(early_exits.last, ends.last);
            const std::size_t base = positions_.size();
            const Ends turn =
                visit(repeat.body, continuations_.after_turns(repeat, copy + 1, after));
            if (loops && copy + 1 == copies) link(turn.last, turn.first);
            if (!loops && copy >= repeat.min) rank(repeat, copy - repeat.min, base);
            concatenate(ends, turn);
        }
        ends.is_nullable = ends.is_nullable || early_exits.is_nullable;
        append(ends.last, early_exits.last);
        std::sort(ends.last.begin(), ends.last.end());
        ends.last.erase(std::unique(ends.last.begin(), ends.last.end()), ends.last.end());
        return ends;
    }

    /// The positions from `base` on are an optional copy. See "Subsumption", in nfa.hpp.
    void rank(const Repeat& repeat, std::uint32_t copy, std::size_t base) {
        if (repeat.max - repeat.min < Subsumption::fewest_copies) return;
        const std::size_t stride = positions_.size() - base;
        for (std::size_t at = base; at < positions_.size(); ++at) {
            Subsumption& subsumption = positions_[id_at<Position>(at)].subsumption;
            if (subsumption.chain == Chain::none) {
                subsumption = {id_at<Chain>(at - copy * stride), copy};
            }
        }
    }

    void concatenate(Ends& ends, const Ends& next) {
        link(ends.last, next.first);
        if (ends.is_nullable) append(ends.first, next.first);
        if (!next.is_nullable) ends.last.clear();
        append(ends.last, next.last);
        ends.is_nullable = ends.is_nullable && next.is_nullable;
    }

    void link(const Positions& from, const Positions& to) {
        effort_.hold(bytes_ += 4 * sizeof(Position) * from.size() * to.size());
        effort_.spend(10 * from.size() * (1 + to.size()));
        for (const Position position : from) append(positions_[position].follow, to);
    }

    const Syntax& syntax_;
    Effort effort_;
    std::size_t bytes_ = 0;
    Continuations continuations_{syntax_};
    IdVector<Position, PositionSets::Occurrence> positions_;
};

}  // namespace

PositionSets position_sets(const Syntax& syntax, NodeId regex, const Budget& budget) {
    return PositionFinder{syntax, budget}.find(regex);
}

}  // namespace nerode
