// The table of commands, and the one place where an `Error` becomes a message and an exit status.

#include <algorithm>
#include <csignal>
#include <new>

#include "commands.hpp"
#include "messages.hpp"
#include "progress.hpp"

namespace nerode::cli {
namespace {

std::vector<Command> all_commands() {
    using enum Option;
    return {
        {"gen",
         "SOURCE",
         "Write a self-contained C++ scanner",
         {output, name_space, source_file},
         gen},
        {"scan", "SOURCE [FILE...]", "Print the tokens of a text", {json, count, start}, scan},
        {"match",
         "SOURCE [FILE...]",
         "Print the lines that match as a whole",
         {invert, count},
         match},
        {"find",
         "SOURCE [FILE...]",
         "Print the leftmost-longest matches in a text",
         {json, count},
         find},
        {"check",
         "SOURCE",
         "Report faults in the rules, each with an example",
         {json, notes},
         check},
        {"show",
         "SOURCE",
         "Print or draw an automaton",
         {stage, format, output, symbols, depth},
         show},
        {"trace",
         "SOURCE",
         "Print each step of determinizing and minimizing",
         {keep_unreachable},
         trace},
        {"stats",
         "SOURCE",
         "Print the size and time of each stage, and the checks that passed",
         {json},
         stats},
        {"equiv",
         "A B",
         "Say whether two sources are the same, or what tells them apart",
         {subset},
         equiv},
        {"op",
         "NAME A [B]",
         "Apply union, intersect, difference, concat, star, complement, reverse,\n         prefix, "
         "sync, complete or trim",
         {stage, format, output, symbols, depth},
         op},
        {"lex", "FILE.l", "Stand in for flex: write a yylex in C", {}, lex},
    };
}

void print_warnings_and_progress(Arguments& arguments) {
    arguments.options.on_warning = [&](const Diagnostic& warning) {
        warn(arguments, std::span{&warning, 1});
    };
    arguments.options.on_progress = [](const Progress& progress) {
        show_progress(progress);
        return true;
    };
}

int run(std::string_view program, std::vector<std::string> words) {
    try {
        const std::vector<Command> commands = all_commands();
        auto invocation = parse_arguments(program, std::move(words), commands);
        if (!invocation) return 0;
        print_warnings_and_progress(invocation->arguments);
        return static_cast<int>(invocation->command->run(invocation->arguments));
    } catch (const Error& error) {
        for (const Diagnostic& diagnostic : error.diagnostics()) report(diagnostic);
        return static_cast<int>(error.failure());
    } catch (const std::bad_alloc&) {
        report({Severity::error, "the machine has run out of memory", Place{},
                "lower --max-memory to stop sooner"});
        return static_cast<int>(Failure::limit);
    }
}

}  // namespace
}  // namespace nerode::cli

int main(int argc, char** argv) {
    // A limit on the size of files is then a failed write, which leaves the old file whole.
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
    const std::string_view path = argc > 0 ? argv[0] : "";
    return nerode::cli::run(path.substr(path.rfind('/') + 1),
                            {argv + std::min(argc, 1), argv + argc});
}
