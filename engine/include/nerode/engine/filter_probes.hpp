#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "nerode/engine/filter_kernels.hpp"

namespace nerode::engine {

/// Finds the next site that passes the probes, and goes back from there over what may be its lead.
/// Neither reads a byte more than a few times, since the positions that it is given only grow.
class Prober {
public:
    Prober(const FilterTables& filter, Kernels kernels)
        : filter_{&filter}, kernel_{probe_kernel(kernels, filter.probe_count)} {}

    Candidates next(const Window& text, std::size_t from) {
        const std::size_t site = next_site(text, from);
        if (site > text.end) return {site, site};
        const std::size_t limit = site - std::min<std::size_t>(site - from, filter_->longest_lead);
        std::size_t begin = site;
        while (begin > limit && filter_->in_lead[byte_of(*text.at(begin - 1))] != 0) --begin;
        return {begin, site + 1};
    }

    /// The first site at `from` or later that passes, or that only more input can decide.
    /// Past the end of the text if there is none.
    std::size_t next_site(const Window& text, std::size_t from) {
        if (from < probed_end_) {
            const std::uint64_t rest = passing_ >> (from - group_);
            if (rest != 0) return from + lowest_site(rest);
            from = probed_end_;
        }
        const std::size_t group_bytes = 63 + filter_->width;
        if (from + group_bytes <= text.end) {
            const char* const at = text.at(from);
            const Sites sites = kernel_(*filter_, at, text.at(text.end - group_bytes));
            from = text.position_of(sites.first);
            if (sites.passing != 0) return keep(from, 64, sites.passing);
        }
        if (from + filter_->width <= text.end && text.first + group_bytes <= text.end) {
            // The last group that fits, which overlaps what has been passed.
            const std::size_t group = text.end - group_bytes;
            const std::uint64_t passing = probe_group(text.at(group)) >> (from - group);
            if (passing != 0) return keep(from, group + 64 - from, passing);
            from = group + 64;
        }
        return next_site_near_end(text, from);
    }

private:
    /// Probes a copy of the last bytes, so as not to read past them.
    std::size_t next_site_near_end(const Window& text, std::size_t from) {
        const std::size_t known = text.end + (text.is_last ? 1 : 0);
        const std::size_t none = text.is_last ? text.end + 1 : from;
        if (from + filter_->width > known) return none;
        if (from + filter_->width == text.end + 1) return passes_at_end(text, from) ? from : none;

        std::array<char, 64 + widest_site> copy;
        copy.fill('\n');
        std::copy(text.at(from), text.at(text.end), copy.begin());
        const std::size_t count = known - filter_->width + 1 - from;
        const std::uint64_t passing = probe_group(copy.data()) & ~std::uint64_t{0} >> (64 - count);
        return passing != 0 ? keep(from, count, passing) : std::max(none, from + count);
    }

    std::uint64_t probe_group(const char* at) const { return kernel_(*filter_, at, at).passing; }

    /// For the site whose last byte is the end of the text.
    [[nodiscard]] bool passes_at_end(const Window& text, std::size_t site) const {
        unsigned left = 0xFF;
        for (std::size_t i = 0; i < filter_->probe_count; ++i) {
            const std::size_t at = site + filter_->offsets[i];
            left &= filter_->alternatives(i, at == text.end ? '\n' : *text.at(at));
        }
        return left != 0;
    }

    std::size_t keep(std::size_t group, std::size_t count, std::uint64_t passing) {
        group_ = group;
        probed_end_ = group + count;
        passing_ = passing;
        return group + lowest_site(passing);
    }

    const FilterTables* filter_;
    ProbeKernel kernel_;

    // The last group in which a site passed.
    std::size_t group_ = 0;
    std::size_t probed_end_ = 0;
    std::uint64_t passing_ = 0;
};

}  // namespace nerode::engine
