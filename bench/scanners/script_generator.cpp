// No real programs exist in the language of examples/script, so this writes a seeded random one.

#include <random>

#include "corpus.hpp"

namespace race {
namespace {

class ScriptWriter {
public:
    std::string statement(std::size_t depth) {
        const std::string indent(4 * depth, ' ');
        switch (below(depth < 3 ? 10 : 7)) {
            case 0: return indent + "// " + prose() + '\n';
            case 1:
                return indent + "/* " + prose() + (below(5) == 0 ? " /* " + prose() + " */" : "") +
                       " */\n";
            case 2: return indent + "return " + expression() + ";\n";
            case 3:
            case 4: return indent + name() + '(' + expression() + ", " + expression() + ");\n";
            case 5:
            case 6: return indent + "let " + name() + " = " + expression() + ";\n";
            default: break;
        }
        std::string block = indent + pick({"if ", "while ", "fn "}) + expression() + " {\n";
        for (std::size_t count = 1 + below(4); count > 0; --count) block += statement(depth + 1);
        return block + indent + "}\n";
    }

private:
    std::size_t below(std::size_t limit) { return random_() % limit; }
    std::string pick(std::initializer_list<const char*> choices) {
        return choices.begin()[below(choices.size())];
    }

    std::string word() {
        return pick({"the", "of", "item", "count", "index", "value", "width", "result", "left",
                     "is", "buffer", "next", "size", "x", "größe", "total", "name", "in"});
    }
    std::string name() { return below(3) == 0 ? word() + '_' + word() : word(); }

    std::string prose() {
        std::string text = word();
        for (std::size_t count = below(9); count > 0; --count) text += ' ' + word();
        return text;
    }

    std::string expression() {
        switch (below(10)) {
            case 0:
                return '"' + prose() + (below(3) == 0 ? " ${" + name() + "} " + word() : "") + '"';
            case 1:
            case 2: return std::to_string(below(1000));
            case 3: return name() + '[' + expression() + ']';
            case 4:
            case 5:
                return expression() + pick({" + ", " * ", " == ", " < ", " && "}) + expression();
            default: return name();
        }
    }

    std::mt19937 random_{1};
};

}  // namespace

std::string random_script(std::size_t size) {
    ScriptWriter writer;
    std::string text;
    while (text.size() < size) text += writer.statement(0);
    return text;
}

}  // namespace race
