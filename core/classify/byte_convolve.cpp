#include "core/classify/byte_convolve.h"

#include <hwy/targets.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <span>
#include <tuple>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace olai {

ByteWeights::ByteWeights(std::span<const float> values, std::size_t outputs)
    : blocks_(values.size() / sizeof(Block)), scales_(outputs, 1e-20F) {
  constexpr float kLargestWeight = 63;
  const std::size_t depth = values.size() / outputs;
  for (std::size_t input = 0; input < depth; ++input) {
    for (std::size_t output = 0; output < outputs; ++output)
      scales_[output] =
          std::max(scales_[output], std::abs(values[input * outputs + output]) / kLargestWeight);
  }
  for (std::size_t input = 0; input < depth; ++input) {
    for (std::size_t output = 0; output < outputs; ++output) {
      blocks_[output / kPanel * depth / 4 + input / 4].values[output % kPanel][input % 4] =
          static_cast<std::int8_t>(std::lrint(values[input * outputs + output] / scales_[output]));
    }
  }
}

#ifdef __x86_64__
// Highway 1.0 has no dot product of bytes, so these two kernels name their instructions.
// NOLINTBEGIN(portability-simd-intrinsics)
namespace {

struct ByteJob {
  const ConvolveJob& floats;
  const float* floatInput;
  const std::uint8_t* input;
  const std::int8_t* weights;
  const float* scales;
  float inputScale;

  std::size_t window(std::size_t index) const { return std::min(index, floats.windows.size() - 1); }
  const std::uint8_t* inputOf(std::size_t index) const {
    return input + (floats.windows[window(index)] - floatInput);
  }
  float* resultOf(std::size_t index) const {
    return floats.result + window(index) * floats.outputs;
  }
  float floor() const { return floats.rectified ? 0 : -INFINITY; }
};

std::int32_t fourAt(const std::uint8_t* bytes) {
  std::int32_t four = 0;
  std::memcpy(&four, bytes, sizeof four);
  return four;
}

/// Returns what a byte's unit is worth. `bytes` has room for 32 more than `values`.
[[gnu::target("avx2,fma")]] float toBytes(std::span<const float> values, std::uint8_t* bytes) {
  const std::size_t whole = values.size() / 32 * 32;
  float rest[32]{};
  std::copy(values.data() + whole, values.data() + values.size(), rest);
  const auto runAt = [&](std::size_t at) { return at < whole ? &values[at] : rest; };
  __m256 most = _mm256_set1_ps(1e-20F);
  for (std::size_t at = 0; at <= whole; at += 32) {
    const float* run = runAt(at);
    most = _mm256_max_ps(
        _mm256_max_ps(_mm256_max_ps(_mm256_loadu_ps(run), _mm256_loadu_ps(run + 8)),
                      _mm256_max_ps(_mm256_loadu_ps(run + 16), _mm256_loadu_ps(run + 24))),
        most);
  }
  float lanes[8];
  _mm256_storeu_ps(lanes, most);
  const float unit = std::ranges::max(lanes) / 255;
  const __m256 factor = _mm256_set1_ps(1 / unit);
  for (std::size_t at = 0; at <= whole; at += 32) {
    __m256i rounded[4];
#pragma GCC unroll 4
    for (std::size_t i = 0; i < 4; ++i)
      rounded[i] = _mm256_cvtps_epi32(_mm256_mul_ps(_mm256_loadu_ps(runAt(at) + 8 * i), factor));
    const __m256i packed = _mm256_packus_epi16(_mm256_packs_epi32(rounded[0], rounded[1]),
                                               _mm256_packs_epi32(rounded[2], rounded[3]));
    _mm256_storeu_si256(
        reinterpret_cast<__m256i*>(bytes + at),
        _mm256_permutevar8x32_epi32(packed, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7)));
  }
  return unit;
}

/// Computes `kPanels` panels of outputs, from `output` on, for every window.
template <std::size_t kPanels>
[[gnu::target("avx512f,avx512vnni")]] void stripByVnni(const ByteJob& job, std::size_t output) {
  // With __m512i and its intrinsic, GCC 12 keeps the sums in memory.
  using Sums [[gnu::vector_size(64)]] = std::int32_t;
  constexpr std::size_t kWindows = kPanels == 3 ? 6 : 8;
  const ConvolveJob& shape = job.floats;
  const std::size_t depth = shape.rows * shape.rowLength;
  for (std::size_t first = 0; first < shape.windows.size(); first += kWindows) {
    const std::uint8_t* inputs[kWindows];
    Sums sums[kWindows * kPanels];
#pragma GCC unroll 24
    for (std::size_t i = 0; i < kWindows * kPanels; ++i) sums[i] = Sums{};
#pragma GCC unroll 8
    for (std::size_t w = 0; w < kWindows; ++w) inputs[w] = job.inputOf(first + w);
    const std::int8_t* weights = job.weights + output * depth;
    for (std::size_t step = 0, at = 0, inRow = 0; step < depth; step += 4, weights += 4 * kPanel) {
#pragma GCC unroll 24
      for (std::size_t i = 0; i < kWindows * kPanels; ++i) {
        asm("vpdpbusd %2, %1, %0"
            : "+v"(sums[i])
            : "v"(_mm512_set1_epi32(fourAt(inputs[i / kPanels] + at + inRow))),
              "v"(_mm512_load_si512(weights + i % kPanels * depth * kPanel)));
      }
      if ((inRow += 4) == shape.rowLength) std::tie(at, inRow) = std::pair(at + shape.rowStride, 0);
    }
#pragma GCC unroll 24
    for (std::size_t i = 0; i < kWindows * kPanels; ++i) {
      const std::size_t channel = output + i % kPanels * kPanel;
      const __m512 value = _mm512_fmadd_ps(
          __builtin_convertvector(sums[i], __m512),
          _mm512_mul_ps(_mm512_loadu_ps(job.scales + channel), _mm512_set1_ps(job.inputScale)),
          _mm512_loadu_ps(shape.biases + channel));
      _mm512_storeu_ps(job.resultOf(first + i / kPanels) + channel,
                       _mm512_maskz_max_ps(0xffff, value, _mm512_set1_ps(job.floor())));
    }
  }
}

