// `nerode show` prints or draws an automaton.

#include "commands.hpp"
#include "presentation.hpp"
#include "sources.hpp"

namespace nerode::cli {

Answer show(const Arguments& arguments) {
    present(arguments, load_automaton(arguments, sole_source(arguments)), ShownStage::min);
    return Answer::yes;
}

}  // namespace nerode::cli
