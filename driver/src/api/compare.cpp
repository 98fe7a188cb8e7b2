#include "nerode/automata/interner.hpp"
#include "nerode/automata/questions.hpp"
#include "nerode/automaton.hpp"
#include "nerode/lexicon/shared_names.hpp"
#include "nerode/lexicon/token_difference.hpp"
#include "nerode/text/quote.hpp"
#include "views.hpp"

namespace nerode {
namespace {

enum class Relation { equivalent, included };

const RuleSet* rules_for_tokens(const Automaton& automaton) {
    const FromRules* const rules = data_of(automaton).from_rules();
    return rules == nullptr || rules->set().gives_no_tokens ? nullptr : &rules->set();
}

bool are_rules_with_trailing_context(const Automaton& left, const Automaton& right) {
    return rules_for_tokens(left) != nullptr && rules_for_tokens(right) != nullptr &&
           (has_trailing_context(left) || has_trailing_context(right));
}

/// Tokens count if both sides have them, or if one has no other meaning.
View common_view(const Automaton& left, const Automaton& right) {
    const bool both_have_tokens =
        natural_view(left) == View::tokens && natural_view(right) == View::tokens;
    return both_have_tokens || are_rules_with_trailing_context(left, right) ? View::tokens
                                                                            : View::language;
}

/// A rule of lex is named for its line, which two versions of a file do not share. To compare them,
/// it is named for its action.
Automaton named_by_actions(const Automaton& minimal) {
    const FromRules* const given = data_of(minimal).from_rules();
    if (given == nullptr || given->set().dialect != Dialect::lex) return minimal;
    FromRules renamed = *given;
    Interner<KindId, std::string> kinds;
    for (const Rule& rule : given->set().rules) {
        renamed.lexicon.actions[rule.action].kind = kinds.intern('{' + *rule.code + '}');
    }
    renamed.lexicon.kinds = kinds.values();
    return automaton_of({data_of(minimal).graph, std::move(renamed)});
}

/// Over characters, the shortest example is also whole UTF-8.
NamedDfa comparable(const Automaton& minimal, View view, const Options& options) {
    NamedDfa dfa = view_dfa(minimal, view, options);
    return dfa.automaton.alphabet().is_ascii() ? dfa : as_characters(dfa, Budget{options});
}

std::string outcome(Label label, View view, const SharedNames& names) {
    if (view == View::language) return label == Label::none ? "rejects it" : "accepts it";
    return label == Label::none ? "has no token for it"
                                : "makes it " + printable(names.label(label));
}

LexerDfa lexer_of(const Automaton& minimal) {
    return {data_of(minimal).dfa(), data_of(minimal).from_rules()->lexicon};
}

bool is_about_trailing_context(const Counterexample& found, const SharedNames& names,
                               const Lexicon& lexicon) {
    return names_trailing_start(lexicon, names.start(found.start)) ||
           names_trailing_label(lexicon, names.label(found.left)) ||
           names_trailing_label(lexicon, names.label(found.right));
}

std::optional<Difference> compare_minimal(const Automaton& left, const Automaton& right,
                                          Relation relation, const Options& options) {
    const View view = common_view(left, right);
    NamedDfa one = comparable(left, view, options);
    NamedDfa other = comparable(right, view, options);
    unify_units(one, other, options);
    const SharedNames names{one, other};

    const auto found = relation == Relation::included
                           ? why_not_included(one.automaton, other.automaton, Budget{options})
                           : why_not_equivalent(one.automaton, other.automaton);
    if (!found) return std::nullopt;
    if (view == View::tokens && rules_for_tokens(left) != nullptr &&
        rules_for_tokens(right) != nullptr &&
        (is_about_trailing_context(*found, names, lexer_of(left).lexicon) ||
         is_about_trailing_context(*found, names, lexer_of(right).lexicon))) {
        return difference_in_tokens(lexer_of(left), lexer_of(right));
    }
    return Difference{found->text, names.start(found->start), outcome(found->left, view, names),
                      outcome(found->right, view, names)};
}

std::optional<Difference> compare(const Automaton& left, const Automaton& right, Relation relation,
                                  const Options& options) {
    require_combinable(left, right);
    const Automaton one = named_by_actions(minimize(left, options));
    const Automaton other = named_by_actions(minimize(right, options));
    return compare_minimal(one, other, relation, options);
}

}  // namespace

std::optional<Difference> why_not_equivalent(const Automaton& left, const Automaton& right,
                                             const Options& options) {
    return compare(left, right, Relation::equivalent, options);
}

std::optional<Difference> why_not_included(const Automaton& left, const Automaton& right,
                                           const Options& options) {
    return compare(left, right, Relation::included, options);
}

}  // namespace nerode
