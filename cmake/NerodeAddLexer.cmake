# nerode_add_lexer(<target> <rules> [NAMESPACE <name>] [HEADER <file>] [OPTIONS <option>...])
#
# Generates <stem>.hpp from a rule file, puts it on the target's include path, and makes it again
# whenever the rules change. OPTIONS go to `nerode gen`.
function(nerode_add_lexer target rules)
    cmake_parse_arguments(PARSE_ARGV 2 LEXER "" "NAMESPACE;HEADER" "OPTIONS")
    if(LEXER_UNPARSED_ARGUMENTS)
        message(FATAL_ERROR "nerode_add_lexer: unknown arguments: ${LEXER_UNPARSED_ARGUMENTS}")
    endif()
    cmake_path(ABSOLUTE_PATH rules NORMALIZE)
    cmake_path(GET rules STEM LAST_ONLY stem)
    if(NOT LEXER_HEADER)
        set(LEXER_HEADER ${stem}.hpp)
    endif()
    if(LEXER_NAMESPACE)
        list(APPEND LEXER_OPTIONS --namespace ${LEXER_NAMESPACE})
    endif()

    set(folder ${CMAKE_CURRENT_BINARY_DIR}/nerode-lexers/${target})
    set(header ${folder}/${LEXER_HEADER})
    cmake_path(GET header PARENT_PATH header_folder)
    add_custom_command(OUTPUT ${header}
        COMMAND ${CMAKE_COMMAND} -E make_directory ${header_folder}
        COMMAND nerode::cli gen ${rules} -o ${header} ${LEXER_OPTIONS}
        DEPENDS ${rules} nerode::cli
        COMMENT "Generating the scanner ${LEXER_HEADER}"
        VERBATIM)
    target_sources(${target} PRIVATE ${header})
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${folder}>)
    target_compile_features(${target} PUBLIC cxx_std_17)
endfunction()
