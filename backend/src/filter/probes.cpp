// Chooses a site, and the offsets in it to probe. Any choice is right, and this one is a guess at
// the fastest: it takes bytes to be about as frequent as they are in prose and
// code. For each site it adds, one by one, the probe that leaves the fewest sites passing.

#include <algorithm>
#include <array>
#include <functional>
#include <limits>
#include <numeric>
#include <string_view>

#include "filter/sites.hpp"
#include "filter/tools.hpp"

namespace nerode {
namespace {

/// Whoever looks for a byte that is not ASCII probably has a text that is full of its like.
constexpr std::array<double, 256> byte_frequencies = [] {
    std::array<double, 256> frequencies{};
    for (std::size_t byte = 0; byte < 256; ++byte) {
        frequencies[byte] = byte < ' ' ? 0.0001 : byte < 0x80 ? 0.002 : byte < 0xC0 ? 0.02 : 0.05;
    }
    const auto set = [&](std::string_view bytes, double frequency) {
        for (const char byte : bytes) frequencies[engine::byte_of(byte)] = frequency;
    };
    set("!#$%&+?@\\^`|~GHJKQVWXYZjqz", 0.0007);
    set("\t\r\"'()*-/012:;=kvx", 0.005);
    set("\n,._bfgpmuwy", 0.015);
    set("cdhl", 0.03);
    set("ainorst", 0.05);
    set("e", 0.08);
    set(" ", 0.15);
    return frequencies;
}();

double frequency_of(const ByteBits& bytes) {
    double sum = 0;
    for (std::size_t byte = 0; byte < 256; ++byte) sum += bytes[byte] ? byte_frequencies[byte] : 0;
    return std::min(sum, 1.0);
}

/// What a probe takes a set of bytes for: any of its low halves with any of its high halves.
ByteBits as_probed(const ByteBits& bytes) {
    const ByteBits sixteen{0xFFFF};
    ByteBits lows;
    for (std::size_t high = 0; high < 256; high += 16) lows |= bytes >> high & sixteen;
    ByteBits probed;
    for (std::size_t high = 0; high < 256; high += 16) {
        if ((bytes >> high & sixteen).any()) probed |= lows << high;
    }
    return probed;
}

struct ProbeChoice {
    const Site* site;
    std::vector<std::uint8_t> offsets;
    double cost;  ///< In cycles for each byte of text.
};

/// What a site that passes in vain costs, with a margin for texts in which its bytes are frequent.
double cost_of_passing(const Site& site) {
    const double usual_run = 1 / std::max(1 - frequency_of(site.lead), 1.0 / 64);
    return 250 * (1 + std::min<double>(site.longest_lead, usual_run) / 8);
}

/// By offset, the share of the sites that a probe there lets pass: first with any alternative, and
/// then with each.
using Shares = std::vector<std::vector<double>>;

Shares shares_of(const Site& site) {
    Shares shares(site.alternatives.front().size(), {0});
    for (std::size_t offset = 0; offset < shares.size(); ++offset) {
        ByteBits any;
        for (const auto& alternative : site.alternatives) {
            const ByteBits probed = as_probed(alternative[offset]);
            shares[offset].push_back(frequency_of(probed));
            any |= probed;
        }
        shares[offset].front() = frequency_of(any);
    }
    return shares;
}

/// Bytes are not independent. Where one is as expected, so are others more often, and its
/// neighbours most of all. Probing it again tells nothing.
void allow_for_probe(Shares& shares, std::size_t probed) {
    for (std::size_t offset = 0; offset < shares.size(); ++offset) {
        const std::size_t distance = std::max(offset, probed) - std::min(offset, probed);
        const double rise = distance == 0 ? 1 : distance <= 2 ? 0.06 : 0.02;
        for (double& share : shares[offset]) share = std::min(share + rise, 1.0);
    }
}

ProbeChoice choose_offsets(const Site& site) {
    constexpr double cost_of_probe = 0.04;
    Shares shares = shares_of(site);
    std::vector<double> passing(shares.front().size(), 1);
    // Each of the two is too high: alternatives overlap, and a site must keep to one of them.
    const auto passing_with = [&](const std::vector<double>& probe) {
        return std::min(
            passing.front() * probe.front(),
            std::inner_product(passing.begin() + 1, passing.end(), probe.begin() + 1, 0.0));
    };

    ProbeChoice best{&site, {}, std::numeric_limits<double>::infinity()};
    std::vector<std::uint8_t> offsets;
    for (const std::size_t count : {2U, 3U, 4U, 8U}) {
        double share = 0;
        while (offsets.size() < count) {
            const auto rarest = std::ranges::min_element(shares, {}, passing_with);
            offsets.push_back(static_cast<std::uint8_t>(rarest - shares.begin()));
            share = passing_with(*rarest);
            std::ranges::transform(passing, *rarest, passing.begin(), std::multiplies{});
            allow_for_probe(shares, offsets.back());
        }
        const double cost =
            cost_of_probe * static_cast<double>(count) + share * cost_of_passing(site);
        if (cost < best.cost) best = {&site, offsets, cost};
    }
    return best;
}

std::vector<std::uint8_t> nibble_sets(const ProbeChoice& choice) {
    std::vector<std::uint8_t> sets(32 * choice.offsets.size());
    for (std::size_t probe = 0; probe < choice.offsets.size(); ++probe) {
        std::uint8_t bit = 1;
        for (const auto& alternative : choice.site->alternatives) {
            for (std::size_t byte = 0; byte < 256; ++byte) {
                if (!alternative[choice.offsets[probe]][byte]) continue;
                sets[32 * probe + byte % 16] |= bit;
                sets[32 * probe + 16 + byte / 16] |= bit;
            }
            bit = static_cast<std::uint8_t>(bit * 2);
        }
    }
    return sets;
}

}  // namespace

double add_probes(const PrefixDfa& prefixes, SearchFilter& filter) {
    const std::vector<Site> sites = find_sites(prefixes.dfa);
    std::vector<ProbeChoice> choices;
    std::ranges::transform(sites, std::back_inserter(choices), choose_offsets);
    const ProbeChoice& best = *std::ranges::min_element(choices, {}, &ProbeChoice::cost);
    const Site& site = *best.site;

    filter.probe_count = static_cast<std::uint32_t>(best.offsets.size());
    filter.width = static_cast<std::uint32_t>(site.alternatives.front().size());
    filter.longest_lead = site.longest_lead;
    filter.offsets = best.offsets;
    filter.nibbles = nibble_sets(best);
    for (std::size_t byte = 0; byte < 256; ++byte) {
        filter.in_lead.push_back(site.lead[byte] ? 1 : 0);
    }
    for (const State state : site.states_before) {
        filter.rows_before_site.push_back(prefixes.rows[state]);
    }
    return best.cost;
}

}  // namespace nerode
