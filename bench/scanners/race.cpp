// Times every scanner on each workload of its language, and checks that all give the same tokens.

#include "race.hpp"

#include <benchmark/benchmark.h>

#include <chrono>
#include <iostream>
#include <map>

#include "corpus.hpp"

namespace {

using Texts = std::vector<std::string>;

constexpr std::size_t padding = 2;

std::uint64_t scan_all(race::Scan scan, Texts& texts) {
    std::uint64_t sum = 0;
    for (std::string& text : texts) sum = 31 * sum + scan(text.data(), text.size() - padding);
    return sum;
}

void require_agreement(const race::Contender& contender, const race::Workload& workload,
                       std::uint64_t sum) {
    static std::map<std::string, std::uint64_t> agreed;
    if (agreed.try_emplace(workload.name, sum).first->second == sum) return;
    std::cerr << contender.name << " gives other tokens than the scanners before it on "
              << workload.name << '\n';
    std::exit(1);
}

void measure(benchmark::State& state, const race::Contender* contender, race::Workload* workload) {
    race::steering = workload->steering;
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(scan_all(contender->scan, workload->distraction));
        // The distraction is for the branch predictor, and should not leave the text out of cache.
        for (const std::string& input : workload->inputs) {
            if (!workload->distraction.empty()) benchmark::DoNotOptimize(input.find('\0'));
        }
        const auto start = std::chrono::steady_clock::now();
        const std::uint64_t sum = scan_all(contender->scan, workload->inputs);
        const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
        state.SetIterationTime(time.count());
        require_agreement(*contender, *workload, sum);
    }
    std::size_t bytes = 0;
    for (const std::string& input : workload->inputs) bytes += input.size() - padding;
    state.counters["bytes"] = static_cast<double>(bytes);
}

void enter_workload(race::Workload& workload) {
    for (std::string& text : workload.inputs) text.append(padding, '\0');
    for (std::string& text : workload.distraction) text.append(padding, '\0');
    for (const race::Contender& contender : race::contenders()) {
        if (contender.language != workload.language) continue;
        benchmark::RegisterBenchmark((workload.name + '/' + contender.name).c_str(), measure,
                                     &contender, &workload)
            ->Iterations(1)
            ->UseManualTime();
    }
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    std::vector<race::Workload> workloads = race::find_workloads();
    for (race::Workload& workload : workloads) enter_workload(workload);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
