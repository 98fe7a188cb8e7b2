// Checks that all scanners give the same tokens on each workload, and then times them.

#include "race.hpp"

#include <benchmark/benchmark.h>

#include <iostream>
#include <optional>

#include "corpus.hpp"

namespace {

constexpr std::size_t padding = 2;

std::uint64_t scan_all(race::Scan scan, race::Workload& workload) {
    std::uint64_t sum = 0;
    for (std::string& input : workload.inputs) {
        sum = 31 * sum + scan(input.data(), input.size() - padding);
    }
    return sum;
}

void measure(benchmark::State& state, race::Scan scan, race::Workload* workload) {
    while (state.KeepRunning()) benchmark::DoNotOptimize(scan_all(scan, *workload));
    std::size_t bytes = 0;
    for (const std::string& input : workload->inputs) bytes += input.size() - padding;
    state.counters["bytes"] = static_cast<double>(bytes);
}

/// False if the contenders disagree.
bool enter_workload(race::Workload& workload) {
    for (std::string& input : workload.inputs) input.append(padding, '\0');
    std::optional<std::uint64_t> agreed;
    for (const auto& [language, name, scan] : race::contenders()) {
        if (language != workload.language) continue;
        const std::uint64_t sum = scan_all(scan, workload);
        if (sum != agreed.value_or(sum)) {
            std::cerr << name << " gives other tokens than the scanners before it on "
                      << workload.name << '\n';
            return false;
        }
        agreed = sum;
        benchmark::RegisterBenchmark((workload.name + '/' + name).c_str(), measure, scan,
                                     &workload);
    }
    return true;
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    std::vector<race::Workload> workloads = race::find_workloads();
    for (race::Workload& workload : workloads) {
        if (!enter_workload(workload)) return 1;
    }
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
