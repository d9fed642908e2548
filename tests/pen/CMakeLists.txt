add_executable(pen-tests rig.cpp rig_test.cpp ../ui/window.cpp)
target_link_libraries(pen-tests PRIVATE olai-typing-support)
