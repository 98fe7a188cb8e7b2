// Parses the command line. This is the only file that uses CLI11, which is slow to compile.

#include "arguments.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <CLI/CLI.hpp>

#include <algorithm>
#include <charconv>
#include <map>

#include "files.hpp"
#include "flex_flags.hpp"
#include "nerode/error.hpp"
#include "nerode/text/suggest.hpp"

namespace nerode::cli {
namespace {

constexpr const char* footer =
    R"(A SOURCE is a rule file (.rules), a lex file (.l), an automaton (.fa, .att, .jff, .jflap),
-e REGEX (repeatable), or -f FILE with a regex on each line.
Text comes from the files after it, or from standard input.
Exit status: 0 yes or done, 1 no, 2 bad usage or source, 3 a limit was reached, 4 a check failed.)";

/// `512M`, `2GB` or `2GiB`, in powers of 1,024; a bare number is bytes.
std::size_t parse_size(const std::string& text) {
    double number = 0;
    const auto [rest, status] =
        std::from_chars(text.data(), text.data() + text.size(), number, std::chars_format::fixed);
    const std::string unit = CLI::detail::to_lower(CLI::detail::trim_copy(rest));
    if (status == std::errc{} && number > 0) {
        for (const std::string prefix : {"", "k", "m", "g", "t"}) {
            const bool is_unit = unit == prefix || unit == prefix + "b" || unit == prefix + "ib";
            if (is_unit) return static_cast<std::size_t>(std::min(number, 1e18));
            number *= 1024;
        }
    }
    throw Error{Failure::input, fmt::format("--max-memory: {} is not a size", cite(text)),
                "write a size such as 512M or 4G"};
}

std::vector<std::string_view> names_of(const auto& choices) {
    std::vector<std::string_view> names;
    names.reserve(choices.size());
    for (const auto choice : choices) names.push_back(name(choice));
    return names;
}

void add_option(CLI::App& app, Option option, Arguments& arguments) {
    const auto value = [&](const char* name, const char* type, std::string& target,
                           const char* help) {
        app.add_option(name, target, help)->type_name(type);
    };
    const auto flag = [&](const char* name, bool& target, const char* help) {
        app.add_flag(name, target, help);
    };
    switch (option) {
        case Option::output:
            return value("-o,--output", "FILE", arguments.output,
                         "Write to FILE, not to standard output");
        case Option::name_space:
            return value("--namespace", "NAME", arguments.name_space,
                         "The scanner's namespace (default: the source's stem)");
        case Option::source_file:
            return value("--source", "FILE", arguments.source_file,
                         "Move the large tables to FILE, so that the header is light");
        case Option::stage: return value("--stage", "STAGE", arguments.stage, "nfa, dfa or min");
        case Option::format:
            return value("--format", "FORMAT", arguments.format,
                         "fa, dot, mermaid, json, att, foma, jff, regex, classes, svg or png");
        case Option::symbols:
            return value("--symbols", "FILE", arguments.symbols,
                         "With att, also write OpenFst's symbol table to FILE");
        case Option::depth:
            app.add_option("--depth", arguments.options.picture_depth,
                           "Draw only the states within N moves of the start")
                ->type_name("N")
                ->check(CLI::Range(0, INT32_MAX).description(""));
            return;
        case Option::start:
            return value("--start", "MODE", arguments.start,
                         "Start in this mode, or start condition of lex");
        case Option::json: return flag("--json", arguments.json, "Print JSON");
        case Option::notes:
            return flag("--notes", arguments.notes, "Print every note, and not only a count");
        case Option::count:
            return flag("-c,--count", arguments.count, "Print only how many there are");
        case Option::invert:
            return flag("-v,--invert", arguments.invert, "Take the lines that do not match");
        case Option::subset:
            return flag("--subset", arguments.subset, "Ask only whether A is within B");
        case Option::keep_unreachable:
            return flag("--keep-unreachable", arguments.keep_unreachable,
                        "Minimize with the unreachable states, as textbooks do");
    }
}

void add_common_options(CLI::App& app, Arguments& arguments) {
    // One value at a time, or CLI11 would take the regex [a,b] for a list.
    const auto add_repeatable = [&](const char* name, const char* type, const char* help) {
        app.add_option(name)
            ->description(help)
            ->type_name(type)
            ->expected(1)
            ->take_all()
            ->allow_extra_args(false);
    };
    add_repeatable("-e,--regex", "REGEX", "A regex as the source");
    add_repeatable("-f,--file", "FILE", "A file with a regex on each line as the source");
    app.add_option("--from", arguments.from,
                   "The source's format: rules, l, fa, att, att-symbols, foma, jff or jflap")
        ->type_name("FORMAT");
    app.add_flag("--bytes", arguments.options.bytes, "Match bytes, not UTF-8 characters");
    app.add_flag("--lenient", arguments.options.lenient,
                 "Let . and [^...] take bytes that are not UTF-8");
    app.add_flag("-i,--ignore-case", arguments.options.ignore_case, "Ignore case");
    app.add_flag("--first", arguments.options.first_match,
                 "Take the match that Perl would choose, not the longest");
    app.add_flag_callback(
        "--no-verify", [&] { arguments.options.verify = false; }, "Skip the checks between stages");
    app.add_option_function<std::string>(
           "--max-memory",
           [&](const std::string& size) { arguments.options.max_memory = parse_size(size); },
           "The memory that compiling may use (default: 1G)")
        ->type_name("SIZE");
    app.add_option_function<std::string>(
           "--minimizer",
           [&](const std::string& name) {
               arguments.options.minimizer =
                   choose<Minimizer>("minimizer", name, names_of(all_minimizers));
           },
           fmt::format("{}", fmt::join(names_of(all_minimizers), ", ")))
        ->type_name("NAME");
    app.add_option_function<std::string>(
           "--construction",
           [&](const std::string& name) {
               arguments.options.construction =
                   choose<Construction>("construction", name, names_of(all_constructions));
           },
           fmt::format("{}", fmt::join(names_of(all_constructions), ", ")))
        ->type_name("NAME");
    app.add_flag("--werror", arguments.werror, "Treat warnings as errors");
    add_repeatable("--allow", "CODE", "Drop the findings of this code, such as shadowed");
}

/// Each value of `--allow` is a code, or several with commas between them.
std::vector<std::string> allowed_codes(const CLI::App& app) {
    std::vector<std::string> codes;
    for (const std::string& list : app.get_option("--allow")->results()) {
        for (const std::string& code : CLI::detail::split(list, ',')) {
            codes.emplace_back(finding_codes.at(choose("code", code, finding_codes)));
        }
    }
    return codes;
}

std::vector<Operand> operands_in_order(const CLI::App& app) {
    const std::map<const CLI::Option*, Operand::Type> types{
        {app.get_option("operands"), Operand::Type::file},
        {app.get_option("-e"), Operand::Type::regex},
        {app.get_option("-f"), Operand::Type::regex_list}};
    std::map<const CLI::Option*, std::size_t> taken;
    std::vector<Operand> operands;
    for (const CLI::Option* option : app.parse_order()) {
        if (!types.contains(option)) continue;
        operands.push_back({types.at(option), option->results().at(taken[option]++)});
    }
    return operands;
}

std::string overview(std::span<const Command> commands) {
    std::string text =
        "nerode compiles regexes into checked, minimal DFAs and fast C++ scanners.\n\n"
        "Usage: nerode COMMAND SOURCE [options]\n\nCommands:\n";
    for (const Command& command : commands) {
        text += fmt::format("  {:<7}{}\n", command.name, command.summary);
    }
    return fmt::format(
        "{}\n{}\nRun 'nerode COMMAND --help' for a command's options, or 'nerode --version'.\n",
        text, footer);
}

const Command& find_command(const std::string& name, std::span<const Command> commands) {
    std::vector<std::string_view> names;
    for (const Command& command : commands) names.emplace_back(command.name);
    return commands[choose("command", name, names)];
}

/// Puts a command's own usage line in CLI11's help.
class Help : public CLI::Formatter {
public:
    explicit Help(const Command& command)
        : usage_{fmt::format("\nUsage: nerode {} {} [options]\n", command.name, command.operands)} {
        column_width(28);
    }
    std::string make_usage(const CLI::App* /*app*/, std::string /*name*/) const override {
        return usage_;
    }
    std::string make_positionals(const CLI::App* /*app*/) const override { return {}; }

private:
    std::string usage_;
};

std::optional<Arguments> parse_command(const Command& command, std::vector<std::string> words) {
    Arguments arguments;
    CLI::App app{command.summary, command.name};
    app.formatter(std::make_shared<Help>(command));
    app.footer(std::string{"\n"} + footer);
    // Under `take_all` the count is an upper bound. As a plain list, CLI11 would split [a,b].
    app.add_option("operands")->expected(1 << 20)->take_all()->allow_extra_args(false);
    for (const Option option : command.options) add_option(app, option, arguments);
    add_common_options(app, arguments);
    try {
        std::ranges::reverse(words);
        app.parse(words);
    } catch (const CLI::CallForHelp&) {
        write_output("", app.help());
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        throw Error{Failure::input, error.what(),
                    fmt::format("run 'nerode {} --help' for the options", command.name)};
    }
    arguments.operands = operands_in_order(app);
    arguments.options.allow = allowed_codes(app);
    return arguments;
}

/// As `nerode-lex` does, or a link to it that is named `flex`, `lex` or `flex++`.
bool stands_for_flex(std::string_view program) {
    return program.ends_with("lex") || program.ends_with("lex++");
}

std::optional<Arguments> parse_lex_command(std::string_view program, const Command& command,
                                           const std::vector<std::string>& words) {
    auto [settings, files, own_words] = read_flex_flags(words);
    if (std::ranges::count(settings, "help") > 0) {
        write_output("", flex_help());
        return std::nullopt;
    }
    if (std::ranges::count(settings, "version") > 0) {
        // Build systems take the number after the name by which they ran it for flex's.
        const std::string_view name = stands_for_flex(program) ? program : "nerode-lex";
        write_output("", fmt::format("{} 2.6.4 (nerode {})\n", name, version()));
        return std::nullopt;
    }
    Arguments arguments = parse_command(command, std::move(own_words)).value();
    for (std::string& file : files) {
        arguments.operands.push_back({Operand::Type::file, std::move(file)});
    }
    arguments.lex_settings = std::move(settings);
    return arguments;
}

}  // namespace

