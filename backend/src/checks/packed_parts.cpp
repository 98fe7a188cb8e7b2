// Checks the tables of an `engine::PartDfa` against their NFA.
//
// A breadth-first walk pairs each state with the threads that the same text leads to, and works out
// from the NFA what each of the 256 bytes does to them. The move must lead to the state of those
// new threads, and its links must name the thread and the tags that each one came by.

#include <algorithm>
#include <array>
#include <set>
#include <tuple>

#include "nerode/backend/part_tables.hpp"

namespace nerode {
namespace {

class PartDfaWalk {
public:
    PartDfaWalk(const OrderedNfa& nfa, const PackedPartDfa& dfa) : nfa_{nfa}, dfa_{dfa} {}

    std::optional<Fault> run() {
        if (dfa_.starts.size() != all_contexts.size() || dfa_.columns.size() != 256) {
            return Fault{Stage::part_tables, 0, "", "an array has the wrong size"};
        }
        visit({engine::PartDfa::dead, Context::other, {}}, 0, "");
        for (const Context before : all_contexts) {
            visit({dfa_.starts[index(before)], before, {nfa_.start}}, index(before), "");
        }
        for (std::size_t done = 0; done < visits_.size(); ++done) {
            const Visit from = visits_[done];
            if (const auto wrong = first_wrong_move(from)) {
                return Fault{Stage::part_tables, from.start, from.text + *wrong,
                             "the tables and the NFA give different parts"};
            }
        }
        return std::nullopt;
    }

private:
    using Slots = std::set<std::uint32_t>;

    struct Pair {
        std::uint32_t state;
        Context before;
        std::vector<State> threads;
        bool operator<(const Pair& other) const {
            return std::tie(state, before, threads) <
                   std::tie(other.state, other.before, other.threads);
        }
    };
    struct Visit {
        const Pair* pair;
        std::size_t start;
        std::string text;
    };
    /// An NFA state that empty moves reach from a thread, and the tags on the way.
    struct Reached {
        State state;
        std::size_t thread;
        Slots slots;
    };
    struct Arrival {
        const Reached* from;
        State target;
        bool operator==(const Arrival&) const = default;
    };

    void visit(Pair pair, std::size_t start, std::string text) {
        if (!nfa_.has_assertion || pair.threads.empty()) pair.before = Context::other;
        const auto [place, is_new] = pairs_.insert(std::move(pair));
        if (is_new) visits_.push_back({&*place, start, std::move(text)});
    }

    /// The byte on which a move is wrong, or "" if the end of the text is.
    std::optional<std::string> first_wrong_move(const Visit& from) {
        const Pair& pair = *from.pair;
        for (const Context after : all_contexts) {
            const std::vector<Reached> reached = closure(pair, after);
            if (!ends_rightly(pair.state, after, reached)) return "";
            const auto arrivals = arrivals_by_byte(reached, after);
            std::optional<std::size_t> last;
            for (std::size_t byte = 0; byte < arrivals.size(); ++byte) {
                if (engine::byte_contexts[byte] != after) continue;
                const bool is_as_last = last && dfa_.columns[*last] == dfa_.columns[byte] &&
                                        arrivals[*last] == arrivals[byte];
                last = byte;
                if (is_as_last || moves_rightly(from, byte, arrivals[byte])) continue;
                return std::string(1, static_cast<char>(byte));
            }
        }
        return std::nullopt;
    }

