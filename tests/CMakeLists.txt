find_package(Catch2 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(RE2 REQUIRED IMPORTED_TARGET re2)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

file(GLOB test_sources CONFIGURE_DEPENDS */*_test.cpp support/*.cpp)
add_executable(nerode_tests main.cpp fuzz/targets.cpp ${test_sources})
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(nerode_tests PRIVATE .)
target_compile_definitions(nerode_tests PRIVATE NERODE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(nerode_tests PRIVATE nerode_internals Catch2::Catch2 PkgConfig::RE2)
nerode_set_options(nerode_tests)
# They take longer to compile than to run.
target_compile_options(nerode_tests PRIVATE $<$<CONFIG:Release>:-O1>)
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0)

foreach(tag automata minimizers regex rules review formats checks oracle re2 engine search library first parts fuzz)
    add_test(NAME ${tag} COMMAND nerode_tests [${tag}])
endforeach()

# It needs outside data, and Catch2 2 has no way to skip. With a tag to itself, it can tell ctest.
add_test(NAME schemas COMMAND nerode_tests [schemas])
set_tests_properties(schemas PROPERTIES SKIP_REGULAR_EXPRESSION "skipped: ")

# See scripts/fuzz.
if(NERODE_FUZZER)
    add_executable(nerode_fuzzer fuzz/fuzzer.cpp fuzz/targets.cpp support/lexing.cpp support/oracle.cpp
        support/searching.cpp)
    target_include_directories(nerode_fuzzer PRIVATE .)
    target_compile_definitions(nerode_fuzzer PRIVATE NERODE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    target_link_libraries(nerode_fuzzer PRIVATE nerode_internals -fsanitize=fuzzer)
    nerode_set_options(nerode_fuzzer)
endif()

# test_generated.py builds this with other compilers too.
add_executable(generated_program cli/generated_program.cpp)
nerode_add_lexer(generated_program ../examples/c/c.rules SOURCE c_tables.cpp)
nerode_add_lexer(generated_program ../examples/json/json.rules)
nerode_add_lexer(generated_program cli/odd.rules NAMESPACE my::odd)
nerode_add_lexer(generated_program cli/sought.rules)
nerode_set_options(generated_program)

add_subdirectory(released)

# Each file of cli/ drives the built programs as a user would. It counts as skipped if none of its
# tests fails and one lacks a tool or outside data.
function(add_cli_test name)
    add_test(NAME ${name} COMMAND Python3::Interpreter -B -m unittest --verbose test_${name}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/cli)
    set_tests_properties(${name} PROPERTIES
        ENVIRONMENT NERODE_BUILD=${PROJECT_BINARY_DIR}
        SKIP_REGULAR_EXPRESSION "OK \\(skipped="
        LABELS "${ARGN}")
endfunction()

add_cli_test(commands)
add_cli_test(toolbox)
add_cli_test(output)
add_cli_test(suites)
add_cli_test(examples)
add_cli_test(terminal)
add_cli_test(corners)
add_cli_test(other_tools)
add_cli_test(look_around)
add_cli_test(wild_patterns)
add_cli_test(lex_files)
add_cli_test(check)
add_cli_test(rule_files)
add_cli_test(released)
# A run under sanitizers leaves these out: they spend their time at a limit, or in compilers.
add_cli_test(limits slow)
add_cli_test(docs toolchain)
add_cli_test(generated toolchain)
add_cli_test(groups toolchain)
add_cli_test(lex toolchain)
add_cli_test(lex_class toolchain)
add_cli_test(lex_random toolchain)
add_cli_test(lex_surface toolchain)
add_cli_test(lex_examples toolchain)

# Running them takes another build: see scripts/mutate.
if(Python3_VERSION VERSION_GREATER_EQUAL 3.11)
    add_test(NAME mutants COMMAND Python3::Interpreter -B ${PROJECT_SOURCE_DIR}/scripts/mutate.py fit)
endif()

# scripts/routes has more of them, which take minutes or change the system.
add_test(NAME routes COMMAND ${PROJECT_SOURCE_DIR}/scripts/routes package pkg-config cross deb-contents)
set_tests_properties(routes PROPERTIES
    ENVIRONMENT NERODE_BUILD=${PROJECT_BINARY_DIR}
    SKIP_RETURN_CODE 77
    LABELS toolchain)
