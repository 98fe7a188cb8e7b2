// Writes the plain loop of engine/plain.hpp as direct code: a label for each row, and a branch for
// each move.
//
// Only the rows nearest the entries get code, by a breadth-first search, so its size is bounded
// however large the table is. A move to any other row stops the run, and the table goes on. ASCII
// comes first: the rows inside longer characters get code only if all of them fit.

#include "emit/direct_code.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <bitset>
#include <map>
#include <set>

#include "template.hpp"

namespace nerode {
namespace {

using BytesOfMove = std::bitset<256>;

/// Twice as many with several entries, since modes that share rules do not share rows.
constexpr std::size_t most_direct_rows = 400;
constexpr std::size_t most_direct_moves = 2500;
/// A loop on fewer bytes, such as spaces or digits, is mostly too short for vectors to pay.
constexpr std::size_t least_vector_loop = 32;
constexpr std::size_t most_vector_ranges = 5;
/// More tests than this become a `switch`.
constexpr std::size_t most_tests = 5;

std::string byte_literal(std::size_t byte) {
    const bool is_plain = byte >= ' ' && byte <= '~' && byte != '\'' && byte != '\\';
    return is_plain ? fmt::format("'{}'", static_cast<char>(byte)) : fmt::format("0x{:02X}", byte);
}

/// As engine/byte_ranges.hpp takes them.
std::vector<std::string> bounds_of(const BytesOfMove& bytes) {
    if (bytes.all()) return {byte_literal(0), byte_literal(255)};
    std::vector<std::string> bounds;
    for (std::size_t first = 0; first < 256; ++first) {
        if (!bytes[first] || bytes[(first + 255) % 256]) continue;
        std::size_t last = first;
        while (bytes[(last + 1) % 256]) last = (last + 1) % 256;
        bounds.insert(bounds.end(), {byte_literal(first), byte_literal(last)});
    }
    return bounds;
}

/// What some bytes do in a row.
struct Branch {
    std::string statement;
    BytesOfMove bytes;

    [[nodiscard]] bool has_ascii() const { return (bytes << 128).any(); }
};

template <class Table>
class DirectWriter {
public:
    DirectWriter(const Table& table, std::size_t frames, std::size_t modes) : table_{table} {
        // Between the modes and their second frames lie entries at which no token starts.
        for (std::size_t frame = 0; frame < frames; ++frame) {
            if (table.mode_of(frame) >= modes) continue;
            for (const Context before : all_contexts) {
                if (reached_.rows.size() < most_direct_rows / 4) {
                    reach(table.entry_row(frame, before), "");
                }
            }
        }
        entry_count_ = reached_.rows.size();
        search(128);
        const Reached by_ascii = reached_;
        if (!search(256)) reached_ = by_ascii;
    }

    std::string run() && {
        line("switch (entry) {");
        for (std::size_t i = 0; i < entry_count_; ++i) {
            line(fmt::format("    case {0}: goto row_{0};", reached_.rows[i].row));
        }
        line("    default: return {begin, at, entry, false};");
        line("}");
        for (const auto& [row, example] : reached_.rows) write_row(row, example);
        return std::move(text_);
    }

private:
    struct Visit {
        std::size_t row;
        std::string example;
    };

    struct Reached {
        std::vector<Visit> rows;
        /// An opening row and the inner row of its state behave alike, and share a label.
        std::map<std::vector<std::size_t>, std::size_t> by_behaviour;
        std::map<std::size_t, std::size_t> label_of;
        std::size_t moves = 0;
    };

    [[nodiscard]] bool is_entry(std::size_t row) const { return row >= table_.rows.first_entry; }

    [[nodiscard]] std::optional<std::size_t> target(std::size_t row, std::size_t byte) const {
        const std::size_t next = table_.step(row, static_cast<char>(byte));
        return table_.ends_token(row, next) ? std::nullopt : std::optional{next};
    }

    void reach(std::size_t row, const std::string& example) {
        if (reached_.label_of.contains(row)) return;
        std::vector<std::size_t> behaviour{is_entry(row) ? row : 0};
        for (const Context after : all_contexts) behaviour.push_back(table_.action(row, after));
        std::set<std::size_t> targets;
        for (std::size_t byte = 0; byte < 256; ++byte) {
            behaviour.push_back(table_.step(row, static_cast<char>(byte)));
            if (const auto next = target(row, byte)) targets.insert(*next);
        }
        const auto [known, is_new] = reached_.by_behaviour.try_emplace(behaviour, row);
        reached_.label_of[row] = known->second;
        if (!is_new) return;
        reached_.rows.push_back({row, example});
        reached_.moves += targets.size() > most_tests ? 4 * targets.size() : targets.size();
    }

    /// Follows the bytes below `limit`. False if there is no room for all that they reach.
    bool search(std::size_t limit) {
        const std::size_t share = std::min<std::size_t>(entry_count_, 2);
        for (std::size_t i = 0; i < reached_.rows.size(); ++i) {
            const Visit from = reached_.rows[i];
            for (std::size_t turn = 0; turn < limit; ++turn) {
                const std::size_t byte = (turn + 'a') % limit;  // for a readable example
                const auto next = target(from.row, byte);
                if (!next || reached_.label_of.contains(*next)) continue;
                if (reached_.rows.size() >= share * most_direct_rows ||
                    reached_.moves >= share * most_direct_moves) {
                    return false;
                }
                reach(*next, from.example + static_cast<char>(byte));
            }
        }
        return true;
    }

    static std::string stop(std::size_t row) {
        return fmt::format("return {{begin, at, {}, false}};", row);
    }

