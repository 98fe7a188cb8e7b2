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

namespace nerode {

enum class KindId : std::uint32_t {};
enum class ModeId : std::uint32_t { initial = 0 };
enum class TrailerId : std::uint32_t { none = UINT32_MAX };
enum class ActionId : std::uint32_t { none = UINT32_MAX };

/// A way into the automaton. The first entries are the modes, in order.
enum class Entry : std::uint32_t {};

/// All that an assertion can see on one side of a position. `edge` is either end of the text.
enum class Context : std::uint8_t { edge, newline, word, other };

constexpr std::array all_contexts{Context::edge, Context::newline, Context::word, Context::other};

[[nodiscard]] Context context_of(unsigned char byte);
[[nodiscard]] RangeSet bytes_of(Context context);

enum class Jump : std::uint8_t { stay, go, push, pop };

/// What happens when a rule wins. Rules that do the same share one, so that their states merge.
struct Action {
    KindId kind{};
    bool skip = false;
    Jump jump = Jump::stay;
    ModeId target = ModeId::initial;  ///< For `go` and `push`.
    TrailerId trailer = TrailerId::none;
    auto operator<=>(const Action&) const = default;
};

/// The entries that match the two parts of `head(?=tail)`, for finding where a match splits.
struct Trailer {
    Entry head;
    Entry tail;
};

/// The meaning of a label: the action for each context that may follow the match.
using Verdict = std::array<ActionId, all_contexts.size()>;

constexpr Verdict no_verdict{ActionId::none, ActionId::none, ActionId::none, ActionId::none};

struct Lexicon {
    Unit unit = Unit::character;  ///< How much text an error token takes.
    IdVector<KindId, std::string> kinds{};
    IdVector<ModeId, std::string> modes{};
    IdVector<ActionId, Action> actions{};
    IdVector<TrailerId, Trailer> trailers{};
    IdVector<Label, Verdict> verdicts{};

    /// Where `find` starts: the initial mode, but a match may be empty before trailing context.
    Entry search{};
    /// With assertions, an entry has a start for each context that may precede the match.
    std::size_t starts_per_entry = 1;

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
