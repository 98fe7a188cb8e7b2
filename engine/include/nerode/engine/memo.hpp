#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace nerode::engine {

struct Match {
    std::size_t end;
    std::uint32_t action;  // a failure if nothing matches
};

// The memo
//
// A lexer turns quadratic when token after token reads the same long stretch, as the rules `a*b`
// and `a` do on a run of `a`. Reps (1998) remembers every pair of a row and a position that has
// been tried. This memo does so only at checkpoints, the multiples of some spacing. A run that
// comes to a checkpoint in the row that a kept run had there shares that run's future, and stops.
//
// No two kept runs have the same row at a checkpoint, so with r rows reached there are at most r of
// them. The spacing is 16, and doubles whenever there are more than four runs for each of its
// bytes, so it stays below max(17, r / 2). Hence the memo holds at most four rows for each byte
// ahead, and looking costs at most four comparisons for each step.

template <class Row>
class Memo {
public:
    /// Whether a run from `position` could meet a kept one.
    [[nodiscard]] bool reaches_past(std::size_t position) const { return position < horizon_; }
    [[nodiscard]] bool is_checkpoint(std::size_t at) const { return at >> shift_ << shift_ == at; }

    /// Begins a run for the token at `position`, and drops the runs that lie behind that. Only runs
    /// with the same `goal` meet.
    void start(std::size_t position, std::size_t goal = 0) {
        present_.rows.clear();
        present_.goal = goal;
        if (!reaches_past(position)) {
            kept_.clear();
            shift_ = least_shift;
            horizon_ = 0;
        } else if (position >> shift_ != swept_) {
            swept_ = position >> shift_;
            drop_if([&](const Run& run) { return run.first + run.rows.size() <= swept_ + 1; });
        }
    }

    /// To be called at each checkpoint of the run. Gives the outcome of the kept run that it meets.
    const Match* visit(std::size_t at, std::size_t row) {
        const std::size_t checkpoint = at >> shift_;
        for (const Run& run : kept_) {
            const std::size_t i = checkpoint - run.first;
            if (i < run.rows.size() && run.rows[i] == row && run.goal == present_.goal) {
                return &run.outcome;
            }
        }
        if (present_.rows.empty()) present_.first = checkpoint;
        present_.rows.push_back(static_cast<Row>(row));
        return nullptr;
    }

    /// Ends the run, and keeps it if it has a checkpoint past `position`.
    void finish(Match outcome, std::size_t position) {
        const std::size_t last = (present_.first + present_.rows.size() - 1) << shift_;
        if (present_.rows.empty() || last <= position) return;
        horizon_ = std::max(horizon_, last);
        present_.outcome = outcome;
        kept_.push_back(present_);
        if (kept_.size() > std::size_t{4} << shift_) double_spacing();
    }

private:
    static constexpr unsigned least_shift = 4;

    struct Run {
        std::size_t first = 0;  // the number of its first checkpoint
        std::vector<Row> rows;  // at that one and those after it
        std::size_t goal = 0;
        Match outcome{};
    };

    template <class Condition>
    void drop_if(Condition condition) {
        kept_.erase(std::remove_if(kept_.begin(), kept_.end(), condition), kept_.end());
    }

    void double_spacing() {
        ++shift_;
        for (Run& run : kept_) {
            const std::size_t skipped = run.first % 2;
            std::vector<Row> rows((run.rows.size() + 1 - skipped) / 2);
            for (std::size_t i = 0; i < rows.size(); ++i) rows[i] = run.rows[2 * i + skipped];
            run.rows.swap(rows);
            run.first = (run.first + 1) / 2;
        }
        drop_if([](const Run& run) { return run.rows.empty(); });
    }

    unsigned shift_ = least_shift;  // the spacing is 2 to this power
    std::size_t horizon_ = 0;       // no kept run has a checkpoint past it
    std::size_t swept_ = 0;         // the checkpoint behind which runs were last dropped
    Run present_;
    std::vector<Run> kept_;
};

}  // namespace nerode::engine
