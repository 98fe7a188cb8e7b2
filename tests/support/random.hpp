#pragma once

#include <cstddef>
#include <random>
#include <string>
#include <vector>

namespace nerode::test {

/// The same numbers on every platform, which the standard's distributions do not promise.
class Random {
public:
    explicit Random(unsigned seed) : engine_{seed} {}

    std::size_t below(std::size_t limit) { return engine_() % limit; }
    bool one_in(std::size_t odds) { return below(odds) == 0; }

    template <class T>
    const T& pick(const std::vector<T>& choices) {
        return choices[below(choices.size())];
    }

    std::string text(const std::vector<std::string>& pieces, std::size_t count) {
        std::string result;
        for (std::size_t i = 0; i < count; ++i) result += pick(pieces);
        return result;
    }

private:
    std::mt19937 engine_;
};

/// Every text of up to `length` pieces.
inline std::vector<std::string> all_texts(const std::vector<std::string>& pieces,
                                          std::size_t length) {
    std::vector<std::string> texts{""};
    for (std::size_t first = 0; length-- > 0;) {
        for (const std::size_t end = texts.size(); first < end; ++first) {
            for (const std::string& piece : pieces) texts.push_back(texts[first] + piece);
        }
    }
    return texts;
}

}  // namespace nerode::test
