#include "nerode/lexicon/token_difference.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "nerode/automata/witness.hpp"
#include "nerode/error.hpp"
#include "nerode/lexicon/token_names.hpp"
#include "nerode/text/quote.hpp"

namespace nerode {
namespace {

/// A text to try both lexers on.
struct Probe {
    std::string text;
    std::string mode;
};

/// Breadth-first through the words, following only the first few that reach each state.
void add_probes(const Dfa& dfa, const Lexicon& lexicon, std::vector<Probe>& probes) {
    constexpr std::size_t words_per_state = 8;
    constexpr std::size_t most_words = 20000;
    SearchTree tree;
    std::vector<State> states;
    IdVector<State, std::size_t> visits(dfa.size());
    const auto visit = [&](State state) {
        if (state == State::dead || ++visits[state] > words_per_state) return false;
        states.push_back(state);
        return true;
    };
    for (const ModeId mode : lexicon.modes.ids()) {
        if (visit(dfa.starts()[lexicon.start(entry_of(mode), Context::edge)])) {
            tree.add_root(index(mode));
        }
    }
    const std::vector<Symbol> symbols = readable_order(dfa.alphabet());
    for (std::size_t node = 0; node < std::min(states.size(), most_words); ++node) {
        for (const Symbol symbol : symbols) {
            if (visit(dfa.next(states[node], symbol))) tree.add_child(node, symbol);
        }
        if (dfa.label(states[node]) == Label::none) continue;
        const auto [mode, word] = tree.path_to(node);
        probes.push_back({spell(dfa.alphabet(), word), lexicon.modes[id_at<ModeId>(mode)]});
    }
}

/// The action for each end of a match that starts at `begin`, as an offset from there.
std::vector<ActionId> matches_from(const LexerDfa& lexer, Entry entry, std::string_view text,
                                   std::size_t begin) {
    const auto byte_at = [&](std::size_t at) { return static_cast<unsigned char>(text[at]); };
    const auto& [dfa, lexicon] = lexer;
    const Context before = begin == 0 ? Context::edge : context_of(byte_at(begin - 1));
    State state = dfa.starts()[lexicon.start(entry, before)];
    std::vector<ActionId> actions(text.size() - begin + 1, ActionId::none);
    for (std::size_t end = begin; state != State::dead; ++end) {
        const Context after = end == text.size() ? Context::edge : context_of(byte_at(end));
        actions[end - begin] = lexicon.accept_actions[dfa.label(state)][index(after)];
        const auto symbol =
            end < text.size() ? dfa.alphabet().symbol_of(byte_at(end)) : std::nullopt;
        state = symbol ? dfa.next(state, *symbol) : State::dead;
    }
    return actions;
}

/// The last place where the head can end, and the tail go on to `end`.
std::size_t end_of_head(const LexerDfa& lexer, TrailingContext parts, std::string_view text,
                        std::size_t end) {
    const std::vector<ActionId> heads = matches_from(lexer, parts.head, text, 0);
    const auto splits_at = [&](std::size_t at) {
        return heads[at] != ActionId::none &&
               matches_from(lexer, parts.tail, text, at)[end - at] != ActionId::none;
    };
    std::size_t at = end;
    while (at > 0 && !splits_at(at)) --at;
    return at;
}

std::string first_token(const LexerDfa& lexer, const Probe& probe) {
    const Lexicon& lexicon = lexer.lexicon;
    const auto mode = std::ranges::find(lexicon.modes, probe.mode);
    if (mode == lexicon.modes.end()) return "has no such mode";
    const auto entry = id_at<Entry>(static_cast<std::size_t>(mode - lexicon.modes.begin()));

    const std::vector<ActionId> matches = matches_from(lexer, entry, probe.text, 0);
    std::size_t end = probe.text.size();
    while (end > 0 && matches[end] == ActionId::none) --end;
    if (end == 0) return "has no token for it";

    const Action& action = lexicon.actions[matches[end]];
    if (action.trailing != TrailingId::none) {
        end = end_of_head(lexer, lexicon.trailing_contexts[action.trailing], probe.text, end);
    }
    return fmt::format("takes {} as {}", quote(probe.text.substr(0, end)),
                       commands_name(lexicon, lexicon.kinds[action.kind], action));
}

}  // namespace

bool names_trailing_start(const Lexicon& lexicon, const std::string& name) {
    const auto all =
        named_starts(lexicon, [](std::size_t /*one*/, std::size_t /*other*/) { return true; });
    return std::ranges::any_of(all, [&](const NamedStart& each) {
        return each.start >= lexicon.mode_starts() && each.name == name;
    });
}

bool names_trailing_label(const Lexicon& lexicon, const std::string& name) {
    const auto is_trailing = [&](ActionId action) {
        return action != ActionId::none && lexicon.actions[action].trailing != TrailingId::none;
    };
    return std::ranges::any_of(lexicon.accept_actions, [&](const AcceptActions& actions) {
        return std::ranges::any_of(actions, is_trailing) && accept_name(lexicon, actions) == name;
    });
}

Difference difference_in_tokens(const LexerDfa& left, const LexerDfa& right) {
    std::vector<Probe> probes;
    add_probes(left.dfa, left.lexicon, probes);
    add_probes(right.dfa, right.lexicon, probes);
    std::ranges::stable_sort(probes, {}, [](const Probe& probe) { return probe.text.size(); });
    for (const Probe& probe : probes) {
        Difference difference{probe.text, probe.mode, first_token(left, probe),
                              first_token(right, probe)};
        if (difference.left != difference.right) return difference;
    }
    throw Error{Failure::input,
                "cannot tell: the rules' trailing context differs, but no short text gives "
                "different tokens",
                "write each head(?=tail) alike in both, and compare again"};
}

}  // namespace nerode
