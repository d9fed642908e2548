#pragma once

#include "core/formats/ink_file.h"

namespace olai {

/// The strokes as a picture, pages one under another.
std::string writeSvg(const InkFile& file);

/// The "d" of an SVG path. A tap is a line of no length, which round caps show as a dot.
std::string svgPath(const Stroke& stroke);

}  // namespace olai
