#include "progress.hpp"

#include <fmt/format.h>

#include <chrono>
#include <utility>

#include "descriptors.hpp"
#include "messages.hpp"

namespace nerode::cli {
namespace {

using Clock = std::chrono::steady_clock;
using namespace std::chrono_literals;

constexpr const char* erase_line = "\r\x1b[K";

const Clock::time_point run_start = Clock::now();
Clock::time_point next_showing = run_start + 1s;
bool is_shown = false;

}  // namespace

void show_progress(const Progress& progress) {
    const Clock::time_point now = Clock::now();
    if (now < next_showing || !has_terminal()) return;
    next_showing = now + 100ms;
    is_shown = true;
    write_standard_error(
        fmt::format("{}nerode: {}... {} s", erase_line, progress.work, (now - run_start) / 1s));
}

void hide_progress() {
    if (std::exchange(is_shown, false)) write_standard_error(erase_line);
}

}  // namespace nerode::cli
