#include "emit/identifiers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <set>
#include <sstream>

#include "nerode/backend/emit.hpp"
#include "nerode/error.hpp"
#include "nerode/lexicon/lexicon.hpp"
#include "template.hpp"

namespace nerode {
namespace {

using NameSet = std::set<std::string, std::less<>>;

NameSet words_of(std::string_view list) {
    NameSet words;
    std::istringstream lines{std::string{list}};
    for (std::string line; std::getline(lines, line);) {
        std::istringstream in{line};
        for (std::string word; !line.starts_with('#') && in >> word;) words.insert(word);
    }
    return words;
}

bool is_reserved(std::string_view name) {
    static const NameSet listed = words_of(embedded_file("reserved_names.txt"));
    const auto has_at = [&](std::size_t at, char first, char last) {
        return name.size() > at && name[at] >= first && name[at] <= last;
    };
    const bool is_compilers =
        name.starts_with("__") || (name.starts_with('_') && has_at(1, 'A', 'Z'));
    const bool is_system_call = name.starts_with("SYS_") && has_at(4, '_', 'z');
    return is_compilers || is_system_call || listed.contains(name);
}

bool is_global(std::string_view name) {
    static const NameSet listed = words_of(embedded_file("global_names.txt"));
    return listed.contains(name);
}

/// `text` with `_` for each byte that no identifier has, and `prefix` before a digit.
std::string identifier(std::string_view text, std::string_view prefix) {
    std::string name{text};
    const auto is_foreign = [](char byte) {
        return context_of(static_cast<unsigned char>(byte)) != Context::word;
    };
    std::ranges::replace_if(name, is_foreign, '_');
    if (name.empty() || (name[0] >= '0' && name[0] <= '9')) name.insert(0, prefix);
    return name;
}

}  // namespace

std::vector<std::string> enumerators(std::span<const std::string> names) {
    NameSet taken{names.begin(), names.end()};  // a name that needs no change gets none
    std::vector<std::string> result;
    for (const std::string& name : names) {
        std::string spelling = identifier(name, "n");
        if (is_reserved(spelling)) spelling += '_';
        while (spelling != name && !taken.insert(spelling).second) spelling += '_';
        result.push_back(std::move(spelling));
    }
    return result;
}

std::string namespace_for(std::string_view stem) {
    const std::string name = identifier(stem, "scanner_");
    return is_reserved(name) || is_global(name) ? name + '_' : name;
}

std::string choose_namespace(const EmitOptions& options) {
    if (!options.name_space.empty()) return options.name_space;
    const std::filesystem::path file =
        options.source_name.empty() ? options.header_name : options.source_name;
    const std::string stem = file.stem().string();
    std::string name = stem.empty() ? "scanner" : namespace_for(stem);
    if (name == stem + '_' && options.on_note) {
        options.on_note(
            {Severity::note,
             fmt::format("the namespace is {}, since C++ or its library uses '{}'", name, stem),
             Place{}, "choose another with --namespace"});
    }
    return name;
}

void require_namespace(std::string_view name) {
    for (std::size_t first = 0; first <= name.size();) {
        const std::string_view part = name.substr(first, name.find("::", first) - first);
        const bool is_name = identifier(part, "n") == part;
        const bool is_taken = (is_reserved(part) && !part.ends_with('_')) || part == "std" ||
                              (first == 0 && is_global(part));
        if (!is_name || is_taken) {
            throw Error{Failure::input, fmt::format("'{}' cannot be a C++ namespace", name),
                        is_name ? fmt::format("C++ or its library already uses '{}'", part)
                                : "write a name such as json or my::json"};
        }
        first += part.size() + 2;
    }
}

}  // namespace nerode
