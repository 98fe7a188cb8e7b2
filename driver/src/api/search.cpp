// Matching and searching with a `Scanner`.

#include "data.hpp"
#include "nerode/engine/filter.hpp"
#include "nerode/engine/whole_match.hpp"
#include "nerode/scanner.hpp"

namespace nerode {
namespace {

/// Calls `use` with a finder that starts at `from`.
template <class Use>
auto with_finder(const Scanner& scanner, std::string_view text, std::size_t from, Use use) {
    const engine::FilterTables& filter = data_of(scanner).filter.get().tables;
    return with_tables(scanner, [&]<class Table>(const Table& table) {
        engine::Finder<Table, engine::Filter> finder{table, engine::Window::whole(text), from,
                                                     engine::best_kernels(), filter};
        return use(finder);
    });
}

/// The line that holds `position`, without its `\n`. It starts at `first` or later.
std::string_view line_around(std::string_view text, std::size_t first, std::size_t position) {
    std::size_t begin = position;
    while (begin > first && text[begin - 1] != '\n') --begin;
    return text.substr(begin, text.find('\n', position) - begin);
}

/// A line that is accepted holds a site, which may take in the byte that ends the line.
template <class Table>
std::vector<std::string_view> lines_accepted_by(const Table& table,
                                                const engine::FilterTables& filter,
                                                std::string_view text) {
    engine::Prober prober{filter, engine::best_kernels()};
    std::vector<std::string_view> lines;
    for (std::size_t from = 0; from < text.size();) {
        const std::size_t site =
            filter.prefers_probes ? prober.next_site(engine::Window::whole(text), from) : from;
        if (site > text.size()) break;
        const std::string_view line = line_around(text, from, site);
        const auto begin = static_cast<std::size_t>(line.data() - text.data());
        const std::string_view bare = line.substr(0, line.size() - (line.ends_with('\r') ? 1 : 0));
        if (begin < text.size() && engine::is_whole_match(table, bare)) lines.push_back(line);
        from = begin + line.size() + 1;
    }
    return lines;
}

}  // namespace

bool Scanner::matches(std::string_view text) const {
    return !text.empty() && accepts(text);
}

bool Scanner::accepts(std::string_view text) const {
    return with_tables(*this,
                       [&](const auto& table) { return engine::is_whole_match(table, text); });
}

std::vector<std::string_view> Scanner::accepted_lines(std::string_view text) const {
    const engine::FilterTables& filter = data_of(*this).filter.get().tables;
    return with_tables(*this,
                       [&](const auto& table) { return lines_accepted_by(table, filter, text); });
}

std::optional<Token> Scanner::find(std::string_view text, std::size_t from) const {
    return with_finder(*this, text, from, [](auto& finder) -> std::optional<Token> {
        const auto found = finder.template next<Kind>();
        if (!found) return std::nullopt;
        return Token{found->kind, found->text, found->offset};
    });
}

std::vector<Token> Scanner::find_all(std::string_view text) const {
    return with_finder(*this, text, 0, [](auto& finder) { return finder.template rest<Token>(); });
}

}  // namespace nerode
