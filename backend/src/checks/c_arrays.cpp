#include "checks/c_arrays.hpp"

#include <algorithm>
#include <charconv>
#include <optional>
#include <span>

namespace nerode {
namespace {

bool is_c_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

bool is_c_word_byte(char byte) {
    return is_c_digit(byte) || (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
           byte == '_';
}

/// Words, numbers, literals and single signs.
class CTokens {
public:
    explicit CTokens(std::string_view text) : text_{text} {}

    /// Empty at the end.
    std::string_view next() {
        pass_space();
        const std::size_t first = at_;
        if (at_ == text_.size()) return {};
        const char lead = text_[at_++];
        if (lead == '"' || lead == '\'') {
            while (at_ < text_.size() && text_[at_] != lead && text_[at_] != '\n') {
                at_ += text_[at_] == '\\' ? 2U : 1U;
            }
            at_ = std::min(at_ + 1, text_.size());
        } else if (is_c_word_byte(lead)) {
            const auto goes_on = [&](char byte) {
                return is_c_word_byte(byte) || (byte == '\'' && is_c_digit(lead));
            };
            while (at_ < text_.size() && goes_on(text_[at_])) ++at_;
        }
        return text_.substr(first, at_ - first);
    }

    /// Takes decimal numbers that are each followed by a comma. Nearly all of a table is that.
    void take_numbers(std::vector<std::int64_t>& numbers) {
        for (std::size_t at = at_; at < text_.size(); at_ = ++at) {
            while (at < text_.size() && (text_[at] == ' ' || text_[at] == '\n')) ++at;
            const std::size_t first = at;
            std::int64_t number = 0;
            for (; at < text_.size() && is_c_digit(text_[at]) && at - first < 18; ++at) {
                number = 10 * number + (text_[at] - '0');
            }
            const bool is_decimal = at == first + 1 || (at > first && text_[first] != '0');
            if (!is_decimal || at == text_.size() || text_[at] != ',') return;
            numbers.push_back(number);
        }
    }

private:
    void pass_space() {
        while (at_ < text_.size()) {
            const std::string_view rest = text_.substr(at_);
            if (rest[0] == ' ' || rest[0] == '\n' || rest[0] == '\t' || rest[0] == '\r') {
                ++at_;
            } else if (rest[0] == '#' || rest.starts_with("//")) {
                do {  // a backslash draws the next line in
                    at_ = std::min(text_.find('\n', at_ + 1), text_.size());
                } while (at_ < text_.size() && text_[at_ - 1] == '\\');
            } else if (rest.starts_with("/*")) {
                at_ = std::min(text_.find("*/", at_ + 2), text_.size() - 2) + 2;
            } else {
                return;
            }
        }
    }

    std::string_view text_;
    std::size_t at_ = 0;
};

using CTokenList = std::span<const std::string_view>;

std::string joined_tokens(CTokenList tokens, std::string_view between) {
    std::string text;
    for (const std::string_view token : tokens) {
        if (!text.empty()) text += between;
        text += token;
    }
    return text;
}

std::optional<std::int64_t> c_number(std::string_view token) {
    if (token == "true" || token == "false") return token == "true" ? 1 : 0;
    const int base = token.starts_with("0x") ? 16 : token.starts_with('0') ? 8 : 10;
    if (base == 16) token.remove_prefix(2);
    std::int64_t number = 0;
    const auto [end, error] =
        std::from_chars(token.data(), token.data() + token.size(), number, base);
    if (error != std::errc{} || end != token.data() + token.size()) return std::nullopt;
    return number;
}

/// Knows octal escapes, and those that stand for the sign after the backslash.
std::string c_string(std::string_view literal) {
    std::string bytes;
    for (std::size_t at = 1; at + 1 < literal.size();) {
        const bool is_escape = literal[at] == '\\';
        if (is_escape) ++at;
        unsigned octal = 0;
        const char* const digits = literal.data() + at;
        const std::size_t most = is_escape ? std::min<std::size_t>(3, literal.size() - at) : 0;
        const char* const end = std::from_chars(digits, digits + most, octal, 8).ptr;
        bytes += end == digits ? *digits : static_cast<char>(octal);
        at += std::max<std::size_t>(1, static_cast<std::size_t>(end - digits));
    }
    return bytes;
}

class CReader {
public:
    explicit CReader(std::string_view text) : tokens_{text} {}

    std::vector<CDefinition> run() && {
        for (std::string_view token = tokens_.next(); !token.empty(); token = tokens_.next()) {
            if (token == "=") {
                read_value(declared());
            } else if (token == "{") {
                open();
            } else if (token == "}") {
                if (!scopes_.empty()) scopes_.pop_back();
            } else if (token != ";") {
                pending_.push_back(token);
                continue;
            }
            pending_.clear();
        }
        return std::move(definitions_);
    }

private:
    [[nodiscard]] std::string scope() const { return scopes_.empty() ? "" : scopes_.back(); }

    void open() {
        const std::string_view keyword = pending_.empty() ? "" : pending_.front();
        if (keyword == "enum") {
            CDefinition definition = declared();
            read_elements(definition, 1);
            definitions_.push_back(std::move(definition));
        } else if (keyword == "namespace" || keyword == "struct") {
            scopes_.push_back(scope() + joined_tokens(CTokenList{pending_}.subspan(1), "") + "::");
        } else {
            scopes_.push_back(scope());
        }
    }

    /// What the tokens of the statement so far declare.
    [[nodiscard]] CDefinition declared() const {
        const CTokenList all{pending_};
        const auto bracket = std::ranges::find(all, "[");
        auto name = bracket == all.begin() ? bracket : bracket - 1;
        while (name - all.begin() >= 2 && name[-1] == ".") name -= 2;
        const bool has_bounds = all.end() - bracket > 2;
        return {scope(),
                joined_tokens({name, bracket}, ""),
                joined_tokens({all.begin(), name}, " "),
                has_bounds ? joined_tokens({bracket + 1, all.end() - 1}, "") : "",
                {},
                {}};
    }

    void read_value(CDefinition definition) {
        read_elements(definition, 0);
        definitions_.push_back(std::move(definition));
    }

    /// Reads up to a `;`, or past the `}` that closes the outermost of `depth` or more braces.
    void read_elements(CDefinition& definition, std::size_t depth) {
        std::vector<std::string_view> element;
        while (true) {
            if (element.empty() && depth > 0) tokens_.take_numbers(definition.numbers);
            const std::string_view token = tokens_.next();
            if (token == "{" && !element.empty()) {  // code, such as the body of a lambda
                add_element(definition, element);
                scopes_.insert(scopes_.end(), depth + 1, scope());
                return;
            }
            if (!token.empty() && token.find_first_of("{},;") != 0) {
                element.push_back(token);
                continue;
            }
            add_element(definition, element);
            element.clear();
            if (token == "{") ++depth;
            if (token == "}" && depth == 0 && !scopes_.empty()) scopes_.pop_back();
            if (token.empty() || token == ";" || (token == "}" && depth-- <= 1)) return;
        }
    }

    static void add_element(CDefinition& definition, CTokenList element) {
        if (element.empty()) return;
        const bool is_negative = element.size() == 2 && element[0] == "-";
        const auto number =
            element.size() == 1 || is_negative ? c_number(element.back()) : std::nullopt;
        if (number) {
            definition.numbers.push_back(is_negative ? -*number : *number);
        } else if (element.size() == 1 && element[0].starts_with('"')) {
            definition.words.push_back(c_string(element[0]));
        } else {
            definition.words.push_back(joined_tokens(element, ""));
        }
    }

    CTokens tokens_;
    std::vector<std::string_view> pending_;
    std::vector<std::string> scopes_;  // for each open brace
    std::vector<CDefinition> definitions_;
};

}  // namespace

std::vector<CDefinition> read_c_definitions(std::string_view text) {
    return CReader{text}.run();
}

const CDefinition* find_definition(const std::vector<CDefinition>& definitions,
                                   std::string_view name) {
    const auto has_name = [&](const CDefinition& each) {
        return name.size() == each.scope.size() + each.name.size() &&
               name.starts_with(each.scope) && name.ends_with(each.name);
    };
    if (std::ranges::count_if(definitions, has_name) != 1) return nullptr;
    return &*std::ranges::find_if(definitions, has_name);
}

}  // namespace nerode
