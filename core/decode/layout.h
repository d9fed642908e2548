#pragma once

#include <string>

#include "core/ink/ink.h"
#include "core/script/script.h"

namespace olai {

/// Where a form stands: in x-heights, upward from the baseline.
struct FormMetrics {
  std::string form;
  float top = 1;
  float bottom = 0;
  float width = 1;

  static void fields(auto& io, auto& self) { io(self.form, self.top, self.bottom, self.width); }
};

struct LayoutModel {
  static constexpr const char* kKind = "layout";
  std::vector<FormMetrics> forms;

  static void fields(auto& io, auto& self) { io(self.forms); }
  void validate() const;
};

/// The line as the symbols read so far imply it. It leans on the latest, so it follows a slope.
struct LineFrame {
  double baseline = 0;
  /// 0 until a letter or a digit has been read.
  double xHeight = 0;
  /// Where the last form ended.
  double right = 0;
};

/// Judges a group's size and place in the line, which its shape does not show.
class Layout {
 public:
  Layout(const LayoutModel& model, const Script& script);

  const FormMetrics& metricsOf(Symbol form) const { return metrics_[form]; }
  /// The cost in nats of `form` filling `box`; moves the frame on past it.
  float advance(LineFrame& frame, Symbol form, const Box& box) const;

 private:
  const Script* script_;
  std::vector<FormMetrics> metrics_;
};

}  // namespace olai
