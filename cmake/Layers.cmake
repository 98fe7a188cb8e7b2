# The language standard and the warnings of all our own code.
function(nerode_set_options target)
    target_compile_features(${target} PRIVATE cxx_std_20)
    set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wold-style-cast
            -Wnon-virtual-dtor $<$<BOOL:${NERODE_WERROR}>:-Werror>)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12")
        target_compile_options(${target} PRIVATE -Wno-restrict)  # GCC bug 105329, in std::string
    endif()
endfunction()

# A layer is the sources in its src/. It sees those, and only the include/ of the layers that it USES.
function(nerode_add_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 LAYER "" "" "USES")
    file(GLOB_RECURSE LAYER_SOURCES CONFIGURE_DEPENDS src/*.cpp)
    list(TRANSFORM LAYER_USES PREPEND nerode_)
    add_library(nerode_${name} OBJECT ${LAYER_SOURCES})
    target_include_directories(nerode_${name} PUBLIC include PRIVATE src)
    target_link_libraries(nerode_${name} PUBLIC ${LAYER_USES} PRIVATE fmt::fmt)
    nerode_set_options(nerode_${name})
    # So that even the static library can go into a plug-in.
    set_target_properties(nerode_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
    target_compile_options(nerode_${name} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
endfunction()

# Gives a target "embedded.hpp", in which embedded::files has the name and the text of each file, in order.
function(nerode_embed target)
    set(header ${CMAKE_CURRENT_BINARY_DIR}/embedded-files/embedded.hpp)
    set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/Embed.cmake)
    add_custom_command(OUTPUT ${header}
        COMMAND ${CMAKE_COMMAND} -DOUTPUT=${header} "-DFILES=${ARGN}" -P ${script}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
        DEPENDS ${ARGN} ${script}
        VERBATIM)
    target_sources(${target} PRIVATE ${header})
    target_include_directories(${target} SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded-files)
endfunction()
