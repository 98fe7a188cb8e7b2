find_program(RE2C re2c REQUIRED)
find_program(FLEX flex REQUIRED)
find_program(RAGEL ragel REQUIRED)

add_executable(bench_translate translate.cpp)
target_link_libraries(bench_translate PRIVATE nerode_frontend fmt::fmt)
nerode_set_options(bench_translate)

add_executable(bench_scanners race.cpp corpus.cpp)
target_link_libraries(bench_scanners PRIVATE benchmark::benchmark)
nerode_set_options(bench_scanners)

# Every scanner is built at plain -O2, which overrides the -O3 of a release build.
add_library(bench_contenders OBJECT)
target_include_directories(bench_contenders PRIVATE .)
target_compile_options(bench_contenders PRIVATE -O2)
target_link_libraries(bench_scanners PRIVATE bench_contenders)

# `peer` is a dialect of translate.cpp, and the arguments after `name` are the command.
function(add_peer language rules peer name)
    string(MAKE_C_IDENTIFIER "${language} ${name}" id)
    if(peer STREQUAL flex)
        list(APPEND ARGN -P${id})
    endif()
    add_custom_command(OUTPUT ${id}.cpp
        COMMAND bench_translate ${peer} ${rules} ${id}.${peer}
        COMMAND ${ARGN} -o ${id}.cpp ${id}.${peer}
        DEPENDS bench_translate ${rules}
        VERBATIM)
    target_sources(bench_contenders PRIVATE ${id}.cpp)
    set_source_files_properties(${id}.cpp PROPERTIES
        COMPILE_DEFINITIONS "LANGUAGE=\"${language}\";NAME=\"${name}\"")
endfunction()

foreach(language c json python dpkg)
    set(rules ${PROJECT_SOURCE_DIR}/examples/${language}/${language}.rules)
    nerode_add_lexer(bench_contenders ${rules})
    configure_file(nerode.cpp.in ${language}_nerode.cpp @ONLY)
    target_sources(bench_contenders PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${language}_nerode.cpp)
    add_peer(${language} ${rules} re2c "re2c" ${RE2C})
    add_peer(${language} ${rules} re2c "re2c -b" ${RE2C} -b)
    add_peer(${language} ${rules} re2c "re2c -g" ${RE2C} -g)
    add_peer(${language} ${rules} flex "flex" ${FLEX})
    add_peer(${language} ${rules} flex "flex -Cfa" ${FLEX} -Cfa)
    add_peer(${language} ${rules} ragel "Ragel -G2" ${RAGEL} -G2)
endforeach()
