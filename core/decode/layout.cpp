#include "core/decode/layout.h"

#include "core/base/binary.h"

namespace olai {
namespace {

/// How far a measure usually strays, and how much it matters.
struct Tolerance {
  double spread;
  double weight;
};
constexpr Tolerance kSizeTolerance{0.35, 1.5};
constexpr Tolerance kRiseTolerance{0.45, 2};
constexpr Tolerance kMarkGapTolerance{0.2, 2};
/// Size is height and a little width, so that a dash has one.
constexpr double kWidthShare = 0.2;

/// Heavy-tailed, because handwriting strays far from the font that the metrics come from.
double surprise(double deviation, const Tolerance& usual) {
  return usual.weight * std::log1p(deviation * deviation / (usual.spread * usual.spread));
}

}  // namespace

void LayoutModel::validate() const {
  for (const FormMetrics& metrics : forms) {
    requireIntact(metrics.top - metrics.bottom > 0.01F && metrics.width >= 0, "a form has no size");
  }
}

Layout::Layout(const LayoutModel& model, const Script& script)
    : script_(&script), metrics_(script.forms().size()) {
  for (const FormMetrics& metrics : model.forms) {
    if (const auto form = script.find(metrics.form)) metrics_[*form] = metrics;
  }
}

float Layout::advance(LineFrame& frame, Symbol form, const Box& box) const {
  const FormMetrics& metrics = metrics_[form];
  const FormKind kind = script_->form(form).kind;
  const double height = metrics.top - metrics.bottom;
  const double middle = (metrics.top + metrics.bottom) / 2;
  const double expected = height + kWidthShare * metrics.width;
  const double size = (box.height() + kWidthShare * box.width()) / expected;
  const bool setsLine =
      size > 0 && kind != FormKind::Subscript && (kind != FormKind::Punctuation || height > 1);
  if (frame.xHeight == 0) {
    if (setsLine) frame = {box.midY() + middle * size, size, box.right};
    return 0;
  }
  // A dot may be any small size, so sizes are compared with a little added to each.
  const double growth = std::log((size / frame.xHeight * expected + 0.3) / (expected + 0.3));
  const double rise = (frame.baseline - box.midY()) / frame.xHeight - middle;
  double cost = surprise(growth, kSizeTolerance) + surprise(rise, kRiseTolerance);
  if (kind == FormKind::Punctuation) {
    // Marks follow closely on a letter. One that is under it or far away is a stray.
    const double gap = (box.midX() - frame.right) / frame.xHeight;
    cost += surprise(gap - std::clamp(gap, 0.05, 0.9), kMarkGapTolerance);
  }
  if (kind != FormKind::Subscript) frame.right = box.right;
  if (setsLine) {
    frame.xHeight = std::lerp(frame.xHeight, size, 0.4);
    frame.baseline = std::lerp(frame.baseline, box.midY() + middle * frame.xHeight, 0.6);
  }
  return static_cast<float>(cost);
}

}  // namespace olai
