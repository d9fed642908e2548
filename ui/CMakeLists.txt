if(NOT OLAI_DESKTOP)
  return()
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets DBus Network PrintSupport LinguistTools)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/ui/delivery/")
if(NOT OLAI_PAD)
  list(FILTER sources EXCLUDE REGEX "/ui/pad/")
endif()
add_library(olai-ui STATIC ${sources})
olai_batch_by_folder(olai-ui)
set_target_properties(olai-ui PROPERTIES AUTOMOC ON)
target_compile_definitions(olai-ui PUBLIC OLAI_VERSION="${PROJECT_VERSION}" OLAI_PAD=$<BOOL:${OLAI_PAD}>)
target_link_libraries(olai-ui PUBLIC olai-media Qt6::Network Qt6::Widgets PRIVATE Qt6::DBus Qt6::PrintSupport)

if(OLAI_PAD)
  # Apart too, and file by file, since the macros of Xlib and GLib clash with Qt's names.
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(DELIVERY REQUIRED IMPORTED_TARGET ibus-1.0 icu-uc x11 xi xtst)
  find_package(nlohmann_json REQUIRED)
  file(GLOB delivery CONFIGURE_DEPENDS delivery/*.cpp)
  add_library(olai-delivery STATIC ${delivery})
  set_target_properties(olai-delivery PROPERTIES UNITY_BUILD OFF)
  target_link_libraries(olai-delivery PUBLIC olai-core PRIVATE PkgConfig::DELIVERY nlohmann_json::nlohmann_json)
  target_link_libraries(olai-ui PUBLIC olai-delivery)
endif()

set(translation "${PROJECT_SOURCE_DIR}/resources/translations/olai_ta.ts")
add_custom_command(OUTPUT olai_ta.qm DEPENDS "${translation}"
  COMMAND Qt6::lrelease -silent "${translation}" -qm olai_ta.qm VERBATIM)
configure_file("${PROJECT_SOURCE_DIR}/resources/olai.qrc.in" olai.qrc)
add_custom_command(OUTPUT resources.cpp
  DEPENDS olai_ta.qm "${CMAKE_CURRENT_BINARY_DIR}/olai.qrc" "${PROJECT_SOURCE_DIR}/resources/icons/olai.png"
    "${PROJECT_SOURCE_DIR}/docs/guide.md" "${PROJECT_SOURCE_DIR}/docs/gestures.png"
  COMMAND Qt6::rcc --name olai olai.qrc -o resources.cpp VERBATIM)
target_sources(olai-ui PRIVATE resources.cpp)
set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/resources.cpp" PROPERTIES
  SKIP_AUTOGEN ON SKIP_UNITY_BUILD_INCLUSION ON)
