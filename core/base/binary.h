#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "core/base/error.h"

namespace olai {

static_assert(std::endian::native == std::endian::little, "model files are little-endian");

/// Serialises numbers, strings, vectors and any type with `static void fields(io, self)`,
/// which lists its members once for both directions.
class BinaryWriter {
 public:
  template <typename... Values>
  void operator()(const Values&... values) {
    (put(values), ...);
  }
  /// Stores 16-bit floats.
  void halves(const std::vector<float>& values);
  const std::string& bytes() const { return bytes_; }

 private:
  template <typename Value>
  void put(const Value& value) {
    if constexpr (std::is_arithmetic_v<Value>) {
      bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else if constexpr (requires { typename Value::value_type; }) {
      put(static_cast<std::uint32_t>(value.size()));
      for (const auto& item : value) put(item);
    } else {
      Value::fields(*this, value);
    }
  }

  std::string bytes_;
};

/// Throws Error unless `holds`; for checks on what was read.
void requireIntact(bool holds, const char* what);

/// Reads what BinaryWriter wrote, from bytes that outlive it. It never trusts a length.
class BinaryReader {
 public:
  explicit BinaryReader(std::string_view bytes) : rest_(bytes) {}

  template <typename... Values>
  void operator()(Values&... values) {
    (get(values), ...);
  }
  void halves(std::vector<float>& values);
  bool atEnd() const { return rest_.empty(); }

 private:
  template <typename Value>
  void get(Value& value) {
    if constexpr (std::is_arithmetic_v<Value>) {
      static_assert(!std::is_same_v<Value, bool>, "not every byte is a bool");
      requireIntact(rest_.size() >= sizeof value, "it ends early");
      std::memcpy(&value, rest_.data(), sizeof value);
      rest_.remove_prefix(sizeof value);
      if constexpr (std::is_floating_point_v<Value>) {
        requireIntact(value > -1e12 && value < 1e12, "a number is out of range");
      }
    } else if constexpr (requires { typename Value::value_type; }) {
      std::uint32_t size = 0;
      get(size);
      requireIntact(size <= rest_.size(), "it ends early");
      value.clear();
      using Element = typename Value::value_type;
      if constexpr (std::is_integral_v<Element>) {
        requireIntact(size <= rest_.size() / sizeof(Element), "it ends early");
        value.resize(size);
        const std::size_t bytes = size * sizeof(Element);
        std::copy_n(rest_.data(), bytes, reinterpret_cast<char*>(value.data()));
        return rest_.remove_prefix(bytes);
      }
      if constexpr (std::is_arithmetic_v<Element>) value.reserve(size);
      for (; size > 0; --size) {
        value.push_back({});
        get(value.back());
      }
    } else {
      Value::fields(*this, value);
    }
  }

  std::string_view rest_;
};

}  // namespace olai