    /// The states that read or accept, in order of preference.
    [[nodiscard]] std::vector<Reached> closure(const Pair& pair, Context after) const {
        struct Frame {
            std::span<const OrderedNfa::EmptyMove> untried;
            std::uint32_t slot;
        };
        std::vector<Reached> reached;
        std::set<State> seen;
        std::vector<Frame> path;
        const auto enter = [&](State state, std::uint32_t slot, std::size_t thread) {
            if (!seen.insert(state).second) return;
            path.push_back({nfa_.empty_moves_of(state), slot});
            if (state != OrderedNfa::accept && nfa_.byte_moves_of(state).empty()) return;
            Slots& slots = reached.emplace_back(Reached{state, thread, {}}).slots;
            for (const Frame& frame : path) {
                if (frame.slot != OrderedNfa::no_slot) slots.insert(frame.slot);
            }
        };
        const std::size_t bit = all_contexts.size() * index(pair.before) + index(after);
        for (std::size_t thread = 0; thread < pair.threads.size(); ++thread) {
            for (enter(pair.threads[thread], OrderedNfa::no_slot, thread); !path.empty();) {
                auto& untried = path.back().untried;
                if (untried.empty()) {
                    path.pop_back();
                    continue;
                }
                const auto [guard, slot, target] = untried.front();
                untried = untried.subspan(1);
                if ((guard >> bit & 1U) != 0) enter(State{target}, slot, thread);
            }
        }
        return reached;
    }

    [[nodiscard]] std::array<std::vector<Arrival>, 256> arrivals_by_byte(
        const std::vector<Reached>& reached, Context context) const {
        std::array<std::vector<Arrival>, 256> arrivals;
        for (const Reached& each : reached) {
            for (const auto [first, last, target] : nfa_.byte_moves_of(each.state)) {
                for (std::size_t byte = first; byte <= last; ++byte) {
                    if (engine::byte_contexts[byte] != context) continue;
                    arrivals[byte].push_back({&each, State{target}});
                }
            }
        }
        return arrivals;
    }

    [[nodiscard]] bool ends_rightly(std::uint32_t state, Context after,
                                    const std::vector<Reached>& reached) const {
        const std::size_t cell = all_contexts.size() * state + index(after);
        if (cell >= dfa_.ends.size()) return false;
        const auto winner = std::ranges::find(reached, OrderedNfa::accept, &Reached::state);
        if (winner == reached.end()) return dfa_.ends[cell] == 0;
        return dfa_.ends[cell] != 0 && is_link_to(*winner, dfa_.ends[cell]);
    }

    bool moves_rightly(const Visit& from, std::size_t byte, const std::vector<Arrival>& arrivals) {
        const std::size_t cell = std::size_t{dfa_.columns[byte]} + from.pair->state;
        if (cell >= dfa_.moves.size()) return false;
        const std::size_t first_link = engine::PartDfa::high(dfa_.moves[cell]);
        Pair next{engine::PartDfa::low(dfa_.moves[cell]), engine::byte_contexts[byte], {}};
        std::set<State> taken;
        for (const auto& [source, target] : arrivals) {
            if (!taken.insert(target).second) continue;
            const std::size_t thread = next.threads.size();
            const bool is_right = first_link == 0
                                      ? source->thread == thread && source->slots.empty()
                                      : is_link_to(*source, first_link + thread);
            if (!is_right) return false;
            next.threads.push_back(target);
        }
        visit(std::move(next), from.start, from.text + static_cast<char>(byte));
        return true;
    }

    [[nodiscard]] bool is_link_to(const Reached& source, std::size_t link) const {
        if (link >= dfa_.links.size()) return false;
        Slots slots;
        std::size_t tag = engine::PartDfa::high(dfa_.links[link]);
        for (; tag < dfa_.tags.size() && dfa_.tags[tag] != 0; ++tag) {
            slots.insert(dfa_.tags[tag] - 1);
        }
        return tag < dfa_.tags.size() && slots == source.slots &&
               engine::PartDfa::low(dfa_.links[link]) == source.thread;
    }

    const OrderedNfa& nfa_;
    const PackedPartDfa& dfa_;
    std::set<Pair> pairs_;
    std::vector<Visit> visits_;
};

}  // namespace

std::optional<Fault> check_packed_parts(const OrderedNfa& nfa, const PackedPartDfa& dfa) {
    return PartDfaWalk{nfa, dfa}.run();
}

}  // namespace nerode
