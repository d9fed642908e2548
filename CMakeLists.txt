cmake_minimum_required(VERSION 3.25)
project(Olai VERSION 0.4.0 LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# Batches compile the libraries' headers far fewer times.
option(CMAKE_UNITY_BUILD "Compile sources in batches" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 14 CACHE STRING "Sources in a batch; 0 for a whole target")

option(OLAI_DESKTOP "Build the desktop application (needs Qt)" ON)
option(OLAI_PAD "Build the pad into the desktop application (needs IBus and X11)" ON)
option(OLAI_FCITX "Build the addon for Fcitx 5" OFF)
option(OLAI_TESTS "Build the tests and benchmarks" OFF)
option(OLAI_TYPING_TESTS "Also build the tests on private desktops (needs GTK 3, Xorg's headers and OLAI_FCITX)" OFF)
option(OLAI_TRAINER "Build olai-train (needs libtorch)" OFF)
option(OLAI_FUZZERS "Build the libFuzzer targets (needs clang)" OFF)
option(OLAI_WERROR "Treat warnings as errors" OFF)
set(OLAI_SANITIZE "" CACHE STRING "Value for -fsanitize, such as address,undefined")

add_compile_options(-Wall -Wextra -Wconversion $<$<CXX_COMPILER_ID:Clang>:-Wno-sign-conversion>
  $<$<BOOL:${OLAI_WERROR}>:-Werror> -fno-math-errno -fno-semantic-interposition
  "-ffile-prefix-map=${PROJECT_SOURCE_DIR}/=")
if(OLAI_SANITIZE)
  add_compile_options(-fsanitize=${OLAI_SANITIZE} -fno-sanitize-recover=all -g1 -O1
    -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${OLAI_SANITIZE})
endif()

# The programs look for these beside themselves before they look under share/olai.
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/models" "${PROJECT_BINARY_DIR}/models" SYMBOLIC)
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/resources/examples" "${PROJECT_BINARY_DIR}/examples" SYMBOLIC)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER "${CCACHE}")
endif()

# A batch for each folder, so that a new file makes no other folder compile again.
function(olai_batch_by_folder target)
  if(CMAKE_UNITY_BUILD_BATCH_SIZE EQUAL 0)
    return()
  endif()
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME name)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${name}")
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

include(GNUInstallDirs)
add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(packaging)
if(OLAI_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(OLAI_FUZZERS)
  find_package(ZLIB REQUIRED)
  target_compile_options(olai-media PRIVATE
    "$<$<CXX_COMPILER_ID:Clang>:-include${PROJECT_SOURCE_DIR}/.ci/clang_prelude.h>")
  add_subdirectory(tests/fuzz)
endif()
