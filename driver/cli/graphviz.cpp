#include "graphviz.hpp"

#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <memory>

#include "nerode/error.hpp"

namespace nerode::cli {
namespace {

using TemporaryFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

TemporaryFile temporary_file(std::string_view content) {
    TemporaryFile file{std::tmpfile(), &std::fclose};
    if (!file || std::fwrite(content.data(), 1, content.size(), file.get()) != content.size() ||
        std::fseek(file.get(), 0, SEEK_SET) != 0) {
        throw Error{Failure::input, "cannot write a temporary file for Graphviz"};
    }
    return file;
}

void run_dot(std::string_view format, std::FILE* input, std::FILE* output) {
    posix_spawn_file_actions_t redirections;
    posix_spawn_file_actions_init(&redirections);
    posix_spawn_file_actions_adddup2(&redirections, fileno(input), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&redirections, fileno(output), STDOUT_FILENO);
    std::string program = "dot";
    std::string option = fmt::format("-T{}", format);
    const std::array<char*, 3> words{program.data(), option.data(), nullptr};
    pid_t child = 0;
    const int failure = posix_spawnp(&child, "dot", &redirections, nullptr, words.data(), environ);
    posix_spawn_file_actions_destroy(&redirections);
    if (failure != 0) {
        throw Error{Failure::input, "cannot run Graphviz's dot, which draws the picture",
                    "install the package graphviz, or write --format dot"};
    }
    int status = 0;
    if (waitpid(child, &status, 0) != child || status != 0) {
        throw Error{Failure::input, "Graphviz's dot has failed"};
    }
}

}  // namespace

std::string draw(std::string_view dot, std::string_view format) {
    constexpr std::ptrdiff_t most_lines = 3000;  // dot may need hours for more
    if (std::ranges::count(dot, '\n') > most_lines) {
        throw Error{
            Failure::limit,
            fmt::format("the automaton is above the limit of {} states and arrows for a picture",
                        most_lines),
            "draw less with --depth, or write --format dot and lay it out with sfdp"};
    }
    const TemporaryFile input = temporary_file(dot);
    const TemporaryFile output = temporary_file("");
    run_dot(format, input.get(), output.get());

    std::rewind(output.get());
    std::string picture;
    std::array<char, 4096> buffer{};
    while (const std::size_t count = std::fread(buffer.data(), 1, buffer.size(), output.get())) {
        picture.append(buffer.data(), count);
    }
    return picture;
}

}  // namespace nerode::cli
