# shellcheck shell=bash
# Sourced by the other scripts, which then run in the root of the project.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# configure FOLDER [CMAKE OPTION...]: uses Ninja, unless the folder was set up in another way.
configure() {
    local folder=$1
    shift
    if [[ ! -e $folder/CMakeCache.txt ]] && command -v ninja > /dev/null; then set -- -G Ninja "$@"; fi
    cmake -S . -B "$folder" --log-level=WARNING "$@"
}

# build FOLDER [CMAKE OPTION...]
build() {
    local folder=$1
    shift
    cmake --build "$folder" --parallel "$(getconf _NPROCESSORS_ONLN)" "$@"
}
