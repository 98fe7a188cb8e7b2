# nerode_add_lexer(<target> <rules> [NAMESPACE <name>] [HEADER <file>] [SOURCE <file>]
#                  [OPTIONS <option>...])
#
# Generates <stem>.hpp from a rule file, puts it on the target's include path, and makes it again
# whenever the rules change. With SOURCE, the large tables go to a C++ file of that name, which
# becomes part of the target. OPTIONS go to `nerode gen`.
#
# It runs the program that NERODE_EXECUTABLE names, or else the nerode that came with this file.
# A cross build cannot run its own, and looks for one on the host.
cmake_policy(VERSION 3.21)

function(_nerode_find_generator result)
    if(NOT NERODE_EXECUTABLE AND (CMAKE_CROSSCOMPILING OR NOT TARGET nerode::cli))
        find_program(NERODE_EXECUTABLE nerode NO_CMAKE_FIND_ROOT_PATH NO_CMAKE_PATH
            DOC "A nerode that runs on the machine that builds")
        if(NOT NERODE_EXECUTABLE)
            message(FATAL_ERROR "nerode_add_lexer needs a nerode that runs on this machine: "
                "put one on the PATH, or set NERODE_EXECUTABLE")
        endif()
    endif()
    if(NERODE_EXECUTABLE)
        set(${result} "${NERODE_EXECUTABLE}" PARENT_SCOPE)
    else()
        set(${result} nerode::cli PARENT_SCOPE)
    endif()
endfunction()

# Otherwise CMake would complain that it knows no features of C++, or a C compiler about <array>.
function(_nerode_require_cxx)
    get_property(languages GLOBAL PROPERTY ENABLED_LANGUAGES)
    if(C IN_LIST languages AND NOT CMAKE_CXX_COMPILER_LOADED)
        message(FATAL_ERROR "nerode_add_lexer writes a C++ header, but this project has only C. "
            "Add CXX to project(). For a scanner in C, write a lex file and run 'nerode lex': "
            "set FLEX_EXECUTABLE to nerode-lex, and use find_package(FLEX) and flex_target.")
    endif()
endfunction()

function(nerode_add_lexer target rules)
    cmake_parse_arguments(PARSE_ARGV 2 LEXER "" "NAMESPACE;HEADER;SOURCE" "OPTIONS")
    if(LEXER_UNPARSED_ARGUMENTS)
        message(FATAL_ERROR "nerode_add_lexer: unknown arguments: ${LEXER_UNPARSED_ARGUMENTS}")
    endif()
    get_target_property(type ${target} TYPE)
    if(NOT type STREQUAL "INTERFACE_LIBRARY")
        _nerode_require_cxx()
    endif()
    cmake_path(ABSOLUTE_PATH rules NORMALIZE)
    cmake_path(GET rules STEM LAST_ONLY stem)
    if(NOT DEFINED LEXER_HEADER)
        set(LEXER_HEADER "${stem}.hpp")
    elseif(IS_ABSOLUTE "${LEXER_HEADER}")
        message(FATAL_ERROR "nerode_add_lexer: HEADER is the name to #include, and cannot be absolute")
    endif()
    if(DEFINED LEXER_NAMESPACE)
        list(APPEND LEXER_OPTIONS --namespace ${LEXER_NAMESPACE})
    endif()
    _nerode_find_generator(generator)

    set(folder "${CMAKE_CURRENT_BINARY_DIR}/nerode-lexers/${target}")
    set(header "${folder}/${LEXER_HEADER}")
    cmake_path(GET header PARENT_PATH header_folder)
    set(source "")
    set(source_folder "")
    if(DEFINED LEXER_SOURCE)
        if(IS_ABSOLUTE "${LEXER_SOURCE}" OR type STREQUAL "INTERFACE_LIBRARY")
            message(FATAL_ERROR "nerode_add_lexer: SOURCE takes a name such as ${stem}.cpp, "
                "and a target that compiles")
        endif()
        set(source "${folder}/${LEXER_SOURCE}")
        cmake_path(GET source PARENT_PATH source_folder)
        list(APPEND LEXER_OPTIONS --source "${source}")
        target_sources(${target} PRIVATE "${source}")
        set_source_files_properties("${source}" TARGET_DIRECTORY ${target} PROPERTIES GENERATED ON)
    endif()
    add_custom_command(OUTPUT "${header}" ${source}
        COMMAND "${CMAKE_COMMAND}" -E make_directory "${header_folder}" ${source_folder}
        COMMAND "${generator}" gen "${rules}" -o "${header}" ${LEXER_OPTIONS}
        DEPENDS "${rules}" "${generator}"
        COMMENT "Generating the scanner ${LEXER_HEADER}"
        VERBATIM)

    # A target of its own lets <target> be an interface library, or come from another folder.
    string(MAKE_C_IDENTIFIER "${target}_${LEXER_HEADER}" step)
    if(TARGET ${step})
        message(FATAL_ERROR "nerode_add_lexer: ${target} has a ${LEXER_HEADER} already; choose another with HEADER")
    endif()
    add_custom_target(${step} DEPENDS "${header}")
    add_dependencies(${target} ${step})

    set(scope PUBLIC)
    if(type STREQUAL "INTERFACE_LIBRARY")
        set(scope INTERFACE)
    endif()
    target_include_directories(${target} ${scope} "$<BUILD_INTERFACE:${folder}>")
    target_compile_features(${target} ${scope} cxx_std_17)
endfunction()
