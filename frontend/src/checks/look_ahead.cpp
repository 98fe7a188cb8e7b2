// Checks `resolve_look_ahead`, by a breadth-first walk over every byte.
//
// Beside the new DFA, the walk runs that of the rules, and keeps every match whose `(?!...)` is
// still open. In each state and before each context, the new DFA must accept the best match that
// has just become sure, and nothing else. A match is better if it ends later, and then if its rule
// is earlier.

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "nerode/automata/every_byte.hpp"
#include "nerode/frontend/checks.hpp"
#include "reference/byte_classes.hpp"

namespace nerode {
namespace {

class LookAheadCheck {
public:
    LookAheadCheck(const RuleSet& rules, const RuleDfa& given, const RuleDfa& resolved)
        : rules_{rules}, given_{given}, resolved_{resolved} {}

    std::optional<Fault> run(const Budget& budget) {
        Effort effort{budget, "checking (?!...)"};
        if (!given_symbols_ || !resolved_symbols_) {
            return Fault{Stage::look_ahead, 0, "", "the classes overlap"};
        }
        add_starts();
        const std::vector<Symbol> bytes = distinct_bytes();
        for (std::size_t done = 0; done < nodes_.size(); ++done) {
            const Node node = nodes_[done];
            if (!std::ranges::all_of(all_contexts,
                                     [&](Context after) { return is_right(node, after); })) {
                const auto [start, word] = tree_.path_to(done);
                return Fault{Stage::look_ahead, start, spell(every_byte(), word),
                             "the DFA does not take the longest match that (?!...) allows"};
            }
            for (const Symbol byte : bytes) {
                if (add(after_byte(node, index(byte)))) tree_.add_child(done, byte);
            }
            effort.hold(400 * nodes_.size());
            effort.spend(400 * bytes.size());
        }
        return std::nullopt;
    }

private:
    /// How many bytes ago a match ended, and its rule. The lesser is the better.
    using Ending = std::pair<std::size_t, RuleId>;
    using Runs = std::map<Ending, State>;

    struct Node {
        State resolved;
        State given;
        Context before;
        bool is_empty_token = false;
        Runs open{};
        std::optional<Ending> sure{};

        bool operator<(const Node& other) const {
            return std::tie(resolved, given, before, is_empty_token, open, sure) <
                   std::tie(other.resolved, other.given, other.before, other.is_empty_token,
                            other.open, other.sure);
        }
    };

    void add_starts() {
        const Lexicon& lexicon = given_.lexicon;
        for (const Entry entry : Ids<Entry>{index(lexicon.search) + 1}) {
            for (const Context before : all_contexts) {
                const std::size_t start = lexicon.start(entry, before);
                if (add({resolved_.dfa.starts().at(start), given_.dfa.starts()[start], before,
                         start < lexicon.mode_starts()})) {
                    tree_.add_root(start);
                }
            }
        }
    }

    /// Leaves out only the bytes that both DFAs and the assertions treat as an earlier one.
    [[nodiscard]] std::vector<Symbol> distinct_bytes() const {
        std::set<std::tuple<std::optional<Symbol>, std::optional<Symbol>, Context>> seen;
        std::vector<Symbol> bytes = readable_bytes();
        std::erase_if(bytes, [&](Symbol byte) {
            const std::size_t at = index(byte);
            return !seen.emplace((*given_symbols_)[at], (*resolved_symbols_)[at],
                                 reference::seen_by_assertions(at))
                        .second;
        });
        return bytes;
    }

    bool add(const Node& node) {
        if (!seen_.insert(node).second) return false;
        nodes_.push_back(node);
        return true;
    }

    [[nodiscard]] bool accepts(State state, Context after, RuleId rule) const {
        return std::ranges::any_of(given_.matches_in(state), [&](Acceptance match) {
            return match.rule == rule && (match.following & only(after)) != 0;
        });
    }

    static void make_sure(Node& node, Ending ending) {
        node.sure = std::min(node.sure.value_or(ending), ending);
    }

