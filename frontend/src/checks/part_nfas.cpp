// Checks the NFAs for parts against the reference's ordered derivatives, by a bisimulation.
//
// The walk pairs a term with an NFA state. Between any two contexts, both follow their ε-moves for
// as long as they have no choice. They must pass the same tags on the way, and then have the same
// choices in the same order, which lead to new pairs. So the two take the same language, and prefer
// the same paths through it. No subsets are made, so the cost is linear in the NFA, but for
// `(?~...)`.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>
#include <unordered_map>

#include "checks/walk_queue.hpp"
#include "nerode/frontend/parts.hpp"
#include "reference/byte_classes.hpp"
#include "reference/ordered_derivatives.hpp"

namespace nerode {
namespace {

using reference::TermId;
using Slots = std::vector<std::uint32_t>;

/// The groups under `root`, in the order in which they are written.
std::vector<NodeId> groups_under(const Syntax& syntax, NodeId root) {
    std::vector<NodeId> groups;
    for (std::vector<NodeId> pending{root}; !pending.empty();) {
        const NodeId node = pending.back();
        pending.pop_back();
        if (std::holds_alternative<Group>(syntax[node])) groups.push_back(node);
        const auto children = children_of(syntax[node]);
        for (std::size_t i = children.size(); i > 0; --i) pending.push_back(children[i - 1]);
    }
    return groups;
}

/// Which slots the groups must set.
class ExpectedTags {
public:
    ExpectedTags(const RuleSet& rules, const std::vector<std::string>& names, Capture capture)
        : syntax_{rules.syntax} {
        for (const std::string& name : names) by_name_.emplace(name, by_name_.size());
        if (capture == Capture::by_name) return;
        for (const NodeId group : groups_under(syntax_, rules.rules[RuleId{}].pattern.head)) {
            by_number_.emplace(group, names.size() + by_number_.size());
        }
    }

    /// Adds those of a term that opens or closes a group.
    void add(const reference::OrderedDerivatives& terms, TermId id, Slots& slots) const {
        const reference::Term term = terms[id];
        const auto add_part = [&](std::size_t part) {
            slots.push_back(static_cast<std::uint32_t>(2 * part + term.progress));
        };
        if (by_number_.contains(term.node)) add_part(by_number_.at(term.node));
        const std::string_view name = name_of(term.node);
        if (name.empty()) return;
        for (TermId outer = term.rest; outer != terms.matched(); outer = terms[outer].rest) {
            if (name_of(terms[outer].node) == name) return;  // that one ends later, and counts
        }
        add_part(by_name_.contains(name) ? by_name_.at(name) : OrderedNfa::no_slot / 2);
    }

    [[nodiscard]] std::string_view name_of(NodeId node) const {
        const auto* const group = std::get_if<Group>(&syntax_[node]);
        return group == nullptr ? std::string_view{} : group->name;
    }

private:
    const Syntax& syntax_;
    std::map<std::string_view, std::size_t> by_name_;
    std::map<NodeId, std::size_t> by_number_;
};

class PartNfaCheck {
public:
    PartNfaCheck(const OrderedNfa& nfa, const Syntax& syntax, reference::OrderedDerivatives& terms,
                 const ExpectedTags& tags, Effort& effort)
        : nfa_{nfa}, syntax_{syntax}, terms_{terms}, tags_{tags}, effort_{effort} {
        for (std::size_t byte = 0; byte < contexts_.size(); ++byte) {
            contexts_[byte] = reference::seen_by_assertions(byte);
        }
    }

