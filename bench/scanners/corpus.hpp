#pragma once

#include <string>
#include <vector>

#include "race.hpp"

namespace race {

struct Workload {
    std::string name;
    std::string language;
    std::vector<std::string> inputs;  ///< Each is scanned on its own.
    /// For inputs so few that a branch predictor would learn them: other short texts, which are
    /// scanned before each run and not timed.
    std::vector<std::string> distraction{};
    Steering steering{};
};

/// Real files found on this machine. A workload for which there are none is left out.
[[nodiscard]] std::vector<Workload> find_workloads();

[[nodiscard]] std::string random_script(std::size_t size);

}  // namespace race
