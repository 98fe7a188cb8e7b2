#include "emit/engine_text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "embedded.hpp"
#include "nerode/text/strings.hpp"
#include "template.hpp"

namespace nerode {
namespace {

struct Sections {
    std::set<std::string_view> includes;
    std::string conditionals;  // the `#if` blocks above a namespace
    std::string body;
};

void take_apart(std::string_view header, Sections& sections) {
    enum class Section { includes, conditional, body } section = Section::includes;
    for (const std::string_view line : lines_of(header)) {
        if (line.ends_with("// namespace nerode::engine")) break;
        if (section == Section::body) {
            const bool repeats_blank = line.empty() && sections.body.ends_with("\n\n");
            if (!repeats_blank && line.find("// NOLINT") == line.npos) {
                sections.body += fmt::format("{}\n", line);
            }
        } else if (line.starts_with("namespace")) {
            section = Section::body;
        } else if (section == Section::conditional || line.starts_with("#if")) {
            section = Section::conditional;
            sections.conditionals += fmt::format("{}\n", line);
        } else if (line.starts_with("#include <")) {
            sections.includes.insert(line);
        }
    }
}

}  // namespace

EngineText engine_text() {
    Sections sections;
    for (const auto& [name, text] : embedded::files) {
        const bool is_extra = name.starts_with("part") || name.starts_with("filter");
        if (name.ends_with(".hpp") && !is_extra) take_apart(text, sections);
    }
    const std::string version = fingerprint(sections.body);
    const std::string name_space = "nerode_engine_" + version;
    return {
        name_space,
        fmt::format("#ifndef NERODE_ENGINE_{0}\n#define NERODE_ENGINE_{0}\n\n{1}\n\n{2}"
                    "namespace {3} {{\n{4}}}  // namespace {3}\n\n#endif  // NERODE_ENGINE_{0}\n",
                    version, fmt::join(sections.includes, "\n"), sections.conditionals, name_space,
                    sections.body)};
}

PastedHeaders paste_engine_headers(std::span<const std::string_view> names) {
    Sections sections;
    for (const std::string_view name : names) take_apart(embedded_file(name), sections);
    return {fmt::format("{}\n\n{}", fmt::join(sections.includes, "\n"), sections.conditionals),
            std::move(sections.body)};
}

}  // namespace nerode
