// A final `(?!s)`, for a scanner that knows only longest matches and trailing context.
//
// In the DFA of the rules, such a rule matches whatever follows. Here each of those matches becomes
// a candidate, beside which the DFA runs from the entry for `s`. A candidate is dropped if that run
// accepts, and confirmed if it dies. Since `s` is bounded, that takes at most a few bytes. The
// state that confirms it accepts, with trailing context that gives those bytes back:
//
//     [0-9]+(?![a-z])     "12" waits, and "12;" accepts and gives one byte back
//
// A scanner takes the last state that accepts, so worse candidates are dropped as soon as a better
// one is sure. The DFA grows by the ways in which candidates can be under way at once.

#include <algorithm>
#include <tuple>

#include "nerode/automata/interner.hpp"
#include "nerode/frontend/construction.hpp"

namespace nerode {
namespace {

class LookAheadProduct {
public:
    LookAheadProduct(const RuleSet& rules, const RuleDfa& subsets, const Budget& budget)
        : rules_{rules}, subsets_{subsets}, effort_{budget, "resolving (?!...)"} {
        std::vector<RangeSet> sets = subsets.dfa.alphabet().classes();
        for (const Context context : all_contexts) sets.push_back(bytes_of(context));
        result_.dfa = Dfa{{Unit::byte, disjoint_classes(sets)}};
        for (const RangeSet& bytes : result_.dfa.alphabet().classes()) {
            inputs_.add({subsets.dfa.alphabet().symbol_of(bytes.min()),
                         context_of(static_cast<unsigned char>(bytes.min()))});
        }
        labels_.intern(no_actions);
    }

    RuleDfa build() && {
        for (const Entry entry : Ids<Entry>{kept_entries()}) {
            for (const Context before : all_contexts) {
                Configuration start{subsets_.dfa.starts()[lexicon_.start(entry, before)], before};
                start.is_token_start = index(entry) < lexicon_.modes.size();
                result_.dfa.add_start(state_for(start));
            }
        }
        for (std::size_t done = 0; done < result_.dfa.size(); ++done) expand(id_at<State>(done));
        add_giving_back();
        lexicon_.accept_actions = labels_.values();
        return std::move(result_);
    }

private:
    struct Input {
        std::optional<Symbol> symbol;  // in the DFA of the rules
        Context context;
    };

    struct Candidate {
        RuleId rule;
        std::uint32_t back;  // how many bytes ago its match ended
        State run;           // on what it forbids
        auto operator<=>(const Candidate&) const = default;
    };

    struct Configuration {
        State state;
        Context before;
        bool is_token_start = false;          // where no match counts, since it would be empty
        ActionId confirmed = ActionId::none;  // by the last byte
        std::vector<Candidate> candidates{};  // the best first

        bool operator<(const Configuration& other) const {
            return std::tie(state, before, is_token_start, confirmed, candidates) <
                   std::tie(other.state, other.before, other.is_token_start, other.confirmed,
                            other.candidates);
        }
    };

    /// What is known once the context after a configuration is.
    struct Outlook {
        std::vector<Candidate> candidates;
        ActionId sure = ActionId::none;  // worse than all of them
    };

    /// Those for what rules forbid come last, and are needed no more.
    [[nodiscard]] std::size_t kept_entries() const { return index(lexicon_.search) + 1; }

    [[nodiscard]] Outlook outlook(const Configuration& at, Context after) const {
        const auto applies = [&](Acceptance match) { return (match.following & only(after)) != 0; };
        Outlook seen;
        for (const Acceptance match : subsets_.matches_in(at.state)) {
            const Rule& rule = rules_.rules[match.rule];
            if (!applies(match) || (rule.forbidden && at.is_token_start)) continue;
            if (!rule.forbidden) {
                seen.sure = rule.action;
                break;
            }
            const std::size_t start = lexicon_.start(rule.forbidden->entry, at.before);
            seen.candidates.push_back({match.rule, 0, subsets_.dfa.starts()[start]});
        }
        if (seen.sure == ActionId::none) {
            seen.candidates.insert(seen.candidates.end(), at.candidates.begin(),
                                   at.candidates.end());
            seen.sure = at.confirmed;
        }
        std::erase_if(seen.candidates, [&](const Candidate& candidate) {
            return std::ranges::any_of(subsets_.matches_in(candidate.run), applies);
        });
        return seen;
    }

