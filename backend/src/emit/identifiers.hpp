#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace nerode {

/// C++ enumerators for `names`, all different. A keyword or a macro gets a trailing underscore.
[[nodiscard]] std::vector<std::string> enumerators(std::span<const std::string> names);

/// Throws unless `name` can be declared as a namespace.
void require_namespace(std::string_view name);

}  // namespace nerode
