cmake_minimum_required(VERSION 3.21)
project(nerode VERSION 0.1.0 LANGUAGES CXX)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

option(NERODE_BENCHMARKS "Build the benchmarks, which need the peers that bench/run installs" OFF)
option(NERODE_WERROR "Treat compiler warnings as errors" OFF)

include(GNUInstallDirs)
include(cmake/Layers.cmake)
include(cmake/NerodeAddLexer.cmake)

find_package(Boost 1.74 CONFIG REQUIRED)
find_package(fmt REQUIRED)
find_package(CLI11 REQUIRED)

add_subdirectory(automata)
add_subdirectory(frontend)
add_subdirectory(backend)
add_subdirectory(driver)

if(NERODE_BENCHMARKS)
    add_subdirectory(bench)
endif()
