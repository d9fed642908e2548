# For checking each source alone, which would otherwise spend most of its time in these headers. It
# still shows what a source lacks of ours, and of Qt's widgets.
include("${CMAKE_CURRENT_LIST_DIR}/wide-paths.cmake")

function(olai_precompile)
  set(standard <algorithm> <chrono> <filesystem> <functional> <map> <memory> <optional> <random> <set>
    <span> <string> <thread> <unordered_map> <variant> <vector>)
  foreach(target olai-core olai-media olai-training olai-cli)
    target_precompile_headers(${target} PRIVATE ${standard})
  endforeach()
  target_precompile_headers(olai-ui PRIVATE ${standard} <QObject> <QTimer> <QWidget>)
endfunction()
cmake_language(DEFER CALL olai_precompile)
