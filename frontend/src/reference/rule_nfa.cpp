// The reference NFA of a rule set. Its states are the cursors of derivatives.hpp that some start
// leads to. Its starts say afresh, from the rules alone, what each entry of the lexicon must match.

#include <algorithm>

#include "reference/derivatives.hpp"
#include "reference/reference.hpp"

namespace nerode::reference {
namespace {

bool has_assertions(const Syntax& syntax) {
    return std::ranges::any_of(syntax.nodes(), [&](NodeId node) {
        return std::holds_alternative<Assertion>(syntax[node]);
    });
}

class RuleNfaBuilder {
public:
    RuleNfaBuilder(const RuleSet& rules, const FirstMatches& automata, const Budget& budget)
        : rules_{rules}, automata_{automata}, effort_{budget, "checking the NFA"} {
        labels_.intern({RuleId::none, 0});
    }

    RuleNfa build() && {
        copy_automata();
        add_modes();
        add_search();
        add_trailing_contexts();
        add_forbidden();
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
    enum class CursorId : std::uint32_t {};

    /// An `Acceptance` without padding, which can be hashed.
    struct Match {
        RuleId rule;
        std::uint32_t following;
        bool operator==(const Match&) const = default;
    };

    /// Where an entry begins for one rule.
    using Start = std::variant<Cursor, const Dfa*>;

    void copy_automata() {
        for (const auto& [rule, dfas] : automata_) {
            for (const Dfa* const dfa : {&dfas.whole, &dfas.not_empty, &dfas.head, &dfas.tail}) {
                copy(*dfa, rule);
            }
        }
        first_cursor_ = nfa_.size();
    }

    void copy(const Dfa& dfa, RuleId rule) {
        copies_[&dfa] = nfa_.size();
        for (const State state : dfa.states()) {
            const auto following = static_cast<std::uint32_t>(dfa.label(state));
            nfa_.add_state(following == 0 ? Label::none : labels_.intern({rule, following}));
        }
        const Alphabet& alphabet = derivatives_.alphabet();
        for (const Symbol symbol : alphabet.symbols()) {
            const auto own = dfa.alphabet().symbol_of(alphabet.members(symbol).min());
            if (!own) continue;
            for (const State state : dfa.states()) {
                const State target = dfa.next(state, *own);
                if (target == State::dead) continue;
                nfa_.add_move(copy_of(dfa, state), symbol, copy_of(dfa, target));
            }
            effort_.hold(nfa_.bytes());
        }
    }

    [[nodiscard]] State copy_of(const Dfa& dfa, State state) const {
        return id_at<State>(copies_.at(&dfa) + index(state));
    }

    /// All of a rule, with a head that may be empty.
    Start whole(RuleId rule) {
        if (automata_.contains(rule)) return &automata_.at(rule).whole;
        const auto [head, tail] = rules_.rules[rule].pattern;
        Term term = Derivatives::matched(rule);
        if (tail) {
            term = derivatives_.prefixed(Term::end_of_head, derivatives_.prefixed(*tail, term));
        }
        return Cursor{derivatives_.prefixed(head, term), Context::other};
    }

    /// The same, but outside lex a head before trailing context must read something.
    Start token(RuleId rule) {
        if (!rules_.rules[rule].pattern.tail || rules_.dialect == Dialect::lex) return whole(rule);
        if (automata_.contains(rule)) return &automata_.at(rule).not_empty;
        Cursor cursor = std::get<Cursor>(whole(rule));
        cursor.owes_byte = 1;
        return cursor;
    }

    void add_modes() {
        IdVector<ModeId, std::vector<Start>> modes(rules_.lexicon.modes.size());
        for (const RuleId rule : rules_.rules.ids()) {
            for (const ModeId mode : rules_.rules[rule].modes) modes[mode].push_back(token(rule));
        }
        for (const ModeId mode : modes.ids()) add_entry(entry_of(mode), modes[mode]);
    }

    void add_search() {
        std::vector<Start> starts;
        for (const RuleId rule : rules_.rules.ids()) {
            if (std::ranges::count(rules_.rules[rule].modes, ModeId::initial) > 0) {
                starts.push_back(whole(rule));
            }
        }
        add_entry(rules_.lexicon.search, starts);
    }

    void add_trailing_contexts() {
        for (const RuleId rule : rules_.rules.ids()) {
            const auto [head, tail] = rules_.rules[rule].pattern;
            if (!tail) continue;
            const auto alone = [&](NodeId node, Dfa FirstMatchDfas::*dfa) -> Start {
                if (automata_.contains(rule)) return &(automata_.at(rule).*dfa);
                return Cursor{derivatives_.prefixed(node, Derivatives::matched(rule)),
                              Context::other};
            };
            const TrailingContext entries =
                rules_.lexicon.trailing_contexts[rules_.action(rule).trailing];
            add_entry(entries.head, {alone(head, &FirstMatchDfas::head)});
            add_entry(entries.tail, {alone(*tail, &FirstMatchDfas::tail)});
        }
    }

    void add_forbidden() {
        for (const RuleId rule : rules_.rules.ids()) {
            const std::optional<Forbidden>& forbidden = rules_.rules[rule].forbidden;
            if (!forbidden) continue;
            const Term term = derivatives_.prefixed(forbidden->regex, Derivatives::matched(rule));
            add_entry(forbidden->entry, {Cursor{term, Context::other}});
        }
    }

    void add_entry(Entry entry, const std::vector<Start>& starts) {
        for (const Context before : all_contexts) {
            if (!looks_behind_ && rules_.lexicon.starts_per_entry == 1 && before != Context::edge) {
                break;
            }
            StateSet start;
            for (Start each : starts) {
                if (auto* const cursor = std::get_if<Cursor>(&each)) {
                    cursor->before = before;
                    start.push_back(state_for(*cursor));
                    continue;
                }
                const Dfa& dfa = *std::get<const Dfa*>(each);
                const State state = start_after(dfa, before);
                if (state != State::dead) start.push_back(copy_of(dfa, state));
            }
            nfa_.add_start(std::move(start));
            dfa_starts_.push_back(rules_.lexicon.start(entry, before));
        }
    }

    State state_for(Cursor cursor) {
        if (!looks_behind_) cursor.before = Context::other;
        const auto state = id_at<State>(first_cursor_ + index(cursors_.intern(cursor)));
        if (index(state) < nfa_.size()) return state;
        if (!cursor.term.is_last()) return nfa_.add_state();
        return nfa_.add_state(labels_.intern({RuleId{cursor.term.progress}, cursor.following}));
    }

    void add_moves() {
        Successors successors;
        for (std::size_t done = first_cursor_; done < nfa_.size(); ++done) {
            const auto source = id_at<State>(done);
            successors.clear();
            derivatives_.unfold(cursors_[id_at<CursorId>(done - first_cursor_)], successors);
            for (const auto& [symbol, cursor] : successors) {
                nfa_.add_move(source, symbol, state_for(cursor));
            }
            effort_.hold(nfa_.bytes() + cursors_.bytes() + derivatives_.bytes());
            effort_.spend(60 * successors.size());
        }
    }

    IdVector<State, Subsumption> subsumptions() {
        IdVector<State, Subsumption> all(first_cursor_);
        for (const CursorId cursor : Ids<CursorId>{cursors_.size()}) {
            all.add(derivatives_.subsumption_of(cursors_[cursor]));
        }
        if (std::ranges::count(all, Subsumption{}) == std::ssize(all)) return {};
        return all;
    }

    const RuleSet& rules_;
    const FirstMatches& automata_;
    Effort effort_;
    bool looks_behind_ = has_assertions(rules_.syntax);
    Derivatives derivatives_{rules_.syntax, effort_};
    std::map<const Dfa*, std::size_t> copies_;  // the first state of each
    std::size_t first_cursor_ = 0;              // the state after those of all the copies
    HashInterner<CursorId, Cursor> cursors_;
    HashInterner<Label, Match> labels_;
    NfaBuilder nfa_;
    std::vector<std::size_t> dfa_starts_;
};

}  // namespace

RuleNfa nfa_of_rules(const RuleSet& rules, const FirstMatches& automata, const Budget& budget) {
    return RuleNfaBuilder{rules, automata, budget}.build();
}

}  // namespace nerode::reference
