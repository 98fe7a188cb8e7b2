#pragma once

#include <algorithm>
#include <cstddef>

#include "nerode/engine/filter_lanes.hpp"
#include "nerode/engine/filter_probes.hpp"

namespace nerode::engine {

// Choosing the tool
//
// The probes read many times faster than the unanchored DFA, but may offer many more positions in
// vain, and only the text can tell. So a search goes in turns. Each goes to the tool that has
// lately cost less for each byte. What the other has wasted is slowly forgotten, so that it is
// tried again. Costs are rough counts of cycles. They depend on no clock, and on the results they
// have no effect.

class Filter {
public:
    Filter(const FilterTables& filter, std::size_t from, Kernels kernels)
        : prober_{filter, kernels},
          sweeper_{filter, from},
          is_anchored_{filter.is_anchored},
          is_probing_{filter.prefers_probes && kernels != Kernels::portable},
          probing_{kernels == Kernels::portable ? 4.0F : 0.1F},
          turn_begin_{from} {}

    Candidates next(const Window& text, std::size_t from) {
        if (is_anchored_) {
            return from == 0 ? Candidates{0, 1} : Candidates{text.end + 1, text.end + 1};
        }
        if (waste_ >= waste_in_turn || from - turn_begin_ >= bytes_in_turn) change_turn(from);
        if (is_probing_) return probe(text, from);
        waste_ += cost_of_hit;
        return sweeper_.next(text, from);
    }

    void note_failure() { waste_ += cost_of_failure; }

private:
    static constexpr std::size_t cost_of_failure = 48;
    static constexpr std::size_t cost_of_step = 5;
    static constexpr std::size_t cost_of_hit = 16;
    static constexpr std::size_t waste_in_turn = 4096;
    static constexpr std::size_t bytes_in_turn = 16384;

    /// What a tool has cost, with less weight on its earlier turns.
    struct Account {
        float reading;  // for each byte
        float waste = 0;
        float bytes = 1;

        [[nodiscard]] float cost() const { return reading + waste / bytes; }
    };

    /// A match mostly starts where its lead does. If not, the DFA goes over the rest of the lead,
    /// which is much cheaper than an attempt at each byte.
    Candidates probe(const Window& text, std::size_t from) {
        if (from < lead_end_) {
            const Candidates found = sweeper_.next_before(text, from, lead_end_);
            waste_ += cost_of_step * (found.end - from);
            return found;
        }
        const Candidates found = prober_.next(text, from);
        lead_end_ = found.end;
        return {found.begin, std::min(found.begin + 1, found.end)};
    }

    void change_turn(std::size_t at) {
        Account& used = is_probing_ ? probing_ : sweeping_;
        used.waste = used.waste * 0.75F + static_cast<float>(waste_);
        used.bytes = used.bytes * 0.75F + static_cast<float>(at - turn_begin_);
        (is_probing_ ? sweeping_ : probing_).waste *= 0.9375F;
        is_probing_ = probing_.cost() <= sweeping_.cost();
        turn_begin_ = at;
        waste_ = 0;
    }

    Prober prober_;
    Sweeper sweeper_;
    bool is_anchored_;
    bool is_probing_;
    Account probing_;
    Account sweeping_{1};
    std::size_t lead_end_ = 0;  // just past the last site
    std::size_t turn_begin_;
    std::size_t waste_ = 0;  // in this turn
};

}  // namespace nerode::engine
