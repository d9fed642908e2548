#pragma once

#include <cstddef>
#include <span>

namespace olai {

/// Outputs are computed in panels of this many channels, the widest vector in use.
constexpr std::size_t kPanel = 16;

/// One convolution over a list of windows.
struct ConvolveJob {
  /// The top left value of each window in a padded, channels-innermost picture.
  std::span<const float* const> windows;
  std::size_t rows;
  /// Values in one row of a window, and from one row of the picture to the next.
  std::size_t rowLength;
  std::size_t rowStride;
  /// A multiple of kPanel.
  std::size_t outputs;
  /// [panel][row][position in row][kPanel]
  const float* weights;
  const float* biases;
  /// [window][output]
  float* result;
  /// Whether ReLU follows.
  bool rectified = true;
};

/// Uses the best vector instructions that this processor has.
void convolve(const ConvolveJob& job);

}  // namespace olai
