#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "nerode/engine/filter_tables.hpp"

namespace nerode::engine {

// Running the unanchored DFA
//
// When the DFA hits, a match may start anywhere from where its oldest thread began.
//
// Each step waits for the load of the one before. So a block of text is read in lanes, whose loads
// overlap, and every row is recorded. No lane needs to guess its first row: it starts with no
// threads, and answers only for those that begin in it. The threads that are still under way at its
// end are followed on until they are decided. That also decides all that begin on the way, so no
// byte is followed twice, and n bytes take at most 2 n steps.

class Sweeper {
public:
    explicit Sweeper(const FilterTables& filter, std::size_t from)
        : filter_{&filter}, lanes_from_{from + 2 * lane_length} {}

    Candidates next(const Window& text, std::size_t from) {
        for (; taken_ < found_.size(); ++taken_) {
            if (found_[taken_].end > from) return found_[taken_];
        }
        if (from < swept_) return {swept_, swept_};
        if (from < lanes_from_ || text.end - from < block_length) {
            return next_before(text, from, from < lanes_from_ ? lanes_from_ : SIZE_MAX);
        }
        sweep_block(text, from);
        return found_.empty() ? Candidates{swept_, swept_} : found_.front();
    }

    /// Uses no lanes, and stops soon after `until`.
    [[nodiscard]] Candidates next_before(const Window& text, std::size_t from,
                                         std::size_t until) const {
        return follow(text, {FilterTables::hit, from, from}, until);
    }

private:
    static constexpr std::size_t lane_count = 8;
    /// No power of two, so that the lanes do not compete for the same sets of the cache.
    static constexpr std::size_t lane_length = 544;
    static constexpr std::size_t block_length = lane_count * lane_length;

    using Record = std::array<std::uint16_t, block_length>;

    struct Run {
        std::size_t row;
        std::size_t oldest;  // no thread that is under way began before this
        std::size_t at;
    };

    /// Where the oldest thread began, if `row`, which the byte at `at` led to, is no inner one.
    [[nodiscard]] std::size_t oldest_in(std::size_t row, std::size_t at) const {
        return row < filter_->first_opening ? at + 1 : at;
    }

    /// Steps until a hit, or until all threads from before `until` have failed.
    [[nodiscard]] Candidates follow(const Window& text, Run run, std::size_t until) const {
        const FilterTables& filter = *filter_;
        for (; run.at != text.end; ++run.at) {
            run.row = filter.step(run.row, *text.at(run.at));
            if (run.row == FilterTables::hit) return {run.oldest, run.at + 1};
            // Without a branch, which would be a hard one to predict.
            const std::size_t is_outer = run.row < filter.first_inner ? SIZE_MAX : 0;
            run.oldest = std::max(run.oldest, oldest_in(run.row, run.at) & is_outer);
            if (run.oldest >= until) return {run.oldest, run.oldest};
        }
        const bool may_match = !text.is_last || filter.step(run.row, '\n') == FilterTables::hit;
        return {may_match ? run.oldest : text.end + 1, text.end + 1};
    }

    void sweep_block(const Window& text, std::size_t first) {
        Record record;
        const std::size_t next_block = std::min(first + block_length, text.end - block_length);
        step_lanes(*filter_, text.at(first), text.at(next_block), record);
        found_.clear();
        taken_ = 0;
        swept_ = first;
        for (std::size_t lane = 0; lane < block_length; lane += lane_length) {
            list_lane(text, record.data() + lane, first + lane);
        }
    }

    /// Short streams defeat the processor's prefetcher, so this fetches the next block.
    static void step_lanes(const FilterTables& filter, const char* text,
                           [[maybe_unused]] const char* next_block, Record& record) {
        std::array<std::size_t, lane_count> rows{};
        for (std::size_t i = 0; i < lane_length; ++i) {
#if defined(__GNUC__)
            __builtin_prefetch(next_block + lane_count * i);
#endif
#pragma GCC unroll 8
            for (std::size_t lane = 0; lane < lane_count; ++lane) {
                rows[lane] = filter.step(rows[lane], text[lane * lane_length + i]);
                record[lane * lane_length + i] = static_cast<std::uint16_t>(rows[lane]);
            }
        }
    }

    /// Lists the hits of the lane at `first`, whose record is `rows`, and follows it past its end.
    void list_lane(const Window& text, const std::uint16_t* rows, std::size_t first) {
        const auto oldest_before = [&](std::size_t i) {
            while (i > 0 && rows[i - 1] >= filter_->first_inner) --i;
            return i == 0 ? first : oldest_in(rows[i - 1], first + i - 1);
        };
        for (std::size_t i = next_hit(rows, 0); i < lane_length; i = next_hit(rows, i + 1)) {
            add({oldest_before(i), first + i + 1});
        }
        const std::size_t end = first + lane_length;
        if (swept_ >= end) return;
        const Run run{rows[lane_length - 1], oldest_before(lane_length), end};
        add(run.oldest == end ? Candidates{end, end} : follow(text, run, end));
    }

    static std::size_t next_hit(const std::uint16_t* rows, std::size_t i) {
        for (; i + 32 <= lane_length; i += 32) {
            std::uint16_t hits = 0;  // compilers turn this loop into a few vector instructions
            for (std::size_t j = 0; j < 32; ++j) {
                hits |= static_cast<std::uint16_t>(rows[i + j] == FilterTables::hit ? 0xFFFF : 0);
            }
            if (hits != 0) break;
        }
        while (i < lane_length && rows[i] != FilterTables::hit) ++i;
        return i;
    }

    /// Takes all that lies before the end of `found` as decided.
    void add(Candidates found) {
        if (found.end <= swept_) return;
        if (found.begin != found.end) found_.push_back({std::max(found.begin, swept_), found.end});
        swept_ = found.end;
    }

    const FilterTables* filter_;
    std::size_t lanes_from_;  // a search that ends soon should not pay for a block

    std::vector<Candidates> found_;  // all there are before `swept_`
    std::size_t taken_ = 0;
    std::size_t swept_ = 0;
};

}  // namespace nerode::engine