    void expand(State source) {
        const Configuration at = configurations_[source];
        std::array<Outlook, all_contexts.size()> outlooks;
        AcceptActions actions = no_actions;
        for (const Context after : all_contexts) {
            const auto& [candidates, sure] = outlooks[index(after)] = outlook(at, after);
            const bool is_over = after == Context::edge && !candidates.empty();
            actions[index(after)] = is_over ? action_for(candidates.front()) : sure;
        }
        result_.dfa.set_label(source, labels_.intern(actions));
        for (const Symbol symbol : result_.dfa.symbols()) {
            const Input input = inputs_[symbol];
            const State target = state_for(step(at.state, outlooks[index(input.context)], input));
            result_.dfa.set_move(source, symbol, target);
        }
    }

    Configuration step(State state, const Outlook& seen, Input input) {
        const auto next = [&](State from) {
            return input.symbol ? subsets_.dfa.next(from, *input.symbol) : State::dead;
        };
        Configuration after{next(state), input.context};
        for (const auto [rule, back, run] : seen.candidates) {
            const Candidate later{rule, back + 1, next(run)};
            if (later.run == State::dead) {
                after.confirmed = action_for(later);
                break;
            }
            after.candidates.push_back(later);
        }
        return after;
    }

    State state_for(Configuration configuration) {
        if (configuration.state == State::dead && configuration.candidates.empty() &&
            configuration.confirmed == ActionId::none) {
            return State::dead;
        }
        const auto forbids = [&](Acceptance match) {
            return rules_.rules[match.rule].forbidden.has_value();
        };
        if (std::ranges::none_of(subsets_.matches_in(configuration.state), forbids)) {
            configuration.before = Context::other;  // no run starts here, to look back at it
        }
        effort_.spend(200);
        const State state = configurations_.intern(configuration);
        if (index(state) < result_.dfa.size()) return state;
        effort_.hold(2 * result_.dfa.bytes() +
                     (bytes_ += 200 + 24 * configuration.candidates.size()));
        result_.match_of.add(configuration.state == State::dead
                                 ? Label::none
                                 : subsets_.match_of[configuration.state]);
        return result_.dfa.add_state();
    }

    ActionId action_for(const Candidate& candidate) {
        const ActionId plain = rules_.rules[candidate.rule].action;
        if (candidate.back == 0) return plain;
        const auto [known, is_new] = giving_back_.try_emplace({plain, candidate.back});
        if (is_new) {
            Action action = lexicon_.actions[plain];
            action.trailing = lexicon_.trailing_contexts.add(
                {id_at<Entry>(kept_entries()), id_at<Entry>(kept_entries() + candidate.back)});
            known->second = lexicon_.actions.add(action);
            most_back_ = std::max(most_back_, candidate.back);
        }
        return known->second;
    }

    /// Entries for the trailing context that gives n bytes back: a head that takes any text, and
    /// then for each n a tail that takes any n bytes.
    void add_giving_back() {
        if (giving_back_.empty()) return;
        const ActionId any = giving_back_.begin()->first.first;
        const Label accept = labels_.intern({any, any, any, any});
        const auto add_entry = [&](Label label, std::optional<State> target) {
            const State state = result_.dfa.add_state(label);
            result_.match_of.add(Label::none);
            for (const Symbol symbol : result_.dfa.symbols()) {
                result_.dfa.set_move(state, symbol, target.value_or(state));
            }
            for (std::size_t i = 0; i < all_contexts.size(); ++i) result_.dfa.add_start(state);
            return state;
        };
        add_entry(accept, std::nullopt);
        State rest = result_.dfa.add_state(accept);
        result_.match_of.add(Label::none);
        for (std::uint32_t back = 1; back <= most_back_; ++back) {
            rest = add_entry(Label::none, rest);
        }
    }

    const RuleSet& rules_;
    const RuleDfa& subsets_;
    Effort effort_;
    RuleDfa result_{{}, subsets_.lexicon, {}, subsets_.matches, subsets_.losers};
    Lexicon& lexicon_ = result_.lexicon;
    IdVector<Symbol, Input> inputs_;
    Interner<State, Configuration> configurations_;
    std::size_t bytes_ = 0;
    Interner<Label, AcceptActions> labels_;
    std::map<std::pair<ActionId, std::uint32_t>, ActionId> giving_back_;
    std::uint32_t most_back_ = 0;
};

}  // namespace

RuleDfa resolve_look_ahead(const RuleSet& rules, const RuleDfa& subsets, const Budget& budget) {
    return LookAheadProduct{rules, subsets, budget}.build();
}

}  // namespace nerode
