#include "flex_flags.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <deque>
#include <map>
#include <utility>

#include "nerode/error.hpp"
#include "nerode/text/suggest.hpp"

namespace nerode::cli {
namespace {

using PendingWords = std::deque<std::string>;

/// The long option for a letter. A `=` says that it takes a value, and "" that it does nothing.
std::string long_form(char letter) {
    const std::map<char, std::string> forms{{'7', "7bit"},
                                            {'8', "8bit"},
                                            {'+', "c++"},
                                            {'?', "help"},
                                            {'B', "batch"},
                                            {'b', "backup"},
                                            {'c', ""},
                                            {'D', "define="},
                                            {'d', "debug"},
                                            {'F', "fast"},
                                            {'f', "full"},
                                            {'h', "help"},
                                            {'I', "interactive"},
                                            {'i', "caseless"},
                                            {'L', "noline"},
                                            {'l', "lex-compat"},
                                            {'n', ""},
                                            {'o', "outfile="},
                                            {'P', "prefix="},
                                            {'p', "perf-report"},
                                            {'R', "reentrant"},
                                            {'S', "skel="},
                                            {'s', "nodefault"},
                                            {'T', "trace"},
                                            {'t', "stdout"},
                                            {'V', "version"},
                                            {'v', "verbose"},
                                            {'w', "nowarn"},
                                            {'X', "posix-compat"}};
    if (forms.contains(letter)) return forms.at(letter);
    throw Error{Failure::input, fmt::format("unknown option {}", cite(std::string{'-', letter})),
                "run 'nerode lex --help' for the options"};
}

std::string take_value(PendingWords& words, std::string_view option) {
    if (words.empty()) {
        throw Error{Failure::input, fmt::format("the option {} needs a value", cite(option))};
    }
    std::string value = std::move(words.front());
    words.pop_front();
    return value;
}

void read_letters(std::string_view letters, PendingWords& words, FlexFlags& flags) {
    while (!letters.empty() && letters.front() != 'C') {
        const std::string option{'-', letters.front()};
        std::string setting = long_form(letters.front());
        letters.remove_prefix(1);
        if (setting.ends_with('=')) {
            setting += letters.empty() ? take_value(words, option)
                                       : std::string{std::exchange(letters, {})};
        }
        if (!setting.empty()) flags.settings.push_back(std::move(setting));
    }
    if (letters.find_first_not_of("CaeFfmr") != letters.npos) {
        throw Error{Failure::input,
                    fmt::format("unknown option {}", cite(fmt::format("-{}", letters))),
                    "-C takes the letters a, e, F, f, m and r"};
    }
    if (letters.find_first_of("Ff") != letters.npos) flags.settings.emplace_back("full");
    if (letters.find('r') != letters.npos) flags.settings.emplace_back("read");
}

void read_long_option(const std::string& word, PendingWords& words, FlexFlags& flags) {
    const std::string written = word.substr(0, word.find('='));
    const auto value = [&] {
        return written == word ? take_value(words, written) : word.substr(written.size() + 1);
    };
    if (written == "--no-verify" || written == "--werror") return flags.own_words.push_back(word);
    if (written == "--minimizer" || written == "--max-memory" || written == "--allow") {
        return flags.own_words.push_back(written + '=' + value());
    }

    for (const std::string name : {"--outfile", "--prefix", "--header-file"}) {
        if (written.size() < 5 || !name.starts_with(written)) continue;
        // flex takes no header's name from the next word, which is likely the source.
        const bool is_bare = name == "--header-file" && written == word;
        return flags.settings.push_back(name.substr(2) + '=' + (is_bare ? "" : value()));
    }
    flags.settings.push_back(written == "--yyclass" ? "yyclass=" + value() : word.substr(2));
}

}  // namespace

FlexFlags read_flex_flags(const std::vector<std::string>& words) {
    FlexFlags flags;
    if (std::getenv("POSIXLY_CORRECT") != nullptr) flags.settings.emplace_back("posix-compat");
    for (PendingWords pending{words.begin(), words.end()}; !pending.empty();) {
        const std::string word = take_value(pending, "");
        if (word == "--") {
            flags.files.insert(flags.files.end(), pending.begin(), pending.end());
            break;
        }
        if (word.starts_with("--")) {
            read_long_option(word, pending, flags);
        } else if (word.starts_with('-') && word != "-") {
            read_letters(std::string_view{word}.substr(1), pending, flags);
        } else {
            flags.files.push_back(word);
        }
    }
    return flags;
}

std::string flex_help() {
    return R"(Write a checked, minimal yylex in C or C++ from a file for flex.

Usage: nerode lex [options] [FILE.l]
       nerode-lex [options] [FILE.l]

  -o, --outfile=FILE      Write to FILE, not to lex.yy.c
  -t, --stdout            Write to standard output
      --header-file=FILE  Write a header too
  -P, --prefix=PREFIX     Start the external names with PREFIX, not yy
  -i, --case-insensitive  Ignore case
  -R, --reentrant         Keep the state in a yyscan_t
  -+, --c++               Write the members of the C++ class yyFlexLexer
      --unicode           Let patterns match UTF-8 characters, with \p{...}
  -f, --full              Store every row of the table in full, as do -F, -Cf and -CF
  -s, --nodefault         Stop at text that no rule takes, and do not copy it
  -d, --debug             Let the scanner print the rules that it takes
  -L, --noline            Write no #line directives
  -w, --nowarn            Give no warnings
  -v, --verbose           Print the sizes
  -V, --version           Print the version of flex that this stands in for

Any other %option can be given with two dashes before it.
--minimizer, --no-verify, --max-memory, --werror and --allow are those of the other commands.
)";
}

}  // namespace nerode::cli
