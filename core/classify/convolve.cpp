#include "core/classify/convolve.h"

#include <algorithm>

// The kernel keeps arrays of vectors, which targets with scalable vectors cannot.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV | HWY_SSSE3)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/classify/convolve.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace olai::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, kPanel>;
constexpr std::size_t kLanes = hn::MaxLanes(Floats());
/// As many as leave the sums in registers: 32 of those with AVX-512, else 16.
constexpr std::size_t kMostWindows = kLanes == kPanel ? 8 : 4;

/// Computes `kVectors` vectors of outputs, from `output` on, for every window.
template <std::size_t kVectors, std::size_t kWindows = kMostWindows>
void convolveStrip(const ConvolveJob& job, std::size_t output) {
  const Floats tag;
  const std::size_t depth = job.rows * job.rowLength;
  for (std::size_t first = 0; first < job.windows.size(); first += kWindows) {
    const float* weights[kVectors];
    const float* inputs[kWindows];
    hn::Vec<Floats> sums[kWindows][kVectors];
    HWY_UNROLL(8)
    for (std::size_t w = 0; w < kWindows; ++w) {
      inputs[w] = job.windows[std::min(first + w, job.windows.size() - 1)];
      HWY_UNROLL(3)
      for (std::size_t v = 0; v < kVectors; ++v) {
        const std::size_t channel = output + v * kLanes;
        weights[v] = job.weights + channel / kPanel * depth * kPanel + channel % kPanel;
        sums[w][v] = hn::LoadU(tag, job.biases + channel);
      }
    }
    for (std::size_t row = 0, step = 0; row < job.rows; ++row) {
      const std::size_t start = row * job.rowStride;
      for (std::size_t at = start; at < start + job.rowLength; ++at, step += kPanel) {
        hn::Vec<Floats> factors[kVectors];
        HWY_UNROLL(3)
        for (std::size_t v = 0; v < kVectors; ++v) factors[v] = hn::LoadU(tag, weights[v] + step);
        HWY_UNROLL(8)
        for (std::size_t w = 0; w < kWindows; ++w) {
          const auto value = hn::Set(tag, inputs[w][at]);
          HWY_UNROLL(3)
          for (std::size_t v = 0; v < kVectors; ++v)
            sums[w][v] = hn::MulAdd(value, factors[v], sums[w][v]);
        }
      }
    }
    HWY_UNROLL(8)
    for (std::size_t w = 0; w < kWindows; ++w) {
      float* result =
          job.result + std::min(first + w, job.windows.size() - 1) * job.outputs + output;
      HWY_UNROLL(3)
      for (std::size_t v = 0; v < kVectors; ++v) {
        hn::StoreU(job.rectified ? hn::Max(sums[w][v], hn::Zero(tag)) : sums[w][v], tag,
                   result + v * kLanes);
      }
    }
  }
}

void convolveAll(const ConvolveJob& job) {
  for (std::size_t output = 0; output < job.outputs;) {
    const std::size_t left = (job.outputs - output) / kLanes;
    const std::size_t vectors = left == 4 ? 2 : std::min<std::size_t>(left, 3);
    if (vectors == 3 && job.windows.size() == 1) {
      convolveStrip<3, 1>(job, output);
    } else if (vectors == 3) {
      convolveStrip<3>(job, output);
    } else if (vectors == 2) {
      convolveStrip<2>(job, output);
    } else {
      convolveStrip<1>(job, output);
    }
    output += vectors * kLanes;
  }
}

}  // namespace olai::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace olai {

HWY_EXPORT(convolveAll);

void convolve(const ConvolveJob& job) {
#if HWY_ARCH_X86
  // Highway 1.0 takes a processor's word for AVX2 even where the system cannot save its registers.
  [[maybe_unused]] static const bool checked = [] {
    if (!__builtin_cpu_supports("avx2")) hwy::DisableTargets(HWY_AVX2 | HWY_AVX3 | HWY_AVX3_DL);
    return true;
  }();
#endif
  HWY_DYNAMIC_DISPATCH(convolveAll)(job);
}

}  // namespace olai
#endif
