# shellcheck shell=bash
# Sourced by the other scripts, which then run in the root of the project.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# configure FOLDER [CMAKE OPTION...]: a new folder gets Ninja, and a unity build, which is much quicker.
configure() {
    local folder=$1
    shift
    if [[ ! -e $folder/CMakeCache.txt ]]; then
        set -- -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=16 "$@"
        if command -v ninja > /dev/null; then set -- -G Ninja "$@"; fi
    fi
    cmake -S . -B "$folder" --log-level=WARNING "$@"
}

# build FOLDER [CMAKE OPTION...]
build() {
    local folder=$1
    shift
    cmake --build "$folder" --parallel "$(getconf _NPROCESSORS_ONLN)" "$@"
}
