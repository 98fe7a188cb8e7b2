#include <fmt/format.h>

#include "nerode/automata/interner.hpp"
#include "nerode/frontend/automaton_files.hpp"
#include "nerode/text/suggest.hpp"

namespace nerode {

Lexicon lexicon_of(const Nfa& nfa, const TableTokens& tokens) {
    const Unit unit = nfa.alphabet().unit();
    if (unit == Unit::name) {
        throw Error{Failure::input,
                    fmt::format("the automaton reads names such as {}, so it cannot be run on text",
                                cite(nfa.alphabet().name(Symbol{})))};
    }
    constexpr const char* use_rules = "a table keeps only the names of these; use the rule file";
    if (nfa.starts().size() > 1) {
        throw Error{Failure::input, "the automaton has modes or assertions", use_rules};
    }

    Lexicon lexicon{.unit = unit,
                    .modes = {"initial"},
                    .accept_actions = {no_actions},
                    .end_actions = {ActionId::none}};
    const TableTokens all = tokens.empty() ? TableTokens{{""}, {"match"}} : tokens;
    Interner<KindId, std::string> kinds;
    for (const Label label : all.ids()) {
        if (label == Label::none) continue;
        const auto& [name, skip] = all[label];
        if (name.find(' ') != std::string::npos || name == "error") {
            throw Error{Failure::input, fmt::format("the token {} is no plain name", cite(name)),
                        use_rules};
        }
        const ActionId action = lexicon.actions.add({kinds.intern(name), skip});
        lexicon.accept_actions.add({action, action, action, action});
    }
    lexicon.kinds = kinds.values();
    return lexicon;
}

}  // namespace nerode
