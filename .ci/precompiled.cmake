# For checking each source alone, which would otherwise spend most of its time in these headers. It
# still shows what a source lacks of ours, and of Qt's widgets.
function(olai_precompile)
  set(standard <algorithm> <chrono> <filesystem> <functional> <map> <memory> <optional> <random> <set>
    <span> <string> <thread> <unordered_map> <variant> <vector>)
  foreach(target olai-core olai-media olai-training olai-cli)
    target_precompile_headers(${target} PRIVATE ${standard})
  endforeach()
  target_precompile_headers(olai-ui PRIVATE ${standard} <QObject> <QTimer> <QWidget>)
  foreach(target core-tests media-tests cli-tests ui-tests)
    target_precompile_headers(${target} PRIVATE ${standard} <gmock/gmock.h>)
  endforeach()
endfunction()
cmake_language(DEFER CALL olai_precompile)
