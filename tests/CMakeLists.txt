find_package(GTest REQUIRED)
find_package(hwy REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(ENCODERS REQUIRED IMPORTED_TARGET lept libheif)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)

add_library(olai-test-support STATIC photos.cpp support.cpp)
target_link_libraries(olai-test-support PUBLIC olai-training GTest::gmock)
target_compile_definitions(olai-test-support PUBLIC
  OLAI_SOURCE_DIR="${PROJECT_SOURCE_DIR}" OLAI_BINARY_DIR="${PROJECT_BINARY_DIR}")

# One process for each program, so that the models are loaded once.
function(olai_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 TEST "" "" "SOURCES;LIBRARIES")
  file(GLOB sources CONFIGURE_DEPENDS ${TEST_SOURCES})
  if(NOT OLAI_PAD)
    list(FILTER sources EXCLUDE REGEX "/pad_test")
  endif()
  add_executable(${name}-tests ${sources})
  # Optimising the tests' own code would take far longer than running it.
  target_compile_options(${name}-tests PRIVATE -O0)
  target_link_libraries(${name}-tests PRIVATE olai-test-support ${TEST_LIBRARIES})
  add_test(NAME ${name} COMMAND ${name}-tests --gtest_brief=1)
  set_tests_properties(${name} PROPERTIES TIMEOUT 900)
endfunction()

olai_add_test(core
  SOURCES base/*.cpp classify/*.cpp decode/*.cpp document/*.cpp engine/*.cpp formats/*.cpp ink/*.cpp
    language/*.cpp page/*.cpp script/*.cpp segment/*.cpp training/*.cpp
  LIBRARIES GTest::gtest_main hwy::hwy nlohmann_json::nlohmann_json pugixml::pugixml ZLIB::ZLIB)
add_test(NAME core-without-avx512 COMMAND core-tests --gtest_brief=1 --gtest_filter=Convolve.*)
set_tests_properties(core-without-avx512 PROPERTIES ENVIRONMENT OLAI_NO_AVX512=1)
olai_add_test(media SOURCES export/*.cpp picture/*.cpp reading/*.cpp search/*.cpp
  LIBRARIES GTest::gtest_main PkgConfig::ENCODERS pugixml::pugixml)
olai_add_test(worker SOURCES worker/*.cpp LIBRARIES GTest::gtest_main)
olai_add_test(cli SOURCES cli/*.cpp
  LIBRARIES GTest::gtest_main nlohmann_json::nlohmann_json pugixml::pugixml)
add_dependencies(cli-tests olai-cli)

if(OLAI_DESKTOP)
  find_package(Qt6 6.4 REQUIRED COMPONENTS PrintSupport Widgets Test)
  olai_add_test(ui SOURCES ui/*.cpp LIBRARIES olai-ui Qt6::PrintSupport Qt6::Test)
  add_test(NAME ui-fractional-scale COMMAND ui-tests --gtest_brief=1 --gtest_filter=Pen.*)
  set_tests_properties(ui-fractional-scale PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=1.5)
  add_test(NAME ui-low-screen COMMAND ui-tests --gtest_brief=1 --gtest_filter=*SmallScreen*)
  set_tests_properties(ui-low-screen PROPERTIES ENVIRONMENT OLAI_TEST_SCREEN=1024x600)
  add_test(NAME ui-upright-screen COMMAND ui-tests --gtest_brief=1 --gtest_filter=*SmallScreen*)
  set_tests_properties(ui-upright-screen PROPERTIES ENVIRONMENT "OLAI_TEST_SCREEN=800x1280;QT_SCALE_FACTOR=2")
  if(OLAI_SANITIZE)
    # Of the window's tests, only this one is worth a sanitizer's time.
    olai_add_test(random-use SOURCES ui/main.cpp ui/window.cpp ui/random_use_test.cpp
      LIBRARIES olai-ui Qt6::Test)
    target_compile_options(olai-ui PRIVATE -O0)
  endif()
  add_subdirectory(benchmarks)
  if(OLAI_TYPING_TESTS)
    add_subdirectory(typing)
    add_subdirectory(pen)
  endif()
endif()
