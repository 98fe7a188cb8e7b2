// The reference NFA of a rule set. Its states are the cursors of derivatives.hpp that some start
// leads to. Its starts say afresh, from the rules alone, what each entry of the lexicon must match.

#include <algorithm>

#include "reference/derivatives.hpp"
#include "reference/reference.hpp"

namespace nerode::reference {
namespace {

bool has_assertions(const Syntax& syntax) {
    for (const NodeId node : syntax.nodes()) {
        if (std::holds_alternative<Assertion>(syntax[node])) return true;
    }
    return false;
}

class RuleNfaBuilder {
public:
    RuleNfaBuilder(const RuleSet& rules, const Budget& budget)
        : rules_{rules}, effort_{budget, "checking Thompson's construction"} {
        labels_.intern({RuleId::none, 0});
    }

    RuleNfa build() && {
        add_modes();
        add_search();
        add_trailing_contexts();
        add_moves();
        Nfa nfa = std::move(nfa_).build(derivatives_.alphabet());
        nfa.set_subsumptions(subsumptions());
        RuleNfa result{std::move(nfa), std::move(dfa_starts_), {}};
        for (const Label label : Ids<Label>{labels_.size()}) {
            result.acceptances.add(
                {labels_[label].rule, static_cast<Contexts>(labels_[label].following)});
        }
        return result;
    }

private:
    /// An `Acceptance` without padding, which can be hashed.
    struct Match {
        RuleId rule;
        std::uint32_t following;
        bool operator==(const Match&) const = default;
    };

    /// All of a rule, with a head that may be empty.
    Cursor whole(RuleId rule) {
        const auto [head, tail] = rules_.rules[rule].pattern;
        Term term = Derivatives::matched(rule);
        if (tail)
            term = derivatives_.prefixed(Term::end_of_head, derivatives_.prefixed(*tail, term));
        return {derivatives_.prefixed(head, term), Context::other};
    }

    void add_modes() {
        IdVector<ModeId, std::vector<Cursor>> modes(rules_.lexicon.modes.size());
        for (const RuleId rule : rules_.rules.ids()) {
            Cursor token = whole(rule);
            if (rules_.rules[rule].pattern.tail && rules_.dialect == Dialect::nerode)
                token.owes_byte = 1;
            for (const ModeId mode : rules_.rules[rule].modes) modes[mode].push_back(token);
        }
        for (const ModeId mode : modes.ids()) add_entry(entry_of(mode), modes[mode]);
    }

    void add_search() {
        std::vector<Cursor> cursors;
        for (const RuleId rule : rules_.rules.ids()) {
            if (std::ranges::count(rules_.rules[rule].modes, ModeId::initial) > 0)
                cursors.push_back(whole(rule));
        }
        add_entry(rules_.lexicon.search, cursors);
    }

    void add_trailing_contexts() {
        for (const RuleId rule : rules_.rules.ids()) {
            const auto [head, tail] = rules_.rules[rule].pattern;
            if (!tail) continue;
            const auto alone = [&](NodeId node) {
                return Cursor{derivatives_.prefixed(node, Derivatives::matched(rule)),
                              Context::other};
            };
            const TrailingContext entries =
                rules_.lexicon.trailing_contexts[rules_.action(rule).trailing];
            add_entry(entries.head, {alone(head)});
            add_entry(entries.tail, {alone(*tail)});
        }
    }

    void add_entry(Entry entry, const std::vector<Cursor>& cursors) {
        for (const Context before : all_contexts) {
            if (!looks_behind_ && rules_.lexicon.starts_per_entry == 1 && before != Context::edge)
                break;
            StateSet start;
            for (Cursor cursor : cursors) {
                cursor.before = before;
                start.push_back(state_for(cursor));
            }
            nfa_.add_start(std::move(start));
            dfa_starts_.push_back(rules_.lexicon.start(entry, before));
        }
    }

    State state_for(Cursor cursor) {
        if (!looks_behind_) cursor.before = Context::other;
        const State state = cursors_.intern(cursor);
        if (index(state) < nfa_.size()) return state;
        if (!cursor.term.is_last()) return nfa_.add_state();
        return nfa_.add_state(labels_.intern({RuleId{cursor.term.progress}, cursor.following}));
    }

    void add_moves() {
        Successors successors;
        for (std::size_t done = 0; done < nfa_.size(); ++done) {
            const auto source = id_at<State>(done);
            successors.clear();
            derivatives_.unfold(cursors_[source], successors);
            for (const auto& [symbol, cursor] : successors)
                nfa_.add_move(source, symbol, state_for(cursor));
            effort_.hold(nfa_.bytes() + cursors_.bytes() + derivatives_.bytes());
            effort_.spend(60 * successors.size());
        }
    }

    IdVector<State, Subsumption> subsumptions() {
        IdVector<State, Subsumption> all;
        for (const State state : Ids<State>{cursors_.size()})
            all.add(derivatives_.subsumption_of(cursors_[state]));
        if (std::ranges::count(all, Subsumption{}) == std::ssize(all)) return {};
        return all;
    }

    const RuleSet& rules_;
    Effort effort_;
    bool looks_behind_ = has_assertions(rules_.syntax);
    Derivatives derivatives_{rules_.syntax, effort_};
    HashInterner<State, Cursor> cursors_;
    HashInterner<Label, Match> labels_;
    NfaBuilder nfa_;
    std::vector<std::size_t> dfa_starts_;
};

}  // namespace

RuleNfa nfa_of_rules(const RuleSet& rules, const Budget& budget) {
    return RuleNfaBuilder{rules, budget}.build();
}

}  // namespace nerode::reference
