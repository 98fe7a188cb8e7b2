// Reads the direct code of a header back, and runs the statements under each label on all 256
// bytes.
//
// Stopping is always right, if the run names its row. A jump must go where the table does, or to a
// row that nothing tells from that one. A token may end only where the table ends it, with an
// action that needs nothing more. Any statement of an unknown form is a fault.

#include "checks/direct_code.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <set>

namespace nerode {
namespace {

/// What a byte leads to.
struct Exit {
    enum class Way { none, jump, stop, token, skipped_token } way = Way::none;
    std::size_t number = 0;  // a row, or a kind
};

struct LabelledCode {
    bool takes_byte = false;    // it starts with `++at`
    bool minds_end = false;     // it stops at the end of the text, before it reads
    bool skips_indent = false;  // it may pass spaces, and stay at its label
    std::array<Exit, 256> exits;
};

class DirectReader {
public:
    explicit DirectReader(std::string_view text) : rest_{text} {}

    /// False if the text is not of the form.
    bool read() {
        if (!take("switch (entry) {")) return false;
        while (take("case ")) {
            const std::size_t entry = number();
            if (!take(": goto row_") || number() != entry || !take(";")) return false;
            entries.insert(entry);
        }
        if (!take("default: return {begin, at, entry, false};") || !take("}")) return false;
        while (take("row_")) {
            const std::size_t row = number();
            if (!take(":  // ")) return false;
            const std::string_view comment = rest_.substr(0, rest_.find('\n'));
            rest_.remove_prefix(comment.size());
            if (comment.ends_with('\\') || labels.contains(row) || !read_label(row, labels[row])) {
                return false;
            }
        }
        return take("}") && is_sound_;
    }

    std::set<std::size_t> entries;
    std::map<std::size_t, LabelledCode> labels;

private:
    using Bytes = std::array<bool, 256>;

    bool take(std::string_view expected) {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(" \n"), rest_.size()));
        if (!rest_.starts_with(expected)) return false;
        rest_.remove_prefix(expected.size());
        return true;
    }
    void require(std::string_view expected) { is_sound_ = take(expected) && is_sound_; }

    std::size_t number() {
        if (take("'") && rest_.size() >= 2) {
            is_sound_ = is_sound_ && rest_[0] > 0 && rest_[0] != '\\' && rest_[1] == '\'';
            return static_cast<unsigned char>(std::exchange(rest_, rest_.substr(2))[0]);
        }
        const int base = take("0x") ? 16 : rest_.starts_with('0') ? 8 : 10;
        std::size_t value = 0;
        const auto [end, error] =
            std::from_chars(rest_.data(), rest_.data() + rest_.size(), value, base);
        is_sound_ = is_sound_ && error == std::errc{};
        rest_.remove_prefix(static_cast<std::size_t>(end - rest_.data()));
        return value;
    }

    std::size_t byte() {
        const std::size_t value = number();
        is_sound_ = is_sound_ && value < 256;
        return value % 256;
    }

    Bytes ranges() {
        Bytes bytes{};
        do {
            std::size_t each = byte();
            require(",");
            const std::size_t last = byte();
            for (; each != last; each = (each + 1) % 256) bytes[each] = true;
            bytes[last] = true;
        } while (take(","));
        return bytes;
    }

    Exit statement() {
        if (take("continue;")) return {Exit::Way::skipped_token};
        if (take("goto row_")) {
            const Exit jump{Exit::Way::jump, number()};
            require(";");
            return jump;
        }
        require("return {begin, at,");
        const std::size_t value = number();
        if (take(", true};")) return {Exit::Way::token, value};
        require(", false};");
        return {Exit::Way::stop, value};
    }

    /// An earlier statement keeps the bytes that it has taken.
    static void decide(LabelledCode& code, const Bytes& bytes, Exit exit) {
        for (std::size_t each = 0; each < 256; ++each) {
            if (bytes[each] && code.exits[each].way == Exit::Way::none) code.exits[each] = exit;
        }
    }

    void read_skip(std::size_t row, LabelledCode& code) {
        const bool names_rest = take("until<");
        if (!names_rest) require("while<");
        Bytes bytes = ranges();
        for (bool& is_passed : bytes) is_passed = is_passed != names_rest;
        require(">(at, end);");
        decide(code, bytes, {Exit::Way::jump, row});
    }

