// Fills in header.hpp.in and source.cpp.in.

#include "nerode/backend/emit.hpp"

#include <fmt/format.h>

#include "emit/direct_code.hpp"
#include "emit/engine_text.hpp"
#include "emit/identifiers.hpp"
#include "emit/table_fields.hpp"
#include "nerode/text/quote.hpp"
#include "template.hpp"

namespace nerode {
namespace {

using Spellings = std::vector<std::string>;

std::string enumerators_text(const Spellings& names) {
    ArrayText text;
    for (const std::string& name : enumerators(names)) text.add_line(name + ',');
    return std::move(text).take();
}

std::string literals_text(const Spellings& names) {
    ArrayText text;
    for (const std::string& name : names) text.add(string_literal(name));
    return std::move(text).take();
}

/// Two different scanners in one namespace should clash, and not hide each other. So the guard is
/// a 64-bit hash (FNV-1a) of all that is filled in.
std::string guard_for(const Fields& fields) {
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const auto& [name, text] : fields) {
        if (name == "engine") continue;  // its namespace stands for it
        for (const char byte : std::string_view{text.c_str(), text.size() + 1}) {
            hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
        }
    }
    return fmt::format("NERODE_SCANNER_{:016x}", hash);
}

}  // namespace

ScannerText emit_scanner(const PackedTables& tables, const Lexicon& lexicon,
                         const EmitOptions& options, Layout layout) {
    require_namespace(options.name_space);
    Spellings kinds{lexicon.kinds.begin(), lexicon.kinds.end()};
    kinds.emplace_back("error");
    const Spellings modes{lexicon.modes.begin(), lexicon.modes.end()};
    EngineText engine = engine_text();

    auto [fields, table_bytes] = table_text(tables, enumerators(kinds), layout);
    fields["direct_code"] = direct_code(tables);
    fields["version"] = NERODE_VERSION;
    fields["trailing"] = lexicon.trailing_contexts.empty() ? "false" : "true";
    fields["namespace"] = options.name_space;
    fields["kinds"] = enumerators_text(kinds);
    fields["modes"] = enumerators_text(modes);
    fields["kind_names"] = literals_text(kinds);
    fields["mode_names"] = literals_text(modes);
    fields["engine"] = std::move(engine.code);
    fields["engine_namespace"] = engine.name_space;
    fields["guard"] = guard_for(fields);
    fields["source"] = options.source_name.empty() ? "" : " from " + quote(options.source_name);
    return {fill(embedded_file("header.hpp.in"), fields),
            layout == Layout::with_source ? fill(embedded_file("source.cpp.in"), fields) : "",
            table_bytes};
}

}  // namespace nerode
