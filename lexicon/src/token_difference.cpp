#include "nerode/lexicon/token_difference.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "nerode/error.hpp"
#include "nerode/lexicon/token_names.hpp"
#include "nerode/text/quote.hpp"

namespace nerode {
namespace {

/// A text to try both lexers on.
struct Probe {
    std::string text;
    std::string mode;
    std::pair<State, State> states;
    bool is_first = true;  ///< Of the texts that lead to those states.
};

State start_of(const LexerDfa& lexer, const std::string& mode) {
    const auto& [dfa, lexicon] = lexer;
    const auto found = std::ranges::find(lexicon.modes, mode);
    if (found == lexicon.modes.end()) return State::dead;
    const auto entry = static_cast<Entry>(found - lexicon.modes.begin());
    return dfa.starts()[lexicon.start(entry, Context::edge)];
}

/// Breadth-first through both DFAs at once, following only the first few words that reach each
/// pair of states. A byte on which both stop counts too, since it may undo a match that looks
/// ahead.
std::vector<Probe> probes_for(const LexerDfa& left, const LexerDfa& right) {
    constexpr std::size_t words_per_pair = 8;
    constexpr std::size_t most_probes = 200'000;
    std::vector<RangeSet> sets = left.dfa.alphabet().classes();
    for (const RangeSet& set : right.dfa.alphabet().classes()) sets.push_back(set);
    const Alphabet bytes{Unit::byte, disjoint_classes(sets)};
    const std::vector<Symbol> symbols = readable_order(bytes);
    const auto next = [&](const Dfa& dfa, State state, Symbol symbol) {
        const auto own = dfa.alphabet().symbol_of(bytes.members(symbol).min());
        return own ? dfa.next(state, *own) : State::dead;
    };

    std::vector<Probe> probes;
    for (const LexerDfa* const lexer : {&left, &right}) {
        for (const std::string& mode : lexer->lexicon.modes) {
            probes.push_back({"", mode, {start_of(left, mode), start_of(right, mode)}});
        }
    }
    constexpr std::pair stopped{State::dead, State::dead};
    std::map<std::pair<State, State>, std::size_t> visits;
    for (std::size_t done = 0; done < probes.size() && probes.size() < most_probes; ++done) {
        const Probe from = probes[done];
        if (from.states == stopped) continue;
        for (const Symbol symbol : symbols) {
            const std::pair to{next(left.dfa, from.states.first, symbol),
                               next(right.dfa, from.states.second, symbol)};
            const std::size_t earlier = visits[to]++;
            if (to == stopped ? !from.is_first : earlier >= words_per_pair) continue;
            probes.push_back({from.text + spell(bytes, {symbol}), from.mode, to, earlier == 0});
        }
    }
    return probes;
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
    for (const Probe& probe : probes_for(left, right)) {
        Difference difference{probe.text, probe.mode, first_token(left, probe),
                              first_token(right, probe)};
        if (difference.left != difference.right) return difference;
    }
    throw Error{Failure::input,
                "cannot tell: the rules' trailing context differs, but no short text gives "
                "different tokens",
                "write each final look-ahead alike in both, and compare again"};
}

}  // namespace nerode
