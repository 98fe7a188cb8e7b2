# Writes the text of FILES into the header OUTPUT. See nerode_embed.
set(text "#pragma once\n\n#include <string_view>\n\nnamespace nerode::embedded {\n\n")
foreach(file IN LISTS FILES)
    cmake_path(GET file FILENAME name)
    string(MAKE_C_IDENTIFIER ${name} name)
    file(READ ${file} content)
    string(APPEND text "inline constexpr std::string_view ${name} = R\"embedded(${content})embedded\";\n\n")
endforeach()
file(WRITE ${OUTPUT} "${text}}  // namespace nerode::embedded\n")
