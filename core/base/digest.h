#pragma once

#include <cstdint>
#include <memory>
#include <string_view>

struct XXH3_state_s;

namespace olai {

/// Tells one run of bytes from another, however it comes in pieces. It is XXH3 of 64 bits, and
/// documents and journals hold it.
class Digest {
 public:
  Digest();
  explicit Digest(std::string_view bytes) : Digest() { add(bytes); }

  void add(std::string_view bytes);
  /// Of all that has been added so far.
  std::uint64_t value() const;

 private:
  std::unique_ptr<XXH3_state_s, void (*)(XXH3_state_s*)> state_;
};

/// What documents of version 2 and their journals hold instead: CRC-32, then Adler-32.
class OldDigest {
 public:
  OldDigest() = default;
  explicit OldDigest(std::string_view bytes) { add(bytes); }

  void add(std::string_view bytes);
  std::uint64_t value() const { return crc_ << 32 | adler_; }

 private:
  std::uint64_t crc_ = 0;
  std::uint64_t adler_ = 1;
};

}  // namespace olai