    /// The start must lead to the `heads` in order. Returns a text after which something is wrong.
    std::optional<std::string> run(const std::vector<NodeId>& heads) {
        const auto branches = nfa_.empty_moves_of(nfa_.start);
        const bool has_assertion = std::ranges::any_of(
            heads, [&](NodeId head) { return syntax_.measures(head).has_assertion; });
        const auto is_unguarded = [](auto move) { return move.guard == OrderedNfa::unguarded; };
        if (branches.size() != heads.size() || !nfa_.byte_moves_of(nfa_.start).empty() ||
            !std::ranges::all_of(branches, is_unguarded) || nfa_.has_assertion != has_assertion ||
            (!has_assertion && !std::ranges::all_of(nfa_.empty_moves, is_unguarded))) {
            return "";
        }
        for (std::size_t i = 0; i < heads.size(); ++i) {
            if (branches[i].slot != OrderedNfa::no_slot) return "";
            const TermId term = terms_.prefixed(heads[i], terms_.matched());
            for (const Context before : all_contexts) add(term, State{branches[i].target}, before);
        }
        while (const auto pair = queue_.take()) {
            for (const Context after : all_contexts) {
                if (!agree(*pair, after)) return queue_.text();
            }
            effort_.hold(queue_.bytes() + terms_.bytes() + 64 * forks_.size());
        }
        return std::nullopt;
    }

private:
    struct Pair {
        TermId term;
        State state;
        std::uint32_t before;  // a `Context`, without the padding that would spoil its hash
        bool operator==(const Pair&) const = default;
    };

    void add(TermId term, State state, Context before, std::optional<char> byte = std::nullopt) {
        const Context seen = nfa_.has_assertion ? before : Context::other;
        queue_.add({term, state, static_cast<std::uint32_t>(seen)}, byte);
    }

    bool agree(Pair pair, Context after) {
        const engine::Surroundings around{static_cast<Context>(pair.before), after};
        expected_.clear();
        found_.clear();
        run_to_choice(pair.term, around);
        run_to_choice(pair.state, around);
        std::ranges::sort(expected_);
        std::ranges::sort(found_);
        if (expected_ != found_ || open_moves_.size() != moves_.epsilon_moves.size() ||
            (pair.term == terms_.matched()) != (pair.state == OrderedNfa::accept)) {
            return false;
        }
        for (std::size_t i = 0; i < open_moves_.size(); ++i) {
            if (open_moves_[i].slot != OrderedNfa::no_slot) return false;
            add(moves_.epsilon_moves[i], State{open_moves_[i].target}, around.before);
        }
        return (open_moves_.size() < 2 || is_same_fork(pair)) && read_alike(after);
    }

    /// Leaves what the term can do there in `moves_`.
    void run_to_choice(TermId& term, engine::Surroundings around) {
        for (;; term = moves_.epsilon_moves.front()) {
            effort_.spend(10);
            moves_ = terms_.moves(term, around.before, around.after);
            if (!moves_.reads.empty() &&
                std::holds_alternative<Absent>(syntax_[terms_[term].node])) {
                std::erase_if(moves_.reads,
                              [&](auto read) { return !can_leave(read.target, around.after); });
            }
            if (moves_.epsilon_moves.size() != 1 || !moves_.reads.empty()) return;
            tags_.add(terms_, term, expected_);
        }
    }

    /// Whether some text leads out of a `(?~...)`. The NFA has no moves into dead ends.
    bool can_leave(TermId term, Context before) {
        std::vector<std::pair<TermId, Context>> reached{{term, before}};
        const auto [known, is_new] = can_leave_.try_emplace(reached.front(), true);
        if (!is_new) return known->second;
        std::set seen{reached.front()};
        for (std::size_t i = 0; i < reached.size(); ++i) {
            for (const Context after : all_contexts) {
                const auto& moves = terms_.moves(reached[i].first, reached[i].second, after);
                if (!moves.epsilon_moves.empty()) return true;
                for (const auto [symbol, target] : moves.reads) {
                    if (seen.emplace(target, after).second) reached.emplace_back(target, after);
                }
            }
        }
        return known->second = false;
    }

