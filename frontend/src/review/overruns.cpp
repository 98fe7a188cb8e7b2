// Finds a `(?~r)r` that can run past the first `r`.
//
// It is written to mean "up to the first r", but fails to if two matches of r can overlap. In
// `a]]]`, the text `a]` holds no `]]` and a `]]` follows it, so `(?~\]\])\]\]` takes all four
// characters. That happens just if a match of `(?~r)r` is a proper prefix of another, which its
// DFA shows as a path between two accepting states.

#include <fmt/format.h>

#include <algorithm>

#include "nerode/frontend/construction.hpp"
#include "nerode/text/quote.hpp"
#include "review/findings.hpp"
#include "rules/rule_set_builder.hpp"

namespace nerode {
namespace {

/// The nodes of a concatenation, in order.
using Factors = std::vector<NodeId>;

/// Appends what `node` concatenates, with groups, lets and fixed repeats written out.
void append_factors(const Syntax& syntax, NodeId node, Factors& factors) {
    node = ungrouped(syntax, node);
    const auto* const repeat = std::get_if<Repeat>(&syntax[node]);
    if (const auto* const sequence = std::get_if<Sequence>(&syntax[node])) {
        for (const NodeId part : sequence->parts) append_factors(syntax, part, factors);
    } else if (repeat != nullptr && repeat->min == repeat->max) {
        for (std::size_t i = 0; i < repeat->min; ++i) append_factors(syntax, repeat->body, factors);
    } else {
        factors.push_back(node);
    }
}

Factors factors_of(const Syntax& syntax, NodeId node) {
    Factors factors;
    append_factors(syntax, node, factors);
    return factors;
}

/// Whether two lists are written alike. Equal sets share their node.
bool are_alike(const Syntax& syntax, std::span<const NodeId> one, std::span<const NodeId> other) {
    const auto have_alike_factors = [&](NodeId left, NodeId right) {
        return are_alike(syntax, factors_of(syntax, left), factors_of(syntax, right));
    };
    return std::ranges::equal(one, other, [&](NodeId left, NodeId right) {
        if (left == right) return true;
        if (syntax[left].index() != syntax[right].index()) return false;
        if (std::holds_alternative<OneOf>(syntax[left])) return false;
        if (const auto* const repeat = std::get_if<Repeat>(&syntax[left])) {
            const auto& twin = std::get<Repeat>(syntax[right]);
            if (repeat->min != twin.min || repeat->max != twin.max) return false;
        }
        return std::ranges::equal(children_of(syntax[left]), children_of(syntax[right]),
                                  have_alike_factors);
    });
}

/// Appends each `(?~r)` within `node` that its own `r` follows.
void append_suspects(const Syntax& syntax, NodeId node, Factors& suspects) {
    const Factors factors = factors_of(syntax, node);
    for (std::span rest{factors}; !rest.empty();) {
        const NodeId part = rest.front();
        rest = rest.subspan(1);
        for (const NodeId child : children_of(syntax[part])) {
            append_suspects(syntax, child, suspects);
        }
        const auto* const absent = std::get_if<Absent>(&syntax[part]);
        if (absent == nullptr || std::ranges::count(suspects, part) > 0) continue;
        const Factors closer = factors_of(syntax, absent->body);
        if (closer.size() <= rest.size() && are_alike(syntax, closer, rest.first(closer.size()))) {
            suspects.push_back(part);
        }
    }
}

/// Two rules, `r` and then `(?~r)r`.
RuleSet trial_rules(Syntax syntax, NodeId absent, const Origin& origin) {
    RuleSetBuilder builder;
    const NodeId closer = std::get<Absent>(syntax[absent]).body;
    const NodeId both = syntax.add(Sequence{{absent, closer}});
    builder.syntax() = std::move(syntax);
    builder.add_rule(origin, {closer}, {builder.kind("closer", origin.part)}, {ModeId::initial});
    builder.add_rule(origin, {both}, {builder.kind("both", origin.part)}, {ModeId::initial});
    return std::move(builder).finish(Unit::byte);
}

struct Overrun {
    std::string meant;
    std::string taken;
};

std::optional<Overrun> shortest_overrun(const RuleSet& trial, const Budget& budget) {
    RuleDfa subsets =
        determinize_rules(trial, construct_nfa(trial, Construction::thompson, budget), budget);
    Dfa& dfa = subsets.dfa;
    const auto accepts = [&](State state) {
        return subsets.lexicon.accept_actions[dfa.label(state)][index(Context::other)] !=
               ActionId::none;
    };
    const ShortestWords matches{dfa, 1};
    const std::vector<Symbol> symbols = readable_order(dfa.alphabet());
    std::vector<std::pair<State, Symbol>> exits;  // the moves out of accepting states
    dfa.set_starts({});
    for (const State state : matches.order()) {
        if (!accepts(state)) continue;
        for (const Symbol symbol : symbols) {
            exits.emplace_back(state, symbol);
            dfa.add_start(dfa.next(state, symbol));
        }
    }
    const ShortestWords further{dfa};
    const auto end = std::ranges::find_if(further.order(), accepts);
    // If all of it is one `r`, as for `\n+`, then the first `r` has only grown.
    if (end == further.order().end() || subsets.matches_in(*end).front().rule == RuleId{}) {
        return std::nullopt;
    }
    const auto [exit, rest] = further.to(*end);
    const auto [state, symbol] = exits[exit];
    const std::string meant = spell(dfa.alphabet(), matches.to(state).word);
    return Overrun{meant, meant + spell(dfa.alphabet(), {symbol}) + spell(dfa.alphabet(), rest)};
}

/// A warning is not worth stopping rules that compile, so a huge `r` gets none.
std::optional<Overrun> overrun_of(const Syntax& syntax, NodeId absent, const Origin& origin) {
    constexpr std::size_t memory = std::size_t{64} << 20U;
    if (syntax.measures(absent).size > Syntax::max_size / 4) return std::nullopt;
    try {
        return shortest_overrun(trial_rules(syntax, absent, origin), Budget{memory});
    } catch (const Error& error) {
        if (error.failure() != Failure::limit) throw;
        return std::nullopt;
    }
}

}  // namespace

std::vector<Finding> find_overruns(const RuleSet& rules) {
    std::vector<Finding> findings;
    for (const RuleId id : rules.rules.ids()) {
        const Rule& rule = rules.rules[id];
        if (!rules.syntax.measures(rule.pattern.head).has_absent) continue;
        Factors suspects;
        append_suspects(rules.syntax, rule.pattern.head, suspects);
        for (const NodeId absent : suspects) {
            const auto overrun = overrun_of(rules.syntax, absent, rule.origin);
            if (!overrun) continue;
            findings.push_back(finding_at(
                rules, id, "overrun",
                {Severity::warning,
                 fmt::format("the rule {} can run past its closer: its (?~r)r takes all of {}, "
                             "and not just {}",
                             rules.cite(id), quote(overrun->taken), quote(overrun->meant)),
                 Place{},
                 "to stop at the first closer, write (?s:.*?) in place of the (?~...); with -e "
                 "or -f, also add --first"}));
            findings.back().example = overrun->taken;
            break;
        }
    }
    return findings;
}

}  // namespace nerode
