// Writes each workload of the race that is a single text to FOLDER/NAME.txt.

#include <filesystem>
#include <fstream>

#include "../scanners/corpus.hpp"

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    for (const race::Workload& workload : race::find_workloads()) {
        if (workload.inputs.size() != 1) continue;
        std::ofstream{std::filesystem::path{argv[1]} / (workload.name + ".txt"), std::ios::binary}
            << workload.inputs.front();
    }
}
