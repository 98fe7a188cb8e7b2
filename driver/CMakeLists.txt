nerode_add_layer(driver USES frontend backend)

target_compile_definitions(nerode_driver PRIVATE NERODE_VERSION="${PROJECT_VERSION}")

# All the layers, behind the headers of include/.
set(layers nerode_text nerode_automata nerode_lexicon nerode_frontend nerode_backend nerode_driver)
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
file(GLOB_RECURSE cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(nerode_cli ${cli_sources})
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