    /// Leaves what the state can do there in `open_moves_` and `targets_`.
    void run_to_choice(State& state, engine::Surroundings around) {
        const std::size_t bit = all_contexts.size() * index(around.before) + index(around.after);
        for (;; state = State{open_moves_.front().target}) {
            effort_.spend(2);
            open_moves_.clear();
            for (const OrderedNfa::EmptyMove move : nfa_.empty_moves_of(state)) {
                if ((move.guard >> bit & 1U) != 0) open_moves_.push_back(move);
            }
            note_targets(state, around.after);
            if (open_moves_.size() != 1 || target_count_ > 0) return;
            const std::uint32_t slot = open_moves_.front().slot;
            if (slot != OrderedNfa::no_slot) found_.push_back(slot);
        }
    }

    void note_targets(State state, Context context) {
        for (const OrderedNfa::ByteMove move : nfa_.byte_moves_of(state)) {
            for (std::size_t byte = move.first; byte <= move.last; ++byte) {
                if (contexts_.at(byte) != context) continue;
                targets_[byte] = State{move.target};
                ++target_count_;
            }
        }
    }

    /// A path ends where it meets a fork twice, so forks must correspond one to one.
    bool is_same_fork(Pair pair) {
        return forks_.try_emplace(pair.term, pair.state).first->second == pair.state &&
               fork_terms_.try_emplace(pair.state, pair.term).first->second == pair.term;
    }

    /// The term's moves must use up the `targets_`, each once.
    bool read_alike(Context context) {
        for (const auto [symbol, target] : moves_.reads) {
            std::optional<State> last;
            for (const Range range : terms_.alphabet().members(symbol).ranges()) {
                for (std::size_t byte = range.first; byte <= range.last; ++byte) {
                    const State next = std::exchange(targets_[byte], State::dead);
                    if (next == State::dead) return false;
                    --target_count_;
                    if (next != last) add(target, next, context, static_cast<char>(byte));
                    last = next;
                }
            }
        }
        return target_count_ == 0;
    }

    const OrderedNfa& nfa_;
    const Syntax& syntax_;
    reference::OrderedDerivatives& terms_;
    const ExpectedTags& tags_;
    Effort& effort_;
    std::array<Context, 256> contexts_{};
    WalkQueue<Pair> queue_;
    std::map<std::pair<TermId, Context>, bool> can_leave_;
    std::unordered_map<TermId, State> forks_;
    std::unordered_map<State, TermId> fork_terms_;

    Slots expected_;
    Slots found_;
    reference::OrderedDerivatives::Moves moves_;
    std::vector<OrderedNfa::EmptyMove> open_moves_;
    std::vector<State> targets_ = std::vector<State>(256, State::dead);  // by byte
    std::size_t target_count_ = 0;
};

}  // namespace

std::optional<Fault> check_part_nfas(const RuleSet& rules, const std::vector<std::string>& names,
                                     Capture capture, const PartNfas& nfas, const Budget& budget) {
    Effort effort{budget, "checking the NFAs for parts"};
    reference::OrderedDerivatives terms{rules.syntax, effort};
    const ExpectedTags tags{rules, names, capture};
    const auto captures = [&](NodeId head) {
        return capture == Capture::by_name_and_number ||
               std::ranges::any_of(groups_under(rules.syntax, head),
                                   [&](NodeId group) { return !tags.name_of(group).empty(); });
    };
    IdVector<KindId, std::vector<NodeId>> heads(rules.lexicon.kinds.size());
    for (const Rule& rule : rules.rules) {
        const Action& action = rules.lexicon.actions[rule.action];
        if (!action.skip) heads[action.kind].push_back(rule.pattern.head);
    }
    for (const KindId kind : heads.ids()) {
        std::optional<std::string> example;
        if (nfas.contains(kind)) {
            example =
                PartNfaCheck{nfas.at(kind), rules.syntax, terms, tags, effort}.run(heads[kind]);
        } else if (std::ranges::any_of(heads[kind], captures)) {
            example = "";
        }
        if (!example) continue;
        return Fault{Stage::part_nfa, 0, *example,
                     fmt::format("the NFA and the regexes of {} give different parts",
                                 cite(rules.lexicon.kinds[kind]))};
    }
    return std::nullopt;
}

}  // namespace nerode
