#include "support/searching.hpp"

#include <fmt/format.h>

#include <tuple>

#include "nerode/engine/feeder.hpp"
#include "nerode/engine/filter.hpp"

namespace nerode::test {
namespace {

using NarrowTable = engine::Tables<std::uint16_t>;
using FoundSpans = std::vector<std::tuple<KindId, std::size_t, std::size_t>>;

enum class Tool { none, probes, lanes, both };

struct ChosenTool {
    ChosenTool(const engine::FilterTables& filter, Tool chosen, std::size_t from,
               engine::Kernels kernels)
        : tool{chosen},
          prober{filter, kernels},
          sweeper{filter, from},
          both{filter, from, kernels} {}

    engine::Candidates next(const engine::Window& text, std::size_t from) {
        switch (tool) {
            case Tool::none: return engine::NoFilter::next(text, from);
            case Tool::probes: return prober.next(text, from);
            case Tool::lanes: return sweeper.next(text, from);
            default: return both.next(text, from);
        }
    }
    void note_failure() { both.note_failure(); }

    Tool tool;
    engine::Prober prober;
    engine::Sweeper sweeper;
    engine::Filter both;
};

struct Way {
    using Finder = engine::Finder<NarrowTable, ChosenTool>;

    const NarrowTable& table;
    const engine::FilterTables& filter;
    Tool tool;
    engine::Kernels kernels;

    static void drain(Finder& finder, FoundSpans& spans) {
        while (const auto match = finder.next<KindId>()) {
            spans.emplace_back(match->kind, match->offset, match->text.size());
        }
    }

    [[nodiscard]] FoundSpans in_whole(std::string_view text) const {
        FoundSpans spans;
        Finder finder{table, engine::Window::whole(text), 0, kernels, filter, tool};
        drain(finder, spans);
        return spans;
    }

    [[nodiscard]] FoundSpans in_pieces(std::string_view text, const PieceSize& size) const {
        FoundSpans spans;
        const auto on_input = [&](Finder& finder) { drain(finder, spans); };
        engine::Feeder<Finder> feeder{table, std::size_t{0}, kernels, filter, tool};
        while (!text.empty()) {
            const std::string_view piece = text.substr(0, size());
            feeder.feed(piece, on_input);
            text.remove_prefix(piece.size());
        }
        feeder.finish(on_input);
        return spans;
    }
};

}  // namespace

SearchFilter filter_of(const CompiledLexer& lexer, std::size_t max_bytes) {
    return Pipeline{}.to_filter(lexer.tables, max_bytes);
}

std::string way_that_differs(const CompiledLexer& lexer, const SearchFilter& filter,
                             std::string_view text, const PieceSize& piece_size) {
    const std::vector<char> buffer(text.begin(), text.end());  // so that a sanitizer sees its end
    const std::string_view exact{buffer.data(), buffer.size()};
    const TableView view{lexer.tables, std::get<0>(lexer.tables.arrays)};
    const engine::FilterTables tables = filter.tables();
    const engine::Kernels best = engine::best_kernels();

    std::vector<Way> ways{{view.tables(), tables, Tool::lanes, best},
                          {view.tables(), tables, Tool::both, best}};
    for (std::size_t i = 0; i <= index(best); ++i) {
        ways.push_back({view.tables(), tables, Tool::probes, id_at<engine::Kernels>(i)});
    }
    const FoundSpans expected = Way{view.tables(), tables, Tool::none, best}.in_whole(exact);
    for (const Way& way : ways) {
        std::string name = fmt::format("tool {}, kernels {}", index(way.tool), index(way.kernels));
        if (way.in_whole(exact) != expected) return name;
        if (way.in_pieces(exact, piece_size) != expected) return name + ", in pieces";
    }
    return "";
}

}  // namespace nerode::test
