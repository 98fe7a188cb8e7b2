#include "guesses.hpp"

namespace nerode {

Guesses::Guesses(const Dfa& dfa, const Lexicon& lexicon) : callers_(lexicon.modes.size()) {
    for (const ModeId mode : lexicon.modes.ids()) {
        starts_.add(dfa.starts()[lexicon.start(entry_of(mode), Context::other)]);
    }
}

ModeId Guesses::mode_after(const Action& action, ModeId mode) const {
    if (action.jump == Jump::stay) return mode;
    return action.jump == Jump::pop ? callers_[mode] : action.target;
}

Guesses::Position Guesses::after_failure(State /*state*/, ModeId mode) const {
    return {starts_[mode], mode};
}

}  // namespace nerode
