# What `cmake --install` and `cpack` put where.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(here ${CMAKE_CURRENT_LIST_DIR})
set(made ${PROJECT_BINARY_DIR}/packaging)
set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/nerode)
get_target_property(library_type nerode TYPE)

if(library_type STREQUAL SHARED_LIBRARY)
    file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
    set_target_properties(nerode_cli PROPERTIES INSTALL_RPATH "$ORIGIN/${bin_to_lib}")
    set(pc_requires "")
else()
    set(pc_requires "fmt pugixml")
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "libfmt-dev, libpugixml-dev")
endif()

install(TARGETS nerode_cli EXPORT nerode_generator)
install(FILES $<TARGET_FILE_DIR:nerode_cli>/nerode-lex TYPE BIN)
install(TARGETS nerode EXPORT nerode_library INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/ TYPE INCLUDE)
# In a folder of its own, so that it never replaces flex's.
install(FILES ${PROJECT_SOURCE_DIR}/backend/lex_runtime/include/FlexLexer.h
    DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/nerode/flex)

# find_package
install(EXPORT nerode_generator NAMESPACE nerode:: DESTINATION ${config_folder})
install(EXPORT nerode_library NAMESPACE nerode:: DESTINATION ${config_folder})
configure_file(${here}/nerodeConfig.cmake.in ${made}/nerodeConfig.cmake @ONLY)
write_basic_package_version_file(${made}/nerodeConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES
    ${made}/nerodeConfig.cmake
    ${made}/nerodeConfigVersion.cmake
    ${PROJECT_SOURCE_DIR}/cmake/NerodeAddLexer.cmake
    DESTINATION ${config_folder})

# pkg-config. Its paths are relative to its file, so the whole prefix can be moved.
foreach(folder BIN LIB INCLUDE)
    file(RELATIVE_PATH pc_${folder} ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_${folder}DIR})
endforeach()
configure_file(${here}/nerode.pc.in ${made}/nerode.pc @ONLY)
install(FILES ${made}/nerode.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

install(FILES ${here}/nerode.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${here}/completion.bash RENAME nerode
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES README.md LICENSE NOTICE TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)  # the manual links to the examples

if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_GENERATOR DEB)
    set(CPACK_PACKAGE_CONTACT "The nerode project")
    set(CPACK_PACKAGE_DESCRIPTION "The command line, the C++ library and the CMake package.")
    set(CPACK_STRIP_FILES ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    set(CPACK_DEBIAN_PACKAGE_SUGGESTS graphviz)
    include(CPack)
endif()