    /// Adds the matches that end here, and drops those that `after` or a better match rules out.
    [[nodiscard]] Node before_context(Node node, Context after) const {
        for (const Acceptance match : given_.matches_in(node.given)) {
            if (!accepts(node.given, after, match.rule)) continue;
            const std::optional<Forbidden>& forbidden = rules_.rules[match.rule].forbidden;
            if (!forbidden) make_sure(node, {0, match.rule});
            if (!forbidden || node.is_empty_token) continue;
            node.open[{0, match.rule}] =
                given_.dfa.starts()[given_.lexicon.start(forbidden->entry, node.before)];
        }
        std::erase_if(node.open, [&](const auto& run) {
            return accepts(run.second, after, run.first.second) ||
                   (node.sure && *node.sure < run.first);
        });
        if (after == Context::edge && !node.open.empty()) make_sure(node, node.open.begin()->first);
        return node;
    }

    [[nodiscard]] Node after_byte(const Node& node, std::size_t byte) const {
        const auto next = [&](const Dfa& dfa, const SymbolsByByte& symbols, State state) {
            return symbols[byte] ? dfa.next(state, *symbols[byte]) : State::dead;
        };
        const Context context = reference::seen_by_assertions(byte);
        Node after{next(resolved_.dfa, *resolved_symbols_, node.resolved),
                   next(given_.dfa, *given_symbols_, node.given), context};
        for (const auto& [ending, run] : before_context(node, context).open) {
            const Ending later{ending.first + 1, ending.second};
            const State state = next(given_.dfa, *given_symbols_, run);
            if (state == State::dead) {
                make_sure(after, later);
            } else {
                after.open[later] = state;
            }
        }
        return after;
    }

    [[nodiscard]] bool is_right(const Node& node, Context after) const {
        const Lexicon& lexicon = resolved_.lexicon;
        const ActionId id =
            lexicon.accept_actions[resolved_.dfa.label(node.resolved)][index(after)];
        const std::optional<Ending> sure = before_context(node, after).sure;
        if (!sure || id == ActionId::none) return !sure && id == ActionId::none;

        const auto [back, rule] = *sure;
        Action action = lexicon.actions[id];
        if (back > 0) {
            const TrailingId trailing = std::exchange(action.trailing, TrailingId::none);
            if (trailing == TrailingId::none ||
                !gives_back(lexicon.trailing_contexts[trailing], back)) {
                return false;
            }
        }
        return action == rules_.action(rule);
    }

    /// Whether the head takes any text, and the tail any text of that length and no other.
    [[nodiscard]] bool gives_back(TrailingContext parts, std::size_t length) const {
        const Dfa& dfa = resolved_.dfa;
        const auto always = [&](State state, std::ptrdiff_t accepting_contexts) {
            const AcceptActions& actions = resolved_.lexicon.accept_actions[dfa.label(state)];
            return std::ssize(actions) - std::ranges::count(actions, ActionId::none) ==
                   accepting_contexts;
        };
        const auto only_target = [&](State state) -> std::optional<State> {
            if (state == State::dead ||
                std::ranges::count(dfa.row(state), dfa.row(state).front()) !=
                    std::ssize(dfa.row(state))) {
                return std::nullopt;
            }
            return dfa.row(state).front();
        };
        return has_every_byte_ && std::ranges::all_of(all_contexts, [&](Context before) {
                   const State head = dfa.starts().at(resolved_.lexicon.start(parts.head, before));
                   State tail = dfa.starts().at(resolved_.lexicon.start(parts.tail, before));
                   for (std::size_t i = 0; i < length; ++i) {
                       tail =
                           always(tail, 0) ? only_target(tail).value_or(State::dead) : State::dead;
                   }
                   return always(head, all_contexts.size()) && only_target(head) == head &&
                          always(tail, all_contexts.size()) && only_target(tail) == State::dead;
               });
    }

    const RuleSet& rules_;
    const RuleDfa& given_;
    const RuleDfa& resolved_;
    std::optional<SymbolsByByte> given_symbols_ = symbols_by_byte(given_.dfa.alphabet());
    std::optional<SymbolsByByte> resolved_symbols_ = symbols_by_byte(resolved_.dfa.alphabet());
    bool has_every_byte_ =
        resolved_symbols_ && std::ranges::count(*resolved_symbols_, std::optional<Symbol>{}) == 0;
    std::vector<Node> nodes_;
    std::set<Node> seen_;
    SearchTree tree_;
};

}  // namespace

std::optional<Fault> check_look_ahead(const RuleSet& rules, const RuleDfa& subsets,
                                      const RuleDfa& resolved, const Budget& budget) {
    return LookAheadCheck{rules, subsets, resolved}.run(budget);
}

}  // namespace nerode
