#include "ui/pad/sent_ink.h"

namespace olai::ui {
namespace {

/// In the word's letter heights: the gap between its letters, the size of a dot and of a comma, and
/// how far over the middle a pulli is.
constexpr double kWidestLetterGap = 0.55;
constexpr double kLargestPadDot = 0.2;
constexpr double kLargestPadComma = 0.55;
constexpr double kLowestPulli = 0.45;
constexpr double kLastLetterWidth = 1.8;

}  // namespace

bool SentInk::isContinuedBy(const Box& writing) const {
  return std::abs(writing.left - place_.box.right) < kWidestLetterGap * place_.unit &&
         writing.top < place_.middle && writing.bottom > place_.middle;
}

std::optional<std::string> SentInk::markOf(const Box& writing) const {
  const double size = writing.extent() / place_.unit;
  const double rise = (place_.middle - writing.midY()) / place_.unit;
  const double inside = (place_.box.right - writing.midX()) / place_.unit;
  if (takesPulli_ && size < kLargestPadComma && rise > kLowestPulli && inside > 0 &&
      inside < kLastLetterWidth)
    return "்";
  if (size < kLargestPadDot) return ".";
  if (size < kLargestPadComma && rise < 0 && writing.height() > writing.width()) return ",";
  return std::nullopt;
}

}  // namespace olai::ui
