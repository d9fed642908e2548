#include "core/base/binary.h"

#include <Eigen/Core>
#include <cmath>

namespace olai {

void requireIntact(bool holds, const char* what) {
  if (!holds) throw Error(what);
}

void BinaryWriter::halves(const std::vector<float>& values) {
  put(static_cast<std::uint32_t>(values.size()));
  for (const float value : values) put(std::bit_cast<std::uint16_t>(Eigen::half(value)));
}

void BinaryReader::halves(std::vector<float>& values) {
  std::vector<std::uint16_t> packed;
  get(packed);
  values.resize(packed.size());
  for (std::size_t i = 0; i < packed.size(); ++i) {
    values[i] = static_cast<float>(std::bit_cast<Eigen::half>(packed[i]));
    requireIntact(std::isfinite(values[i]), "a number is out of range");
  }
}

}  // namespace olai
