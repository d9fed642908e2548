find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)

find_package(nlohmann_json REQUIRED)

add_executable(olai-cli cli/main.cpp cli/batch_command.cpp cli/commands.cpp cli/converting.cpp
  cli/learning.cpp cli/output.cpp cli/reader.cpp)
target_compile_definitions(olai-cli PRIVATE OLAI_VERSION="${PROJECT_VERSION}")
target_link_libraries(olai-cli PRIVATE olai-training CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)

if(OLAI_DESKTOP)
  find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets)
  add_executable(olai desktop/main.cpp desktop/$<IF:$<BOOL:${OLAI_PAD}>,pad_program,no_pad>.cpp)
  target_link_libraries(olai PRIVATE olai-ui)
endif()

if(OLAI_TRAINER)
  find_package(Torch REQUIRED)
  add_executable(olai-train train/main.cpp train/shape_net.cpp train/train_network.cpp
    train/muon.cpp train/stage.cpp train/word_batches.cpp train/word_net.cpp train/train_words.cpp)
  target_link_libraries(olai-train PRIVATE olai-training CLI11::CLI11 fmt::fmt torch)
endif()

if(OLAI_FCITX)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(FCITX REQUIRED IMPORTED_TARGET Fcitx5Core Fcitx5Utils)
  add_library(olai-fcitx5 MODULE fcitx/addon.cpp)
  set_target_properties(olai-fcitx5 PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/fcitx5")
  target_link_libraries(olai-fcitx5 PRIVATE PkgConfig::FCITX)
  configure_file(fcitx/olai.conf "${PROJECT_BINARY_DIR}/fcitx5/addon/olai.conf" COPYONLY)
endif()
