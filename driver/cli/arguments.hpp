// The command line as data: the commands, their options, and what was given.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "nerode/nerode.hpp"

namespace nerode::cli {

/// The exit statuses 0 and 1. A `Failure` gives the others.
enum class Answer { yes = 0, no = 1 };

/// A word of the command line that is no option, or the value of `-e` or `-f`.
struct Operand {
    enum class Type { file, regex, regex_list };
    Type type;
    std::string text;
};

struct Arguments {
    std::vector<Operand> operands;  ///< In the order given.
    std::string from;
    Options options;
    bool werror = false;

    std::string output;
    std::string name_space;
    std::string source_file;
    std::string stage;
    std::string format;
    std::string symbols;
    std::string start;
    std::vector<std::string> lex_settings;
    bool json = false;
    bool notes = false;
    bool count = false;
    bool invert = false;
    bool subset = false;
    bool keep_unreachable = false;
};

/// The options that only some commands have.
enum class Option {
    output,
    name_space,
    source_file,
    stage,
    format,
    symbols,
    depth,
    start,
    json,
    notes,
    count,
    invert,
    subset,
    keep_unreachable
};

struct Command {
    const char* name;
    const char* operands;
    const char* summary;
    std::vector<Option> options;
    Answer (*run)(const Arguments&);
};

struct Invocation {
    const Command* command;
    Arguments arguments;
};

/// The position of `word` among `choices`. Throws, with a suggestion, if it is none of them.
[[nodiscard]] std::size_t choose(std::string_view what, std::string_view word,
                                 std::span<const std::string_view> choices);

/// The same, as a value of the enumeration that `choices` names in order.
template <class Choice>
[[nodiscard]] Choice choose(std::string_view what, std::string_view word,
                            std::span<const std::string_view> choices) {
    return static_cast<Choice>(choose(what, word, choices));
}

/// `program` is the name by which it was run, without a folder.
/// Nothing if the words only asked for help or the version, which is then printed.
[[nodiscard]] std::optional<Invocation> parse_arguments(std::string_view program,
                                                        std::vector<std::string> words,
                                                        std::span<const Command> commands);

}  // namespace nerode::cli
