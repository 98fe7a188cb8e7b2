nerode_add_layer(driver USES automata frontend backend SOURCES
    display.cpp
    pipeline.cpp
    subject.cpp
    token_difference.cpp
    token_names.cpp)

add_executable(nerode_cli
    cli/arguments.cpp
    cli/files.cpp
    cli/graphviz.cpp
    cli/main.cpp
    cli/messages.cpp
    cli/operands.cpp
    cli/presentation.cpp
    cli/sources.cpp
    cli/token_printer.cpp
    cli/trace_printer.cpp
    cli/commands/check.cpp
    cli/commands/equiv.cpp
    cli/commands/find.cpp
    cli/commands/gen.cpp
    cli/commands/match.cpp
    cli/commands/op.cpp
    cli/commands/scan.cpp
    cli/commands/show.cpp
    cli/commands/stats.cpp
    cli/commands/trace.cpp)
target_include_directories(nerode_cli PRIVATE cli)
target_compile_definitions(nerode_cli PRIVATE NERODE_VERSION="${PROJECT_VERSION}")
target_link_libraries(nerode_cli PRIVATE nerode_driver fmt::fmt CLI11::CLI11)
set_target_properties(nerode_cli PROPERTIES
    OUTPUT_NAME nerode
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
nerode_set_options(nerode_cli)
add_executable(nerode::cli ALIAS nerode_cli)
install(TARGETS nerode_cli)
