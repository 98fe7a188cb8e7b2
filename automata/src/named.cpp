#include "nerode/automata/named.hpp"

#include <unordered_map>

namespace nerode {

void Names::make_distinct() {
    std::unordered_map<std::string, std::size_t> uses;
    for (std::string& name : states) {
        while (const std::size_t earlier = uses[name]++) {
            name += earlier == 1 ? "'" : '\'' + std::to_string(earlier);
        }
    }
}

}  // namespace nerode
