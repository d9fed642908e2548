include(CMakePackageConfigHelpers)

set(data "${CMAKE_INSTALL_DATADIR}/olai")
set(docs "${CMAKE_INSTALL_DATADIR}/doc/olai")
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)

install(TARGETS olai-cli)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/resources/examples" DESTINATION "${data}")
install(DIRECTORY "${PROJECT_SOURCE_DIR}/models" DESTINATION "${data}" COMPONENT models
  FILES_MATCHING PATTERN *.olm)
install(FILES models-copyright RENAME copyright DESTINATION "${docs}-models" COMPONENT models)
install(FILES "${PROJECT_SOURCE_DIR}/models/README.md" DESTINATION "${docs}-models" COMPONENT models)
install(FILES olai-cli.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
file(READ "${PROJECT_SOURCE_DIR}/LICENSE" LICENCE)
configure_file(copyright.in copyright)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/copyright" "${PROJECT_SOURCE_DIR}/README.md"
  DESTINATION "${docs}")
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs" DESTINATION "${docs}")
install(FILES "${PROJECT_SOURCE_DIR}/models/README.md" DESTINATION "${docs}/models")
if(OLAI_DESKTOP)
  install(TARGETS olai)
  install(FILES olai.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
  install(FILES org.olai.Olai.desktop $<$<BOOL:${OLAI_PAD}>:${CMAKE_CURRENT_SOURCE_DIR}/org.olai.Olai.Pad.desktop>
    DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
  install(FILES org.olai.Olai.metainfo.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/metainfo")
  install(FILES org.olai.Olai.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages")
  install(FILES "${PROJECT_SOURCE_DIR}/resources/icons/olai.svg" RENAME org.olai.Olai.svg
    DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
  install(FILES "${PROJECT_SOURCE_DIR}/resources/icons/olai.png" RENAME org.olai.Olai.png
    DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/128x128/apps")
endif()

if(OLAI_FCITX)
  install(TARGETS olai-fcitx5 DESTINATION "lib/${CMAKE_LIBRARY_ARCHITECTURE}/fcitx5"
    COMPONENT fcitx5 EXCLUDE_FROM_ALL)
  install(FILES "${PROJECT_SOURCE_DIR}/app/fcitx/olai.conf"
    DESTINATION "${CMAKE_INSTALL_DATADIR}/fcitx5/addon" COMPONENT fcitx5 EXCLUDE_FROM_ALL)
  install(FILES "${CMAKE_CURRENT_BINARY_DIR}/copyright"
    DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/olai-fcitx5" COMPONENT fcitx5 EXCLUDE_FROM_ALL)
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
set(config "${CMAKE_INSTALL_LIBDIR}/cmake/Olai")
install(TARGETS olai-core EXPORT OlaiTargets)
install(EXPORT OlaiTargets NAMESPACE Olai:: DESTINATION "${config}")

# The public headers: these, and all that they include. The rest of core/ is free to change.
set(pending core/base/error.h core/engine/recognizer.h core/formats/read_ink.h
  core/formats/text_export.h core/formats/transcribe.h core/ink/geometry.h core/page/page_reader.h
  core/segment/page.h)
while(pending)
  list(POP_FRONT pending header)
  if(NOT header IN_LIST public)
    list(APPEND public "${header}")
    cmake_path(GET header PARENT_PATH folder)
    install(FILES "${PROJECT_SOURCE_DIR}/${header}"
      DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/olai/${folder}")
    file(STRINGS "${PROJECT_SOURCE_DIR}/${header}" included REGEX "^#include \"core/")
    list(TRANSFORM included REPLACE "#include \"(.*)\"" "\\1")
    list(APPEND pending ${included})
  endif()
endwhile()

file(RELATIVE_PATH MODELS_FROM_CONFIG "${CMAKE_INSTALL_FULL_LIBDIR}/cmake/Olai"
  "${CMAKE_INSTALL_FULL_DATADIR}/olai/models")
configure_package_config_file(OlaiConfig.cmake.in OlaiConfig.cmake INSTALL_DESTINATION "${config}"
  NO_SET_AND_CHECK_MACRO NO_CHECK_REQUIRED_COMPONENTS_MACRO)
write_basic_package_version_file(OlaiConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/OlaiConfig.cmake"
  "${CMAKE_CURRENT_BINARY_DIR}/OlaiConfigVersion.cmake" DESTINATION "${config}")
