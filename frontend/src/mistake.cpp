#include "mistake.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "nerode/automata/range_set.hpp"
#include "nerode/text/utf8.hpp"

namespace nerode {

Error error_for(const Source& source, const Mistake& mistake) {
    return {mistake.failure,
            {{Severity::error, mistake.message, source.locate(mistake.part), mistake.help}}};
}

void Mistakes::add(const Source& source, const Mistake& mistake) {
    constexpr std::size_t most = 100;
    diagnostics_.push_back(error_for(source, mistake).diagnostics().front());
    if (mistake.failure != Failure::input) throw Error{mistake.failure, std::move(diagnostics_)};
    if (diagnostics_.size() < most) return;
    diagnostics_.push_back({Severity::note, fmt::format("stopped after {} errors", most)});
    throw Error{Failure::input, std::move(diagnostics_)};
}

void Mistakes::require_none() {
    if (diagnostics_.empty()) return;
    std::ranges::stable_sort(diagnostics_, {}, [](const auto& each) { return each.place.line; });
    throw Error{Failure::input, std::move(diagnostics_)};
}

std::string lookalike_help(std::string_view text) {
    struct Lookalike {
        Range characters;
        std::string_view name;
        std::string_view plain;
    };
    constexpr std::array<Lookalike, 9> lookalikes{{
        {{0x00A0, 0x00A0}, "a no-break space", "a plain space"},
        {{0x2000, 0x200B}, "a typographic space", "a plain space"},
        {{0x202F, 0x202F}, "a no-break space", "a plain space"},
        {{0x3000, 0x3000}, "a full-width space", "a plain space"},
        {{0xFEFF, 0xFEFF}, "a byte-order mark", "nothing"},
        {{0x2018, 0x201F}, "a curly quote", "a straight \""},
        {{0x2010, 0x2015}, "a typographic dash", "a plain -"},
        {{0x2212, 0x2212}, "a minus sign", "a plain -"},
        {{0x2192, 0x2192}, "an arrow", "->"},
    }};
    const auto decoded = decode_utf8(text);
    if (!decoded) return {};
    for (const auto& [characters, name, plain] : lookalikes) {
        if (decoded->character < characters.first || decoded->character > characters.last) continue;
        return fmt::format("this is {} (U+{:04X}); replace it with {}", name,
                           static_cast<std::uint32_t>(decoded->character), plain);
    }
    return {};
}

}  // namespace nerode
