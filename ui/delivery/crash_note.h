#pragma once

#include "core/base/files.h"

namespace olai::ui {

/// A line on disk that says what to put back, should this process die before it can.
class CrashNote {
 public:
  /// There is one of each `name` for each display.
  CrashNote(const Path& folder, const std::string& name);

  /// Empty if there is none.
  std::string read() const;
  void write(const std::string& text) const;
  void clear() const;

 private:
  Path path_;
};

}  // namespace olai::ui
