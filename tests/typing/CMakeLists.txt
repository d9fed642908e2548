find_package(PkgConfig REQUIRED)
find_package(X11 REQUIRED)
find_package(fmt REQUIRED)
pkg_check_modules(GTK3 REQUIRED IMPORTED_TARGET gtk+-3.0)

add_executable(gtk-target gtk_target.cpp)
target_link_libraries(gtk-target PRIVATE PkgConfig::GTK3)
add_executable(qt-target qt_target.cpp)
target_link_libraries(qt-target PRIVATE Qt6::Widgets)

add_library(olai-typing-support STATIC desktop.cpp)
target_link_libraries(olai-typing-support PUBLIC olai-test-support olai-ui Qt6::Test X11::X11 X11::Xtst)
add_dependencies(olai-typing-support gtk-target qt-target olai olai-fcitx5)

add_executable(typing-tests field_test.cpp flow_test.cpp harm_test.cpp typing_test.cpp wayland_test.cpp)
target_link_libraries(typing-tests PRIVATE olai-typing-support)
add_executable(typing-benchmark benchmark.cpp)
target_link_libraries(typing-benchmark PRIVATE olai-typing-support fmt::fmt)
target_compile_options(olai-typing-support PUBLIC -O0)
