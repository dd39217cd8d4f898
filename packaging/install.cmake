# The shared library, what `cmake --install` puts where, and the Debian package.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The program has its own copy of the library, so that it runs from any prefix.
add_library(frostfern_shared SHARED)
target_link_libraries(frostfern_shared PRIVATE frostfern_core)
target_include_directories(frostfern_shared INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_options(frostfern_shared PRIVATE LINKER:--version-script=${CMAKE_CURRENT_LIST_DIR}/exports.map)
set_target_properties(frostfern_shared PROPERTIES
  OUTPUT_NAME frostfern EXPORT_NAME frostfern VERSION ${PROJECT_VERSION} SOVERSION 0)

add_custom_command(TARGET frostfern POST_BUILD BYPRODUCTS frostfern.1 scene.schema.json
  COMMAND frostfern help manual > frostfern.1
  COMMAND frostfern help schema > scene.schema.json VERBATIM)
# So that building the program alone leaves all that there is to install.
add_dependencies(frostfern frostfern_shared)

file(RELATIVE_PATH pc_to_headers ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(${CMAKE_CURRENT_LIST_DIR}/frostfern.pc.in frostfern.pc @ONLY)
write_basic_package_version_file(frostfern-config-version.cmake COMPATIBILITY AnyNewerVersion)

set(data ${CMAKE_INSTALL_DATADIR})
install(TARGETS frostfern)
install(TARGETS frostfern_shared EXPORT frostfern)
install(EXPORT frostfern FILE frostfern-config.cmake NAMESPACE frostfern:: DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/frostfern)
install(FILES ${PROJECT_BINARY_DIR}/frostfern-config-version.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/frostfern)
install(FILES ${PROJECT_BINARY_DIR}/frostfern.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
install(DIRECTORY include/frostfern TYPE INCLUDE)
install(PROGRAMS packaging/frostfern-slurm TYPE BIN)
install(FILES ${PROJECT_BINARY_DIR}/frostfern.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/scene.schema.json DESTINATION ${data}/frostfern)
install(DIRECTORY scenes DESTINATION ${data}/frostfern)
install(FILES packaging/completion.bash RENAME frostfern DESTINATION ${data}/bash-completion/completions)
# Debian's zsh looks in one folder under /usr, and in another under any other prefix.
install(FILES packaging/completion.zsh RENAME _frostfern DESTINATION ${data}/zsh/site-functions)
install(FILES packaging/completion.zsh RENAME _frostfern DESTINATION ${data}/zsh/vendor-completions)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The frostfern project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-lato, fonts-dancingscript, fonts-ebgaramond, fonts-lmodern")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-core, fonts-noto-color-emoji, flam3-palette, xdg-utils")
if(LIBRARIES_libheif_VERSION VERSION_GREATER_EQUAL 1.16)
  string(APPEND CPACK_DEBIAN_PACKAGE_RECOMMENDS ", libheif-plugin-libde265, libheif-plugin-dav1d")
endif()
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk, slurm-client")
include(CPack)
