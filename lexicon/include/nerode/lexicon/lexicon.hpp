// What the starts and labels of a lexer's DFA mean. The front end fills this in and the back end
// reads it; the algorithms between them need none of it.
#pragma once

#include <array>
#include <compare>
#include <optional>
#include <string>
#include <vector>

#include "nerode/automata/alphabet.hpp"
#include "nerode/automata/ids.hpp"
#include "nerode/engine/context.hpp"

namespace nerode {

/// Rules are numbered in order of priority.
enum class RuleId : std::uint32_t { none = UINT32_MAX };
enum class KindId : std::uint32_t {};
enum class ModeId : std::uint32_t { initial = 0 };
enum class TrailingId : std::uint32_t { none = UINT32_MAX };
enum class ActionId : std::uint32_t { none = UINT32_MAX };

/// A way into the automaton: the modes in order, then the head and the tail of each trailing
/// context, and then `Lexicon::search` if that needs an entry of its own.
enum class Entry : std::uint32_t {};

using engine::Context;
using engine::Jump;

constexpr std::array all_contexts{Context::edge, Context::newline, Context::word, Context::other};

[[nodiscard]] constexpr Context context_of(unsigned char byte) {
    return engine::byte_contexts[byte];
}

[[nodiscard]] RangeSet bytes_of(Context context);

/// A set of contexts, one bit for each.
using Contexts = std::uint8_t;
constexpr Contexts any_context = 0b1111;

[[nodiscard]] constexpr Contexts only(Context context) {
    return static_cast<Contexts>(1U << index(context));
}

/// What happens when a rule wins. Rules that do the same share one, so that their states merge.
struct Action {
    KindId kind{};
    bool skip = false;
    Jump jump = Jump::stay;
    ModeId target = ModeId::initial;  ///< For `go` and `push`.
    TrailingId trailing = TrailingId::none;
    auto operator<=>(const Action&) const = default;
};

/// The entries that match the two parts of `head(?=tail)`, for finding where a match splits.
struct TrailingContext {
    Entry head;
    Entry tail;
};

/// The meaning of a label: the action for each context that may follow the match.
using AcceptActions = std::array<ActionId, all_contexts.size()>;

constexpr AcceptActions no_actions{ActionId::none, ActionId::none, ActionId::none, ActionId::none};

struct Lexicon {
    Unit unit = Unit::character;  ///< How much text an error token takes.
    IdVector<KindId, std::string> kinds{};
    IdVector<ModeId, std::string> modes{};
    IdVector<ActionId, Action> actions{};
    IdVector<TrailingId, TrailingContext> trailing_contexts{};
    IdVector<Label, AcceptActions> accept_actions{};
    /// The action of each mode's `end` rule, or `none`. It may skip, and never changes the mode.
    IdVector<ModeId, ActionId> end_actions{};

    /// Where `find` starts: the initial mode, but a match may be empty before trailing context.
    Entry search{};
    /// With assertions, an entry has a start for each context that may precede the match.
    std::size_t starts_per_entry = 1;
    /// In the DFA, the byte 0xFF stands for every byte that is not UTF-8.
    bool is_lenient = false;

    /// How many of the starts are ways in for a token. They come first.
    [[nodiscard]] std::size_t mode_starts() const { return modes.size() * starts_per_entry; }
    [[nodiscard]] std::size_t start(Entry entry, Context before) const {
        return index(entry) * starts_per_entry + index(before) % starts_per_entry;
    }
};

[[nodiscard]] constexpr Entry entry_of(ModeId mode) {
    return id_at<Entry>(index(mode));
}

}  // namespace nerode