std::size_t choose(std::string_view what, std::string_view word,
                   std::span<const std::string_view> choices) {
    const auto found = std::ranges::find(choices, word);
    if (found != choices.end()) return static_cast<std::size_t>(found - choices.begin());
    const std::string help =
        suggest(word, std::vector<std::string>{choices.begin(), choices.end()});
    throw Error{Failure::input, fmt::format("unknown {} {}", what, cite(word)),
                fmt::format("{}{}the {}s are {}", help, help.empty() ? "" : " ", what,
                            fmt::join(choices, ", "))};
}

std::optional<Invocation> parse_arguments(std::string_view program, std::vector<std::string> words,
                                          std::span<const Command> commands) {
    if (program.ends_with("lex++")) words.insert(words.begin(), "--c++");
    if (stands_for_flex(program)) words.insert(words.begin(), "lex");
    if (words.empty()) {
        throw Error{Failure::input, "no command given", "run 'nerode --help' for the commands"};
    }
    if (words.size() == 2 && words[0] == "help") words = {words[1], "--help"};
    const std::string first = words.front();
    if (first == "--help" || first == "-h" || first == "help" || first == "--version") {
        write_output(
            "", first == "--version" ? fmt::format("nerode {}\n", version()) : overview(commands));
        return std::nullopt;
    }
    const Command& command = find_command(first, commands);
    words.erase(words.begin());
    auto arguments = first == "lex" ? parse_lex_command(program, command, words)
                                    : parse_command(command, std::move(words));
    if (!arguments) return std::nullopt;
    return Invocation{&command, *std::move(arguments)};
}

}  // namespace nerode::cli
