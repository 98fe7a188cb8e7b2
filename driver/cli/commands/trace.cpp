// `nerode trace` prints each step of determinizing and minimizing.

#include "commands.hpp"
#include "files.hpp"
#include "sources.hpp"

namespace nerode::cli {

Answer trace(const Arguments& arguments) {
    write_output(
        "", nerode::trace(load_automaton(arguments, sole_source(arguments)), arguments.options,
                          arguments.keep_unreachable ? Unreachable::keep : Unreachable::remove));
    return Answer::yes;
}

}  // namespace nerode::cli
