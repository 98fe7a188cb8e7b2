// The product of a DFA with a decoder of UTF-8.
//
// A byte such as E9 may start a character or be invalid, and only later bytes tell which. Until
// they do, a state follows both readings: `if_valid` has read the bytes themselves, and
// `if_invalid` has read 0xFF for each. A byte that completes the character settles it for the
// first, and a byte that cannot continue it settles it for the second.
//
// The cost is linear in the result. That has the states of the DFA, and for each one that takes an
// invalid byte, at most one more for each state of a character that starts there.

#include "nerode/frontend/lenient.hpp"

#include <algorithm>
#include <map>

#include "nerode/automata/hash_interner.hpp"
#include "nerode/automata/interner.hpp"
#include "nerode/automata/utf8_graph.hpp"

namespace nerode {
namespace {

bool depends_on_context(const AcceptActions& actions) {
    return std::ranges::count(actions, actions.front()) != std::ssize(actions);
}

class DecodingProduct {
public:
    DecodingProduct(const Dfa& strict, const Lexicon& lexicon)
        : strict_{strict}, lexicon_{lexicon}, dfa_{finer_alphabet()} {
        labels_.intern(no_actions);
    }

    LenientDfa run(const Budget& budget) && {
        const std::vector<State> starts = add_starts();
        for (std::size_t done = 0; done < dfa_.size(); ++done) {
            const auto source = id_at<State>(done);
            for (const Symbol symbol : dfa_.symbols()) {
                dfa_.set_move(source, symbol, state_for(step(readings_[source], byte_of(symbol))));
            }
            budget.require(2 * dfa_.bytes() + readings_.bytes(), "admitting invalid bytes");
        }

        Lexicon lexicon = lexicon_;
        lexicon.is_lenient = false;
        lexicon.accept_actions = labels_.values();
        if (std::ranges::any_of(lexicon.accept_actions, depends_on_context)) {
            lexicon.starts_per_entry = all_contexts.size();
        }
        const std::size_t copies = lexicon.starts_per_entry / lexicon_.starts_per_entry;
        for (const State start : starts) {
            for (std::size_t copy = 0; copy < copies; ++copy) dfa_.add_start(start);
        }
        return {std::move(dfa_), std::move(lexicon)};
    }

private:
    /// A node of `utf8_`: what is still missing of a character.
    enum class Missing : std::uint32_t { nothing = 0 };
    /// The head of a rule with trailing context is run only inside a match, whose tail has already
    /// shown where characters start.
    enum class Role : std::uint32_t { token, head };

    /// Between characters, the two states are the same.
    struct Readings {
        State if_valid;
        State if_invalid;
        Missing missing;
        Role role;
        bool operator==(const Readings&) const = default;
    };

    [[nodiscard]] Alphabet finer_alphabet() const {
        std::vector<RangeSet> sets = strict_.alphabet().classes();
        sets.push_back(all_bytes());
        for (const auto& node : utf8_.nodes) {
            for (const auto& branch : node) sets.push_back(branch.bytes);
        }
        return {Unit::byte, disjoint_classes(sets)};
    }

    [[nodiscard]] char32_t byte_of(Symbol symbol) const {
        return dfa_.alphabet().members(symbol).min();
    }

    std::vector<State> add_starts() {
        IdVector<Entry, Role> roles(strict_.starts().size() / lexicon_.starts_per_entry);
        for (const TrailingContext& parts : lexicon_.trailing_contexts) {
            roles[parts.head] = Role::head;
        }
        std::vector<State> starts;
        for (const State start : strict_.starts()) {
            const Role role = roles[id_at<Entry>(starts.size() / lexicon_.starts_per_entry)];
            starts.push_back(state_for({start, start, Missing::nothing, role}));
        }
        return starts;
    }

    [[nodiscard]] State next(State state, char32_t byte) const {
        const auto symbol = strict_.alphabet().symbol_of(byte);
        return symbol ? strict_.next(state, *symbol) : State::dead;
    }

    /// Nothing if no character goes on with `byte`.
    [[nodiscard]] std::optional<Missing> decode(Missing missing, char32_t byte) const {
        const auto& node = missing == Missing::nothing ? utf8_.nodes.back()  // the root
                                                       : utf8_.nodes[index(missing)];
        for (const auto& [bytes, target] : node) {
            if (bytes.contains(byte)) return id_at<Missing>(target);
        }
        return std::nullopt;
    }

    [[nodiscard]] Readings step(const Readings& at, char32_t byte) const {
        const std::optional<Missing> missing = decode(at.missing, byte);
        if (!missing && at.missing != Missing::nothing) {
            return step({at.if_invalid, at.if_invalid, Missing::nothing, at.role}, byte);
        }
        const State if_invalid = next(at.if_invalid, invalid_byte_form);
        if (!missing) return {if_invalid, if_invalid, Missing::nothing, at.role};
        const State if_valid = next(at.if_valid, byte);
        return {if_valid, *missing == Missing::nothing ? if_valid : if_invalid, *missing, at.role};
    }

    State state_for(const Readings& readings) {
        if (readings.if_valid == State::dead && readings.if_invalid == State::dead) {
            return State::dead;
        }
        const State state = readings_.intern(readings);
        if (index(state) == dfa_.size()) dfa_.add_state(labels_.intern(actions_of(readings)));
        return state;
    }

    [[nodiscard]] const AcceptActions& actions_in(State state) const {
        return lexicon_.accept_actions[strict_.label(state)];
    }

    /// A byte that continues a character has the context `other`. Before that context, a match of
    /// invalid bytes counts only if a longer match would replace it once the character is whole.
    AcceptActions actions_of(const Readings& at) {
        AcceptActions actions = actions_in(at.if_invalid);
        ActionId& before_other = actions[index(Context::other)];
        if (before_other != ActionId::none && at.role == Role::token &&
            !accepts_every_completion(at.if_valid, at.missing)) {
            before_other = actions_in(at.if_valid)[index(Context::other)];
        }
        return actions;
    }

    bool accepts_every_completion(State state, Missing missing) {
        if (missing == Missing::nothing) {
            return std::ranges::count(actions_in(state), ActionId::none) == 0;
        }
        const auto [known, is_new] = completions_.try_emplace({state, missing});
        if (!is_new) return known->second;
        for (const Symbol symbol : dfa_.symbols()) {
            const std::optional<Missing> rest = decode(missing, byte_of(symbol));
            if (rest && !accepts_every_completion(next(state, byte_of(symbol)), *rest)) {
                return false;
            }
        }
        return known->second = true;
    }

    const Dfa& strict_;
    const Lexicon& lexicon_;
    Utf8Graph utf8_ = utf8_graph(all_characters());
    Dfa dfa_;
    HashInterner<State, Readings> readings_;
    Interner<Label, AcceptActions> labels_;
    std::map<std::pair<State, Missing>, bool> completions_;
};

}  // namespace

LenientDfa admit_invalid_bytes(const Dfa& strict, const Lexicon& lexicon, const Budget& budget) {
    return DecodingProduct{strict, lexicon}.run(budget);
}

}  // namespace nerode
