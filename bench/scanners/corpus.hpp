#pragma once

#include <string>
#include <vector>

namespace race {

struct Workload {
    std::string name;
    std::string language;
    std::vector<std::string> inputs;  ///< Each is scanned on its own.
};

/// Real files found on this machine. A workload for which there are none is left out.
[[nodiscard]] std::vector<Workload> find_workloads();

[[nodiscard]] std::string random_script(std::size_t size);

}  // namespace race
