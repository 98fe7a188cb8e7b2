nerode_add_layer(driver USES automata frontend backend SOURCES
    display.cpp
    pipeline.cpp
    readings.cpp
    state_names.cpp
    token_difference.cpp
    token_names.cpp
    trace_printer.cpp
    whole_match.cpp
    api/automaton_files.cpp
    api/compare.cpp
    api/languages.cpp
    api/lex.cpp
    api/lexer.cpp
    api/lines.cpp
    api/regex.cpp
    api/rule_builder.cpp
    api/rules.cpp
    api/scanner.cpp
    api/stages.cpp
    api/states.cpp
    api/stream.cpp
    api/trace.cpp
    api/version.cpp)

target_compile_definitions(nerode_driver PRIVATE NERODE_VERSION="${PROJECT_VERSION}")

# All the layers, behind the headers of include/.
set(layers nerode_text nerode_automata nerode_frontend nerode_backend nerode_driver)
list(TRANSFORM layers REPLACE ".+" "$<TARGET_OBJECTS:\\0>" OUTPUT_VARIABLE objects)
add_library(nerode ${objects})
add_library(nerode::nerode ALIAS nerode)
target_include_directories(nerode INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(nerode INTERFACE cxx_std_17)
target_link_libraries(nerode PRIVATE fmt::fmt pugixml::pugixml)
set_target_properties(nerode PROPERTIES
    LINKER_LANGUAGE CXX
    VERSION ${PROJECT_VERSION}
    SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})

# For the tests and the benchmarks: the library, with the headers of its layers.
add_library(nerode_internals INTERFACE)
target_link_libraries(nerode_internals INTERFACE nerode fmt::fmt)
target_include_directories(nerode_internals INTERFACE
    src $<TARGET_PROPERTY:nerode_driver,INTERFACE_INCLUDE_DIRECTORIES>)

# The command line sees the public headers, and the helpers of text/ for what it prints.
add_executable(nerode_cli
    cli/arguments.cpp
    cli/encoding_hint.cpp
    cli/files.cpp
    cli/flex_flags.cpp
    cli/graphviz.cpp
    cli/main.cpp
    cli/messages.cpp
    cli/presentation.cpp
    cli/progress.cpp
    cli/sources.cpp
    cli/token_printer.cpp
    cli/commands/check.cpp
    cli/commands/equiv.cpp
    cli/commands/find.cpp
    cli/commands/gen.cpp
    cli/commands/lex.cpp
    cli/commands/match.cpp
    cli/commands/op.cpp
    cli/commands/scan.cpp
    cli/commands/show.cpp
    cli/commands/stats.cpp
    cli/commands/trace.cpp)
target_include_directories(nerode_cli PRIVATE cli ../text/include)
target_link_libraries(nerode_cli PRIVATE nerode::nerode fmt::fmt CLI11::CLI11)
set_target_properties(nerode_cli PROPERTIES
    OUTPUT_NAME nerode
    EXPORT_NAME cli
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
nerode_set_options(nerode_cli)
add_executable(nerode::cli ALIAS nerode_cli)

# Under this name, it is `nerode lex`.
add_custom_command(TARGET nerode_cli POST_BUILD
    COMMAND ${CMAKE_COMMAND} -E create_symlink $<TARGET_FILE_NAME:nerode_cli> $<TARGET_FILE_DIR:nerode_cli>/nerode-lex
    VERBATIM)
