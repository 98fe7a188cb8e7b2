cmake_minimum_required(VERSION 3.21)
project(nerode
    VERSION 0.1.0
    DESCRIPTION "Compiles regexes into checked, minimal DFAs and fast scanners"
    LANGUAGES CXX)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

option(NERODE_INSTALL "Make the rules to install and package nerode" ${PROJECT_IS_TOP_LEVEL})
option(NERODE_BENCHMARKS "Build the benchmarks, which need the peers that bench/run installs" OFF)
option(NERODE_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/Layers.cmake)
include(cmake/NerodeAddLexer.cmake)

# A parent project may have brought its own.
if(NOT TARGET Boost::headers)
    find_package(Boost 1.74 CONFIG REQUIRED)
endif()
foreach(package fmt CLI11 pugixml)
    if(NOT TARGET ${package}::${package})
        find_package(${package} REQUIRED)
    endif()
endforeach()

# In another project, only what that uses is built.
if(NOT PROJECT_IS_TOP_LEVEL AND NOT NERODE_INSTALL)
    set(on_demand EXCLUDE_FROM_ALL)
else()
    set(on_demand "")
endif()
foreach(layer text automata engine lexicon frontend backend driver)
    add_subdirectory(${layer} ${on_demand})
endforeach()

if(NERODE_INSTALL)
    include(packaging/Install.cmake)
endif()
if(PROJECT_IS_TOP_LEVEL)
    option(BUILD_TESTING "Build the tests and the examples" ON)
    if(BUILD_TESTING)
        enable_testing()
        add_subdirectory(examples)
        add_subdirectory(tests)
    else()
        add_subdirectory(examples EXCLUDE_FROM_ALL)
    endif()
endif()
if(NERODE_BENCHMARKS)
    add_subdirectory(bench)
endif()
