#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "nerode/engine/context.hpp"

namespace nerode::engine {

// The parts of a token
//
// A rule is an NFA whose moves are in order of preference, and a tag on a move notes the position
// in a slot: part `i` begins at slot `2 * i` and ends at the next. Of all the paths that read the
// token, the preferred one gives the parts. A thread is the preferred path to one NFA state.

inline constexpr std::size_t no_position = SIZE_MAX;

/// The contexts that assertions see before and after a text.
struct Surroundings {
    Context before = Context::edge;
    Context after = Context::edge;
};

/// Two passes, after Dubé and Feeley, "Efficiently building a parse tree from a regular
/// expression" (2000). A state of this DFA is a list of threads. The forward pass records its
/// moves, and the backward pass follows the winning thread through them. Both take linear time.
///
/// Most moves pass no tag and leave each thread at its place in the list. They are not recorded.
struct PartDfa {
    static constexpr std::uint32_t dead = 0;

    /// Moves and links hold two numbers each.
    static constexpr std::uint32_t low(std::uint32_t pair) { return pair & 0xFFFFU; }
    static constexpr std::uint32_t high(std::uint32_t pair) { return pair >> 16U; }

    [[nodiscard]] constexpr std::uint32_t move(std::uint32_t state, char byte) const {
        return (moves + state)[columns[static_cast<unsigned char>(byte)]];
    }

    const std::uint32_t* starts;   // by the context before
    const std::uint32_t* columns;  // by byte, where its moves begin
    const std::uint32_t* moves;    // by state: the next state, and its first link or 0
    const std::uint32_t* ends;     // by state and context after: the winner's link, or 0
    const std::uint32_t* links;    // by thread: the thread that it continues, and its first tag
    const std::uint32_t* tags;     // lists of slots, each plus 1, that end in 0
};

/// The moves that a forward pass has recorded. Few tokens have enough of them to allocate.
class MoveLog {
public:
    struct Entry {
        std::size_t position;
        std::size_t first_link;
    };

    void add(Entry entry) {
        if (size_ == latest_.size()) {
            earlier_.insert(earlier_.end(), latest_.begin(), latest_.end());
            size_ = 0;
        }
        latest_[size_++] = entry;
    }

    template <class Visit>
    void from_last_to_first(Visit visit) const {
        for (std::size_t i = size_; i-- > 0;) visit(latest_[i]);
        std::for_each(earlier_.rbegin(), earlier_.rend(), visit);
    }

private:
    std::vector<Entry> earlier_;
    std::array<Entry, 64> latest_;
    std::size_t size_ = 0;
};

/// In the backward pass. The last turn of a repeat counts, and is met first.
inline void note_tag(std::size_t& slot, std::size_t position) {
    if (slot == no_position) slot = position;
}

/// Sets the slots of a link's tags, and returns the thread that it continues.
inline std::uint32_t follow_link(const PartDfa& dfa, std::uint32_t link, std::size_t position,
                                 std::size_t* slots) {
    for (const std::uint32_t* tag = dfa.tags + PartDfa::high(link); *tag != 0; ++tag) {
        note_tag(slots[*tag - 1], position);
    }
    return PartDfa::low(link);
}

inline constexpr std::uint32_t no_thread = UINT32_MAX;

/// Both passes over the text from `at` on. Returns the thread of `state` that wins, if any does.
inline std::uint32_t match_rest(const PartDfa& dfa, std::uint32_t state, std::string_view text,
                                std::size_t at, Context after, std::size_t* slots) {
    MoveLog log;
    for (; at != text.size(); ++at) {
        const std::uint32_t move = dfa.move(state, text[at]);
        // Since the state stays in a loop, the next load need not wait for this one.
        if (move == state) continue;
        state = PartDfa::low(move);
        if (move != state) log.add({at, PartDfa::high(move)});
    }
    const std::uint32_t winner = dfa.ends[4 * state + static_cast<std::uint32_t>(after)];
    if (winner == 0) return no_thread;

    std::uint32_t thread = follow_link(dfa, dfa.links[winner], text.size(), slots);
    log.from_last_to_first([&](MoveLog::Entry entry) {
        thread = follow_link(dfa, dfa.links[entry.first_link + thread], entry.position, slots);
    });
    return thread;
}

/// Whether all of `text` matches. If so, sets the `slots`, which must hold `no_position`.
inline bool match_parts(const PartDfa& dfa, std::string_view text, Surroundings around,
                        std::size_t* slots) {
    const std::uint32_t start = dfa.starts[static_cast<std::size_t>(around.before)];
    return match_rest(dfa, start, text, 0, around.after, slots) != no_thread;
}

/// A token has only its text. If that does not match by itself, as with `\Bing`, the first
/// surroundings in which it does match stand in for the real ones.
template <class Automaton>
void find_parts(const Automaton& automaton, std::string_view token, std::size_t* slots) {
    for (unsigned each = 0; each < 16; ++each) {
        const Surroundings around{static_cast<Context>(each / 4), static_cast<Context>(each % 4)};
        if (match_parts(automaton, token, around, slots)) return;
    }
}

inline std::optional<std::string_view> part_of(std::string_view token, const std::size_t* slots,
                                               std::size_t part) {
    const std::size_t begin = slots[2 * part];
    if (begin == no_position) return std::nullopt;
    return std::string_view{token.data() + begin, slots[2 * part + 1] - begin};
}

}  // namespace nerode::engine
