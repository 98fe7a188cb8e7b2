add_executable(bench_parts race.cpp)
nerode_add_lexer(bench_parts access_log.rules)
nerode_add_lexer(bench_parts package_log.rules)
target_include_directories(bench_parts PRIVATE .)
target_link_libraries(bench_parts PRIVATE nerode::nerode fmt::fmt PkgConfig::RE2 benchmark::benchmark)
target_compile_definitions(bench_parts PRIVATE RULES_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_options(bench_parts PRIVATE -O2)  # as for the scanners
set_target_properties(bench_parts PROPERTIES UNITY_BUILD OFF)
nerode_set_options(bench_parts)

# The arguments after `build` are options of re2c.
function(add_tagged_peer build)
    add_custom_command(OUTPUT ${build}.cpp
        COMMAND ${RE2C} ${ARGN} -o ${build}.cpp ${CMAKE_CURRENT_SOURCE_DIR}/peer.re
        DEPENDS peer.re
        VERBATIM)
    target_sources(bench_parts PRIVATE ${build}.cpp)
    set_source_files_properties(${build}.cpp PROPERTIES
        COMPILE_DEFINITIONS BUILD=${build}
        COMPILE_OPTIONS -w)
endfunction()

add_tagged_peer(re2c_plain)
add_tagged_peer(re2c_bitmaps -b)
add_tagged_peer(re2c_gotos -g)
