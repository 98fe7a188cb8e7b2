#include <map>

#include "nerode/automata/interner.hpp"
#include "nerode/automata/questions.hpp"
#include "nerode/automaton.hpp"
#include "nerode/driver/display.hpp"
#include "nerode/text/quote.hpp"
#include "readings.hpp"
#include "token_difference.hpp"

namespace nerode {
namespace {

enum class Relation { equivalent, included };

bool have_trailing_context(const Automaton& left, const Automaton& right) {
    const RuleSet* const one = data_of(left).rule_set();
    const RuleSet* const other = data_of(right).rule_set();
    return one != nullptr && other != nullptr &&
           !(one->lexicon.trailing_contexts.empty() && other->lexicon.trailing_contexts.empty());
}

/// Tokens count if both sides have them, or if one has no other meaning.
Reading common_reading(const Automaton& left, const Automaton& right) {
    const bool both_have_tokens =
        natural_reading(left) == Reading::tokens && natural_reading(right) == Reading::tokens;
    return both_have_tokens || have_trailing_context(left, right) ? Reading::tokens
                                                                  : Reading::language;
}

/// Numbers the starts and labels of two automata alike, by their names.
class SharedNames {
public:
    SharedNames(NamedDfa& left, NamedDfa& right) {
        labels_.intern("");
        for (NamedDfa* dfa : {&left, &right}) {
            if (dfa->names.starts.empty()) dfa->names.starts = {"initial"};
            if (dfa->names.labels.empty()) dfa->names.labels = {"", "match"};
            for (const std::string& name : dfa->names.starts) starts_.intern(name);
        }
        renumber(left);
        renumber(right);
    }

    [[nodiscard]] const std::string& start(std::size_t number) const {
        return starts_[id_at<Entry>(number)];
    }
    [[nodiscard]] const std::string& label(Label label) const { return labels_[label]; }

private:
    void renumber(NamedDfa& named) {
        auto& [dfa, names] = named;
        IdVector<Label, Label> shared;
        for (const std::string& name : names.labels) shared.add(labels_.intern(name));
        for (const State state : dfa.states()) dfa.set_label(state, shared[dfa.label(state)]);

        std::map<std::string, State> own;
        for (std::size_t i = 0; i < names.starts.size(); ++i) {
            own[names.starts[i]] = dfa.starts()[i];
        }
        std::vector<State> starts;
        for (const std::string& name : starts_.values()) {
            auto found = own.find(name);
            if (found == own.end()) {
                found = own.find(name.substr(0, name.find('@')));  // any context
            }
            starts.push_back(found == own.end() ? State::dead : found->second);
        }
        dfa.set_starts(std::move(starts));
    }

    Interner<Entry, std::string> starts_;
    Interner<Label, std::string> labels_;
};

/// A rule of lex is named for its line, which two versions of a file do not share. To compare them,
/// it is named for its action.
Automaton by_actions(const Automaton& automaton, const Options& options) {
    const RuleSet* const given = data_of(automaton).rule_set();
    if (given == nullptr || given->dialect != Dialect::lex) return automaton;
    RuleSet rules = *given;
    Interner<KindId, std::string> kinds;
    for (const Rule& rule : rules.rules) {
        rules.lexicon.actions[rule.action].kind = kinds.intern('{' + *rule.code + '}');
    }
    rules.lexicon.kinds = kinds.values();
    return to_nfa(rules_with(std::move(rules)), options);
}

/// Over characters, the shortest example is also whole UTF-8.
NamedDfa comparable(const Automaton& automaton, Reading reading, const Options& options) {
    NamedDfa dfa = read_dfa(minimize(automaton, options), reading, options);
    return dfa.automaton.alphabet().is_ascii() ? dfa : as_characters(dfa, Budget{options});
}

std::optional<Difference> difference_in_automata(const Automaton& left, const Automaton& right,
                                                 Relation relation, const Options& options) {
    const Reading reading = common_reading(left, right);
    NamedDfa one = comparable(left, reading, options);
    NamedDfa other = comparable(right, reading, options);
    unify_units(one, other, options);
    const SharedNames names{one, other};

    const auto found = relation == Relation::included
                           ? why_not_included(one.automaton, other.automaton, Budget{options})
                           : why_not_equivalent(one.automaton, other.automaton);
    if (!found) return std::nullopt;
    const auto verdict = [&](Label label) -> std::string {
        if (reading == Reading::language) return label == Label::none ? "rejects it" : "accepts it";
        return label == Label::none ? "has no token for it"
                                    : "makes it " + printable(names.label(label));
    };
    return Difference{found->text, names.start(found->start), verdict(found->left),
                      verdict(found->right)};
}

/// Automata that differ only in how trailing context is written may still give the same tokens.
bool is_about_trailing_context(const Difference& difference) {
    return difference.start.find('.') != std::string::npos ||
           (difference.left + difference.right).find("with trailing") != std::string::npos;
}

std::optional<Difference> compare(const Automaton& left, const Automaton& right, Relation relation,
                                  const Options& options) {
    require_combinable(left, right);
    auto difference = difference_in_automata(left, right, relation, options);
    if (!difference || !have_trailing_context(left, right) ||
        !is_about_trailing_context(*difference)) {
        return difference;
    }
    Pipeline pipeline{options};
    return difference_in_tokens(pipeline, *data_of(left).rule_set(), *data_of(right).rule_set());
}

}  // namespace

std::optional<Difference> why_not_equivalent(const Automaton& left, const Automaton& right,
                                             const Options& options) {
    return compare(by_actions(left, options), by_actions(right, options), Relation::equivalent,
                   options);
}

std::optional<Difference> why_not_included(const Automaton& left, const Automaton& right,
                                           const Options& options) {
    return compare(by_actions(left, options), by_actions(right, options), Relation::included,
                   options);
}

}  // namespace nerode