    /// For a token that ends in `row`, whatever follows.
    [[nodiscard]] std::string ending(std::size_t row) const {
        const std::uint32_t number = table_.action(row, Context::edge);
        const engine::Action& action = table_.actions[number];
        const auto is_same = [&](Context after) { return table_.action(row, after) == number; };
        if (is_entry(row) || !std::ranges::all_of(all_contexts, is_same) ||
            !table_.accepts(number) || action.head != 0 || action.jump != Jump::stay) {
            return stop(row);
        }
        return action.skip ? "continue;"
                           : fmt::format("return {{begin, at, {}, true}};", action.kind);
    }

    /// The smallest first, and those with no ASCII last.
    [[nodiscard]] std::vector<Branch> branches_of(std::size_t row) const {
        constexpr std::size_t no_label = SIZE_MAX;
        std::map<std::size_t, BytesOfMove> by_label;
        for (std::size_t byte = 0; byte < 256; ++byte) {
            const auto next = target(row, byte);
            if (!next) continue;
            const auto label = reached_.label_of.find(*next);
            by_label[label == reached_.label_of.end() ? no_label : label->second].set(byte);
        }
        std::vector<Branch> branches;
        branches.reserve(by_label.size());
        for (const auto& [label, bytes] : by_label) {
            branches.push_back({label == no_label ? stop(row) : jump_to(label), bytes});
        }
        std::ranges::stable_sort(branches, {}, [](const Branch& branch) {
            return std::pair{!branch.has_ascii(), branch.bytes.count()};
        });
        return branches;
    }

    static std::string jump_to(std::size_t label) { return fmt::format("goto row_{};", label); }

    void write_row(std::size_t row, const std::string& example) {
        text_ += fmt::format("        row_{}:  // {}\n", row,
                             is_entry(row) ? "an entry" : string_literal(example.substr(0, 40)));
        std::vector<Branch> branches = branches_of(row);
        BytesOfMove handled;
        if (!is_entry(row)) {
            line("++at;");
            const bool has_moves = !branches.empty();
            const auto loop = std::ranges::find(branches, jump_to(row), &Branch::statement);
            if (loop != branches.end() && write_skip(loop->bytes)) {
                handled = loop->bytes;
                branches.erase(loop);
            } else if (loop != branches.end()) {
                if (loop->bytes[' ']) line("at = engine::skip_indent(at, end);");
                std::rotate(branches.begin(), loop, loop + 1);
            }
            if (has_moves) line("if (at == end) " + stop(row));
        }
        const auto by_ascii = std::ranges::count_if(branches, &Branch::has_ascii);
        if (static_cast<std::size_t>(by_ascii) <= most_tests && branches.size() <= 3 * most_tests) {
            write_tests(branches, handled);
            line(ending(row));
        } else {
            write_switch(std::move(branches), handled, ending(row));
        }
    }

    /// False if the loop is better left to a branch.
    bool write_skip(const BytesOfMove& loop) {
        const auto inside = bounds_of(loop);
        if (loop.all() || loop.count() < least_vector_loop ||
            inside.size() > 2 * most_vector_ranges) {
            return false;
        }
        const bool names_rest = loop.count() > 80;  // as for a string, which few bytes end
        line(fmt::format("at = engine::skip_{}<{}>(at, end);", names_rest ? "until" : "while",
                         fmt::join(names_rest ? bounds_of(~loop) : inside, ", ")));
        return true;
    }

    /// A test may also take bytes that cannot come to it. So the prefixes of keywords share one.
    void write_tests(const std::vector<Branch>& branches, BytesOfMove handled) {
        for (const auto& [statement, bytes] : branches) {
            handled |= bytes;
            const auto exact = bounds_of(bytes);
            const auto loose = bounds_of(handled);
            line(fmt::format("if (engine::is_in<{}>(*at)) {}",
                             fmt::join(loose.size() < exact.size() ? loose : exact, ", "),
                             statement));
        }
    }

    void write_switch(std::vector<Branch> branches, BytesOfMove handled,
                      const std::string& ending) {
        for (const Branch& branch : branches) handled |= branch.bytes;
        const auto same = std::ranges::find(branches, ending, &Branch::statement);
        (same == branches.end() ? branches.emplace_back(Branch{ending, {}}) : *same).bytes |=
            ~handled;
        std::ranges::stable_sort(branches, {},
                                 [](const Branch& each) { return each.bytes.count(); });

        line("switch (engine::byte_of(*at)) {");
        for (const auto& [statement, bytes] : std::span{branches}.first(branches.size() - 1)) {
            std::string cases = "   ";
            for (std::size_t byte = 0; byte < 256; ++byte) {
                if (!bytes[byte]) continue;
                if (cases.size() > 70) line(std::exchange(cases, "   "));
                cases += fmt::format(" case {}:", byte_literal(byte));
            }
            if (bytes.any()) line(fmt::format("{} {}", cases, statement));
        }
        line("    default: " + branches.back().statement);
        line("}");
    }

    void line(std::string_view statement) { text_ += fmt::format("            {}\n", statement); }

    const Table& table_;
    Reached reached_;
    std::size_t entry_count_ = 0;
    std::string text_;
};

}  // namespace

std::string direct_code(const PackedTables& tables) {
    return std::visit(
        [&](const auto& arrays) {
            const TableView view{tables, arrays};
            const std::size_t frames = arrays.entries.size() / all_contexts.size();
            return DirectWriter{view.tables(), frames, arrays.end_kinds.size()}.run();
        },
        tables.arrays);
}

}  // namespace nerode