    void read_cases(LabelledCode& code) {
        while (is_sound_ && !take("default:")) {
            Bytes bytes{};
            while (take("case ")) {
                bytes[byte()] = true;
                require(":");
            }
            decide(code, bytes, statement());
        }
    }

    bool read_label(std::size_t row, LabelledCode& code) {
        code.takes_byte = take("++at;");
        code.minds_end = !code.takes_byte;  // the loop around the labels has looked
        bool reads = false;
        code.skips_indent = code.takes_byte && take("at = engine::skip_indent(at, end);");
        if (take("at = engine::skip_")) {
            read_skip(row, code);
            code.minds_end = false;
            reads = true;
        }
        if (take("if (at == end)")) {
            const Exit exit = statement();
            code.minds_end = exit.way == Exit::Way::stop && exit.number == row;
            is_sound_ = is_sound_ && code.minds_end;
        }
        for (; take("if (engine::is_in<"); reads = true) {
            const Bytes bytes = ranges();
            require(">(*at))");
            decide(code, bytes, statement());
        }
        const bool switches = take("switch (engine::byte_of(*at)) {");
        if (switches) read_cases(code);
        Bytes all;
        all.fill(true);
        decide(code, all, statement());
        if (switches) require("}");
        return is_sound_ && (code.minds_end || !(reads || switches));
    }

    std::string_view rest_;
    bool is_sound_ = true;
};

template <class Table>
class DirectCheck {
public:
    DirectCheck(const Table& table, const DirectReader& code) : table_{table}, code_{code} {}

    bool run() {
        const auto has_label = [&](std::size_t row) { return code_.labels.contains(row); };
        if (!std::ranges::all_of(code_.entries, has_label)) return false;
        return std::ranges::all_of(
            code_.labels, [&](const auto& label) { return is_right(label.first, label.second); });
    }

private:
    bool is_right(std::size_t row, const LabelledCode& code) {
        const bool is_entry = row >= table_.rows.first_entry;
        if (row >= table_.rows.count || code.takes_byte == is_entry ||
            code_.entries.contains(row) != is_entry) {
            return false;
        }
        if (code.skips_indent && !is_right_jump(row, table_.step(row, ' '), row)) return false;
        for (std::size_t byte = 0; byte < 256; ++byte) {
            const std::size_t next = table_.step(row, static_cast<char>(byte));
            const auto [way, number] = code.exits[byte];
            if (way == Exit::Way::stop) {
                if (number != row) return false;
            } else if (way == Exit::Way::jump) {
                if (!is_right_jump(row, next, number)) return false;
            } else if (is_entry || !table_.ends_token(row, next) ||
                       !is_right_ending(row, code.exits[byte])) {
                return false;
            }
        }
        return true;
    }

    bool is_right_jump(std::size_t row, std::size_t next, std::size_t label) {
        return !table_.ends_token(row, next) && are_alike(next, label);
    }

    /// In every context, since the code may not have looked whether a byte follows.
    [[nodiscard]] bool is_right_ending(std::size_t row, Exit exit) const {
        return std::ranges::all_of(all_contexts, [&](Context after) {
            const engine::Action& action = table_.actions[table_.action(row, after)];
            return table_.accepts(table_.action(row, after)) && action.head == 0 &&
                   action.jump == Jump::stay && action.skip == (exit.way != Exit::Way::token) &&
                   (action.skip || action.kind == exit.number);
        });
    }

    bool are_alike(std::size_t row, std::size_t label) {
        if (label >= table_.rows.first_entry || !code_.labels.contains(label)) return false;
        if (row == label || !compared_.emplace(row, label).second) return true;
        for (std::size_t byte = 0; byte < 256; ++byte) {
            const auto each = static_cast<char>(byte);
            if (table_.step(row, each) != table_.step(label, each)) return false;
        }
        return std::ranges::all_of(all_contexts, [&](Context after) {
            return table_.action(row, after) == table_.action(label, after);
        });
    }

    const Table& table_;
    const DirectReader& code_;
    std::set<std::pair<std::size_t, std::size_t>> compared_;
};

}  // namespace

bool has_right_direct_code(const PackedTables& tables, std::string_view header) {
    constexpr std::string_view opening = "if (at == end) return {begin, at, entry, false};\n";
    const std::size_t at = header.find(opening, header.find(" read_directly(const Self&"));
    if (at == header.npos) return false;
    DirectReader code{header.substr(at + opening.size())};
    return code.read() && with_tables(tables, [&](const auto& table) {
               return DirectCheck{table, code}.run();
           });
}

}  // namespace nerode
