find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(GIF REQUIRED)
find_package(hwy REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(LibArchive REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(PNG REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_library(LIBSVM svm REQUIRED)
find_library(LIBXXHASH xxhash REQUIRED)
pkg_check_modules(FONTS REQUIRED IMPORTED_TARGET fontconfig freetype2 harfbuzz)
pkg_check_modules(MEDIA REQUIRED IMPORTED_TARGET harfbuzz-subset libexif libheif libjpeg libopenjp2
  libqpdf libtiff-4 libwebp libwebpdemux poppler-cpp sqlite3)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
file(GLOB training CONFIGURE_DEPENDS training/*.cpp evaluation/*.cpp)
file(GLOB media CONFIGURE_DEPENDS picture/*.cpp import/*.cpp output/*.cpp pdf/*.cpp reading/*.cpp
  search/*.cpp base/system_fonts.cpp)
# The released headers stand on this one.
list(FILTER media EXCLUDE REGEX "/reading/segments\\.cpp$")
list(REMOVE_ITEM sources ${training} ${media})

add_library(olai-core STATIC ${sources})
olai_batch_by_folder(olai-core)
# It includes itself once for each instruction set.
set_source_files_properties(classify/convolve.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(olai-core PROPERTIES EXPORT_NAME Core)
target_compile_features(olai-core PUBLIC cxx_std_20)
target_compile_definitions(olai-core PRIVATE ZLIB_CONST)
target_include_directories(olai-core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/olai>)
target_link_libraries(olai-core PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen>
  $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> fmt::fmt hwy::hwy ICU::uc ICU::i18n
  LibArchive::LibArchive PNG::PNG pugixml::pugixml Threads::Threads ZLIB::ZLIB ${LIBSVM} ${LIBXXHASH})

# Apart, so that a program that only reads ink needs none of these libraries.
add_library(olai-media STATIC ${media})
olai_batch_by_folder(olai-media)
# At -O2, GCC leaves loops of unknown length as they are, and any that compare floats.
foreach(target olai-core olai-media)
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fvect-cost-model=dynamic>
    -fno-trapping-math)
endforeach()
target_link_libraries(olai-media PUBLIC olai-core Threads::Threads
  PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> fmt::fmt GIF::GIF ICU::uc PkgConfig::FONTS
  PkgConfig::MEDIA PNG::PNG ZLIB::ZLIB ${CMAKE_DL_LIBS})

target_compile_definitions(olai-media PRIVATE POINTERHOLDER_TRANSITION=4)

add_library(olai-training STATIC ${training})
olai_batch_by_folder(olai-training)
target_link_libraries(olai-training PUBLIC olai-media
  PRIVATE Eigen3::Eigen fmt::fmt nlohmann_json::nlohmann_json PkgConfig::FONTS ${LIBSVM})
