find_package(benchmark REQUIRED)

add_subdirectory(scanners)

add_executable(bench_minimizers minimizers.cpp)
target_link_libraries(bench_minimizers PRIVATE nerode_frontend benchmark::benchmark)
nerode_set_options(bench_minimizers)
