find_package(benchmark REQUIRED)

add_subdirectory(scanners)
add_subdirectory(yylex)

add_executable(bench_minimizers minimizers.cpp)
target_link_libraries(bench_minimizers PRIVATE nerode_internals benchmark::benchmark)
nerode_set_options(bench_minimizers)

find_package(PkgConfig REQUIRED)
pkg_check_modules(RE2 REQUIRED IMPORTED_TARGET re2)
add_executable(bench_regexes regexes.cpp)
target_link_libraries(bench_regexes PRIVATE nerode::nerode PkgConfig::RE2 benchmark::benchmark)
nerode_set_options(bench_regexes)

add_subdirectory(parts)

pkg_check_modules(SEARCHERS REQUIRED IMPORTED_TARGET re2 libpcre2-8 libhs)
add_executable(bench_search search/race.cpp)
target_link_libraries(bench_search PRIVATE nerode::nerode PkgConfig::SEARCHERS benchmark::benchmark)
nerode_set_options(bench_search)
