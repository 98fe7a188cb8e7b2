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

function(add_re2c language rules peer)
    add_peer(${language} ${rules} ${peer} "re2c" ${RE2C})
    add_peer(${language} ${rules} ${peer} "re2c -b" ${RE2C} -b)
    add_peer(${language} ${rules} ${peer} "re2c -g" ${RE2C} -g)
endfunction()

function(add_nerode language rules template)
    nerode_add_lexer(bench_contenders ${rules})
    configure_file(${template}.cpp.in ${language}_nerode.cpp @ONLY)
    target_sources(bench_contenders PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${language}_nerode.cpp)
endfunction()

# The C lexer's twin, which reads UTF-8 and has Unicode names.
file(READ ${PROJECT_SOURCE_DIR}/examples/c/c.rules twin)
string(REPLACE "option bytes" "" twin "${twin}")
string(REPLACE "[A-Za-z_][A-Za-z0-9_]*" "[\\p{XID_Start}_]\\p{XID_Continue}*" twin "${twin}")
file(CONFIGURE OUTPUT c_unicode.rules CONTENT "@twin@" @ONLY)
add_nerode(c_unicode ${CMAKE_CURRENT_BINARY_DIR}/c_unicode.rules nerode)

# The same with some hundred more keywords, in any case, which makes its table compact.
set(keywords "")
foreach(verb get set put read write open close find make free init copy move load save push test
        lock wait send)
    foreach(noun size name type value count index flags state error data path file time mode list
            node item char line word page user host port code)
        string(APPEND keywords "${verb}_${noun} = \"${verb}_${noun}\"i\n")
    endforeach()
endforeach()
string(REPLACE "\nidentifier =" "\n${keywords}identifier =" twin "${twin}")
file(CONFIGURE OUTPUT c_keywords.rules CONTENT "@twin@" @ONLY)
add_nerode(c_keywords ${CMAKE_CURRENT_BINARY_DIR}/c_keywords.rules nerode)

add_nerode(prose ${CMAKE_CURRENT_SOURCE_DIR}/prose.rules nerode)
add_re2c(prose ${CMAKE_CURRENT_SOURCE_DIR}/prose.rules re2c)

# Twins with a second mode that differs by one rule, for a parser to steer between.
foreach(language c json python)
    file(READ ${PROJECT_SOURCE_DIR}/examples/${language}/${language}.rules twin)
    string(REPLACE "\nspace " "\nmode initial, other\nspace " twin "${twin}")
    string(APPEND twin "extern mode other\nextra = /`[a-z]+`/\n")
    set(rules ${CMAKE_CURRENT_BINARY_DIR}/${language}_steered.rules)
    file(CONFIGURE OUTPUT ${rules} CONTENT "@twin@" @ONLY)
    add_nerode(${language}_steered ${rules} steered)
    add_re2c(${language}_steered ${rules} re2c-steered)
endforeach()

foreach(language c json python dpkg script backtrack)
    set(rules ${PROJECT_SOURCE_DIR}/examples/${language}/${language}.rules)
    if(language STREQUAL backtrack)
        set(rules ${CMAKE_CURRENT_SOURCE_DIR}/backtrack.rules)
    endif()
    add_nerode(${language} ${rules} nerode)
    add_re2c(${language} ${rules} re2c)
    add_peer(${language} ${rules} flex "flex" ${FLEX})
    add_peer(${language} ${rules} flex "flex -Cfa" ${FLEX} -Cfa)
    add_peer(${language} ${rules} flex "nerode lex" nerode::cli lex)
    add_peer(${language} ${rules} ragel "Ragel -G2" ${RAGEL} -G2)
endforeach()