/// The same for one panel, in two halves, and for whole tiles of windows from `first` on. With
/// `kFours` of 2, two products of pairs are added before they are widened. That saturates only if
/// four large inputs all meet large weights.
template <std::size_t kFours, std::size_t kWindows>
[[gnu::target("avx2,fma")]] void tilesByAvx2(const ByteJob& job, std::size_t output,
                                             std::size_t& first) {
  using Sums [[gnu::vector_size(32)]] = std::int32_t;
  constexpr std::size_t kHalf = kPanel / 2;
  // Copies, since a store of vectors might change anything that is behind a reference.
  const ConvolveJob shape = job.floats;
  const ByteJob own{shape, job.floatInput, job.input, job.weights, job.scales, job.inputScale};
  const std::size_t depth = shape.rows * shape.rowLength;
  for (; first + kWindows <= shape.windows.size(); first += kWindows) {
    const std::uint8_t* inputs[kWindows];
    Sums sums[kWindows * 2];
#pragma GCC unroll 8
    for (std::size_t i = 0; i < kWindows * 2; ++i) sums[i] = Sums{};
#pragma GCC unroll 4
    for (std::size_t w = 0; w < kWindows; ++w) inputs[w] = own.inputOf(first + w);
    const auto* weights = reinterpret_cast<const __m256i*>(own.weights + output * depth);
    for (std::size_t row = 0; row < shape.rows; ++row) {
      const std::size_t start = row * shape.rowStride;
      for (std::size_t at = start; at < start + shape.rowLength;
           at += 4 * kFours, weights += 2 * kFours) {
#pragma GCC unroll 8
        for (std::size_t i = 0; i < kWindows * 2; ++i) {
          const std::uint8_t* input = inputs[i / 2] + at;
          __m256i pairs = _mm256_maddubs_epi16(_mm256_set1_epi32(fourAt(input)), weights[i % 2]);
          if constexpr (kFours == 2) {
            pairs = _mm256_adds_epi16(
                pairs,
                _mm256_maddubs_epi16(_mm256_set1_epi32(fourAt(input + 4)), weights[2 + i % 2]));
          }
          // Left to itself, GCC 12 starts all the products at once and runs out of registers.
          asm volatile("vpaddd %1, %0, %0"
                       : "+x"(sums[i])
                       : "x"(_mm256_madd_epi16(pairs, _mm256_set1_epi16(1))));
        }
      }
    }
#pragma GCC unroll 8
    for (std::size_t i = 0; i < kWindows * 2; ++i) {
      const std::size_t channel = output + i % 2 * kHalf;
      const __m256 value = _mm256_fmadd_ps(
          __builtin_convertvector(sums[i], __m256),
          _mm256_mul_ps(_mm256_loadu_ps(own.scales + channel), _mm256_set1_ps(own.inputScale)),
          _mm256_loadu_ps(shape.biases + channel));
      _mm256_storeu_ps(own.resultOf(first + i / 2) + channel,
                       _mm256_max_ps(value, _mm256_set1_ps(own.floor())));
    }
  }
}

template <std::size_t kFours>
void stripByAvx2(const ByteJob& job, std::size_t output) {
  std::size_t first = 0;
  tilesByAvx2<kFours, 4>(job, output, first);
  tilesByAvx2<kFours, 1>(job, output, first);
}

}  // namespace
// NOLINTEND(portability-simd-intrinsics)

bool ByteWeights::areFaster() {
  return __builtin_cpu_supports("avx2") && (hwy::SupportedTargets() & HWY_AVX2) != 0;
}

void ByteWeights::convolve(const ConvolveJob& job, std::span<const float> input) const {
  thread_local std::vector<std::uint8_t> bytes;
  bytes.resize(std::max(bytes.size(), input.size() + 32));
  const ByteJob byteJob{job,
                        input.data(),
                        bytes.data(),
                        reinterpret_cast<const std::int8_t*>(blocks_.data()),
                        scales_.data(),
                        toBytes(input, bytes.data())};
  // Asking the processor takes long under a hypervisor. The variable is for measuring.
  static const bool vnni = (hwy::SupportedTargets() & HWY_AVX3) != 0 &&
                           __builtin_cpu_supports("avx512vnni") &&
                           std::getenv("OLAI_NO_AVX512") == nullptr;
  for (std::size_t output = 0, panels = 1; output < job.outputs; output += panels * kPanel) {
    const std::size_t left = (job.outputs - output) / kPanel;
    panels = !vnni ? 1 : left == 4 ? 2 : std::min<std::size_t>(left, 3);
    (!vnni         ? (job.rowLength % 8 == 0 ? stripByAvx2<2> : stripByAvx2<1>)
     : panels == 3 ? stripByVnni<3>
     : panels == 2 ? stripByVnni<2>
                   : stripByVnni<1>)(byteJob, output);
  }
}
#else
bool ByteWeights::areFaster() { return false; }
void ByteWeights::convolve(const ConvolveJob&, std::span<const float>) const { std::abort(); }
#endif

}  // namespace olai
