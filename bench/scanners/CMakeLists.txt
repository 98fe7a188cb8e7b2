find_program(RE2C re2c REQUIRED)
find_program(FLEX flex REQUIRED)
find_program(RAGEL ragel REQUIRED)

add_executable(bench_translate translate.cpp)
target_link_libraries(bench_translate PRIVATE nerode_internals)
nerode_set_options(bench_translate)

add_executable(bench_scanners race.cpp corpus.cpp script_generator.cpp)
target_link_libraries(bench_scanners PRIVATE benchmark::benchmark)
nerode_set_options(bench_scanners)

# Every scanner is built at plain -O2, which overrides the -O3 of a release build.
add_library(bench_contenders OBJECT)
target_include_directories(bench_contenders PRIVATE .)
target_compile_options(bench_contenders PRIVATE -O2)
target_link_libraries(bench_scanners PRIVATE bench_contenders)
target_link_libraries(bench_contenders PUBLIC nerode::nerode)
# Each contender has the same private names.
set_target_properties(bench_contenders PROPERTIES UNITY_BUILD OFF)

# `peer` is a dialect of translate.cpp, and the arguments after `name` are the command.
function(add_peer language rules peer name)
    string(MAKE_C_IDENTIFIER "${language} ${name}" id)
    if(peer STREQUAL flex)
        list(APPEND ARGN -P${id})
    endif()
    add_custom_command(OUTPUT ${id}.cpp
        COMMAND bench_translate ${peer} ${rules} ${id}.${peer}
        COMMAND ${ARGN} -o ${id}.cpp ${id}.${peer}
        DEPENDS bench_translate nerode::cli ${rules}
        VERBATIM)
    target_sources(bench_contenders PRIVATE ${id}.cpp)
    set_source_files_properties(${id}.cpp PROPERTIES
        COMPILE_DEFINITIONS "LANGUAGE=\"${language}\";NAME=\"${name}\"")
endfunction()

function(add_nerode language rules)
    nerode_add_lexer(bench_contenders ${rules})
    configure_file(nerode.cpp.in ${language}_nerode.cpp @ONLY)
    target_sources(bench_contenders PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${language}_nerode.cpp)
endfunction()

# The C lexer's twin, which reads UTF-8 and has Unicode names.
file(READ ${PROJECT_SOURCE_DIR}/examples/c/c.rules twin)
string(REPLACE "option bytes" "" twin "${twin}")
string(REPLACE "[A-Za-z_][A-Za-z0-9_]*" "[\\p{XID_Start}_]\\p{XID_Continue}*" twin "${twin}")
file(CONFIGURE OUTPUT c_unicode.rules CONTENT "@twin@" @ONLY)
add_nerode(c_unicode ${CMAKE_CURRENT_BINARY_DIR}/c_unicode.rules)

foreach(language c json python dpkg script backtrack)
    set(rules ${PROJECT_SOURCE_DIR}/examples/${language}/${language}.rules)
    if(language STREQUAL backtrack)
        set(rules ${CMAKE_CURRENT_SOURCE_DIR}/backtrack.rules)
    endif()
    add_nerode(${language} ${rules})
    add_peer(${language} ${rules} re2c "re2c" ${RE2C})
    add_peer(${language} ${rules} re2c "re2c -b" ${RE2C} -b)
    add_peer(${language} ${rules} re2c "re2c -g" ${RE2C} -g)
    add_peer(${language} ${rules} flex "flex" ${FLEX})
    add_peer(${language} ${rules} flex "flex -Cfa" ${FLEX} -Cfa)
    add_peer(${language} ${rules} flex "nerode lex" nerode::cli lex)
    add_peer(${language} ${rules} ragel "Ragel -G2" ${RAGEL} -G2)
endforeach()
