#include <fmt/format.h>

#include "nerode/automata/interner.hpp"
#include "nerode/frontend/automaton_files.hpp"
#include "nerode/text/suggest.hpp"

namespace nerode {

Lexicon lexicon_of(const NamedNfa& nfa) {
    const Unit unit = nfa.automaton.alphabet().unit();
    if (unit == Unit::name) {
        throw Error{Failure::input,
                    fmt::format("the automaton reads names such as {}, so it cannot be run on text",
                                cite(nfa.automaton.alphabet().name(Symbol{})))};
    }
    constexpr const char* use_rules = "a table keeps only the names of these; use the rule file";
    if (nfa.automaton.starts().size() > 1) {
        throw Error{Failure::input, "the automaton has modes or assertions", use_rules};
    }

    Lexicon lexicon{.unit = unit,
                    .modes = {"initial"},
                    .accept_actions = {no_actions},
                    .end_actions = {ActionId::none}};
    IdVector<Label, std::string> names = nfa.names.labels;
    if (names.empty()) names = {"", "match"};
    Interner<KindId, std::string> kinds;
    for (std::size_t label = 1; label < names.size(); ++label) {
        std::string_view name = names[id_at<Label>(label)];
        constexpr std::string_view skip = " -> skip";
        const bool is_skipped = name.ends_with(skip);
        if (is_skipped) name.remove_suffix(skip.size());
        if (name.find(' ') != name.npos || name == "error") {
            throw Error{Failure::input, fmt::format("the token {} is no plain name", cite(name)),
                        use_rules};
        }
        const ActionId action = lexicon.actions.add({kinds.intern(std::string{name}), is_skipped});
        lexicon.accept_actions.add({action, action, action, action});
    }
    lexicon.kinds = kinds.values();
    return lexicon;
}

}  // namespace nerode
