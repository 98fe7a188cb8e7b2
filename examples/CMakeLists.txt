function(add_example name source)
    add_executable(example_${name} ${source})
    nerode_set_options(example_${name})
endfunction()

# With generated scanners, which need no library.
add_example(c c/count.cpp)
nerode_add_lexer(example_c c/c.rules)

add_example(json json/tokenize.cpp)
nerode_add_lexer(example_json json/json.rules)

add_example(log dpkg/summary.cpp)
nerode_add_lexer(example_log dpkg/dpkg.rules)

add_example(blocks blocks/blocks.cpp)
nerode_add_lexer(example_blocks blocks/blocks.rules OPTIONS --werror)

foreach(language javascript lua)
    add_example(${language} ${language}/tokenize.cpp)
    nerode_add_lexer(example_${language} ${language}/${language}.rules OPTIONS --werror)
endforeach()

add_example(weblog weblog/traffic.cpp)
nerode_add_lexer(example_weblog weblog/weblog.rules OPTIONS --werror)

add_example(words words/split.cpp)
nerode_add_lexer(example_words words/words.rules)

add_example(calculator calculator/by_hand.cpp)
nerode_add_lexer(example_calculator calculator/calc.rules)

find_package(BISON 3.2)
if(BISON_FOUND)
    bison_target(parser calculator/parser.yy ${CMAKE_CURRENT_BINARY_DIR}/parser.cc)
    add_executable(example_bison ${BISON_parser_OUTPUTS})
    set_target_properties(example_bison PROPERTIES EXPORT_COMPILE_COMMANDS OFF)  # not ours to lint
    nerode_add_lexer(example_bison calculator/calc.rules)
endif()

# With the library.
foreach(name highlight stages)
    add_example(${name} ${name}/${name}.cpp)
    target_link_libraries(example_${name} PRIVATE nerode::nerode)
endforeach()
