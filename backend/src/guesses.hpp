#pragma once

#include "nerode/automata/dfa.hpp"
#include "nerode/automata/lexicon.hpp"

namespace nerode {

/// Where the fused table goes on when it cannot know: after a `pop`, and after text that is no
/// token. The engine redoes those places itself, so a guess decides speed and never a token.
class Guesses {
public:
    struct Position {
        State state;
        ModeId mode;
    };

    Guesses(const Dfa& dfa, const Lexicon& lexicon);

    /// Exact, but for `pop`.
    [[nodiscard]] ModeId mode_after(const Action& action, ModeId mode) const;
    /// Where to read the next byte from, when a token cannot end in `state`, which may be dead.
    [[nodiscard]] Position after_failure(State state, ModeId mode) const;

private:
    IdVector<ModeId, State> starts_;
    IdVector<ModeId, ModeId> callers_;
};

}  // namespace nerode
