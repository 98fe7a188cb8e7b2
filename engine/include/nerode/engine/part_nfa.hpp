#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "nerode/engine/parts.hpp"

namespace nerode::engine {

/// The NFA itself, for a rule whose DFA would be too large. A state prefers its byte moves, which
/// do not overlap, and then its empty moves in order.
struct PartNfa {
    static constexpr std::uint32_t accept = 0;
    static constexpr std::uint32_t no_slot = UINT32_MAX;

    /// A state's moves end where those of the next begin.
    struct State {
        std::uint32_t first_byte_move;
        std::uint32_t first_empty_move;
    };
    struct ByteMove {
        std::uint32_t first;
        std::uint32_t last;
        std::uint32_t target;
    };
    struct EmptyMove {
        std::uint32_t guard;  // a bit for each pair of contexts between which it may be taken
        std::uint32_t slot;
        std::uint32_t target;
    };

    static constexpr std::uint32_t guard_bit(Surroundings around) {
        return 1U << (4 * static_cast<unsigned>(around.before) +
                      static_cast<unsigned>(around.after));
    }

    const State* states;
    const ByteMove* byte_moves;
    const EmptyMove* empty_moves;
    std::uint32_t state_count;
    std::uint32_t slot_count;
    std::uint32_t start;
};

/// Pike's simulation: all threads advance together, each with slots of its own. A byte costs at
/// most the NFA's moves times its slots.
class PikeSimulation {
public:
    PikeSimulation(const PartNfa& nfa, std::string_view text, Surroundings around)
        : nfa_{nfa}, text_{text}, around_{around}, is_seen_(nfa.state_count) {}

    bool run(std::size_t* slots) {
        Threads threads{{nfa_.start}, std::vector<std::size_t>(nfa_.slot_count, no_position)};
        for (std::size_t at = 0; !threads.states.empty(); ++at) {
            const std::size_t* own = threads.slots.data();
            for (const std::uint32_t state : threads.states) {
                slots_.assign(own, own + nfa_.slot_count);
                own += nfa_.slot_count;
                if (!advance(state, at)) continue;
                std::copy(slots_.begin(), slots_.end(), slots);
                return true;
            }
            std::swap(threads, next_);
            next_.states.clear();
            next_.slots.clear();
            for (const std::uint32_t state : seen_) is_seen_[state] = false;
            seen_.clear();
        }
        return false;
    }

private:
    static constexpr std::uint32_t no_state = UINT32_MAX;

    struct Threads {
        std::vector<std::uint32_t> states;
        std::vector<std::size_t> slots;
    };
    /// Puts `position` in `slot`, and then visits `state`. Either may be missing.
    struct Task {
        std::uint32_t slot;
        std::size_t position;
        std::uint32_t state;
    };

    /// Follows empty moves depth first, and reads the byte `at`. True if it accepts at the end.
    bool advance(std::uint32_t first, std::size_t at) {
        const bool is_end = at == text_.size();
        const std::uint32_t here =
            PartNfa::guard_bit({at == 0 ? around_.before : byte_contexts[byte_at(at - 1)],
                                is_end ? around_.after : byte_contexts[byte_at(at)]});
        for (tasks_.push_back({PartNfa::no_slot, at, first}); !tasks_.empty();) {
            const auto [slot, position, state] = tasks_.back();
            tasks_.pop_back();
            if (slot != PartNfa::no_slot) slots_[slot] = position;
            if (state == no_state || is_seen_[state]) continue;
            is_seen_[state] = true;
            seen_.push_back(state);
            if (is_end && state == PartNfa::accept) return true;
            if (!is_end) read(state, byte_at(at));
            plan_empty_moves(state, here, at);
        }
        return false;
    }

    void read(std::uint32_t state, std::uint32_t byte) {
        const std::uint32_t end = nfa_.states[state + 1].first_byte_move;
        for (std::uint32_t i = nfa_.states[state].first_byte_move; i != end; ++i) {
            const PartNfa::ByteMove move = nfa_.byte_moves[i];
            if (byte < move.first || byte > move.last) continue;
            next_.states.push_back(move.target);
            next_.slots.insert(next_.slots.end(), slots_.begin(), slots_.end());
            return;
        }
    }

    void plan_empty_moves(std::uint32_t state, std::uint32_t here, std::size_t at) {
        const std::uint32_t first = nfa_.states[state].first_empty_move;
        for (std::uint32_t i = nfa_.states[state + 1].first_empty_move; i-- > first;) {
            const auto [guard, slot, target] = nfa_.empty_moves[i];
            if ((guard & here) == 0) continue;
            // Undoes the tag, once all that lies beyond the move has been visited.
            if (slot != PartNfa::no_slot) tasks_.push_back({slot, slots_[slot], no_state});
            tasks_.push_back({slot, at, target});
        }
    }

    [[nodiscard]] unsigned char byte_at(std::size_t at) const {
        return static_cast<unsigned char>(text_[at]);
    }

    PartNfa nfa_;
    std::string_view text_;
    Surroundings around_;
    Threads next_;
    std::vector<std::size_t> slots_;  // of the path being followed
    std::vector<Task> tasks_;
    std::vector<bool> is_seen_;
    std::vector<std::uint32_t> seen_;
};

inline bool match_parts(const PartNfa& nfa, std::string_view text, Surroundings around,
                        std::size_t* slots) {
    return PikeSimulation{nfa, text, around}.run(slots);
}

}  // namespace nerode::engine
