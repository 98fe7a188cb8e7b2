#include "nerode/error.hpp"

#include <fmt/format.h>

#include <array>
#include <string_view>

#include "nerode/text/quote.hpp"

namespace nerode {
namespace {

std::string paint(std::string_view text, std::string_view code, Colour colour) {
    return colour == Colour::on ? fmt::format("\x1b[{}m{}\x1b[0m", code, text) : std::string{text};
}

std::string heading(const Place& place) {
    if (place.file.empty()) return "nerode:";
    if (place.line == 0) return printable(place.file) + ":";
    return fmt::format("{}:{}:{}:", printable(place.file), place.line, place.column);
}

std::string render_all(const std::vector<Diagnostic>& diagnostics) {
    std::string text;
    for (const Diagnostic& diagnostic : diagnostics) text += render(diagnostic);
    if (!text.empty()) text.pop_back();
    return text;
}

}  // namespace

Error::Error(Failure failure, std::vector<Diagnostic> diagnostics)
    : std::runtime_error{render_all(diagnostics)},
      failure_{failure},
      diagnostics_{std::move(diagnostics)} {}

Error::Error(Failure failure, std::string message, std::string help)
    : Error{failure, {Diagnostic{Severity::error, std::move(message), {}, std::move(help)}}} {}

std::string render(const Diagnostic& diagnostic, Colour colour) {
    constexpr std::array names{"error:", "warning:", "note:"};
    constexpr std::array codes{"1;31", "1;35", "1;36"};
    const auto severity = static_cast<std::size_t>(diagnostic.severity);
    const Place& place = diagnostic.place;

    std::string text =
        fmt::format("{} {} {}\n", paint(heading(place), "1", colour),
                    paint(names[severity], codes[severity], colour), printable(diagnostic.message));
    if (!place.underline.empty()) {
        text += fmt::format("{:>5} | {}\n      | {}\n", place.line, place.excerpt,
                            paint(place.underline, "1;32", colour));
    }
    if (!diagnostic.help.empty()) text += fmt::format("  help: {}\n", printable(diagnostic.help));
    return text;
}

}  // namespace nerode
