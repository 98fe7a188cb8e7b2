# Programs and files that were written for release 0.1.0, and that must keep working. Never edit one
# to make a test pass. session.txt has what they printed with that release, and
# ../cli/test_released.py compares.
#
# examples/ is that release's, library.cpp uses every name of its public headers, and generated.cpp
# every name of its generated code.
set(CMAKE_EXPORT_COMPILE_COMMANDS OFF)  # frozen, and so not linted

function(add_released name standard source)
    cmake_parse_arguments(PARSE_ARGV 3 PROGRAM "" "" "RULES;LIBRARY")
    add_executable(released_${name} ${source})
    set_target_properties(released_${name} PROPERTIES CXX_STANDARD ${standard})
    target_compile_options(released_${name} PRIVATE -O0)  # compiling them is most of their cost
    target_link_libraries(released_${name} PRIVATE ${PROGRAM_LIBRARY})
    foreach(rules IN LISTS PROGRAM_RULES)
        nerode_add_lexer(released_${name} examples/${rules})
    endforeach()
endfunction()

add_released(c 17 examples/c/count.cpp RULES c/c.rules)
add_released(json 17 examples/json/tokenize.cpp RULES json/json.rules)
add_released(log 17 examples/dpkg/summary.cpp RULES dpkg/dpkg.rules)
add_released(calculator 17 examples/calculator/by_hand.cpp RULES calculator/calc.rules)
add_released(highlight 17 examples/highlight/highlight.cpp LIBRARY nerode::nerode)
add_released(stages 20 examples/stages/stages.cpp LIBRARY nerode::nerode)
add_released(library 17 library.cpp LIBRARY nerode::nerode)

add_released(generated 17 generated.cpp)
nerode_add_lexer(released_generated examples/script/script.rules
    NAMESPACE my::script HEADER my/script.hpp OPTIONS --werror)

find_package(BISON 3.2)
if(BISON_FOUND)
    bison_target(parser examples/calculator/parser.yy ${CMAKE_CURRENT_BINARY_DIR}/parser.cc)
    add_released(bison 17 ${BISON_parser_OUTPUT_SOURCE} RULES calculator/calc.rules)
endif()
