#pragma once

#include <memory>
#include <string>

namespace olai {

/// Bytes that never change and are seldom needed. Once a process holds many, further ones lie in a
/// nameless file of its own, so a long note needs little memory and nothing of its own file.
class Stash {
 public:
  explicit Stash(std::string bytes);

  /// Throws Error if the disk has lost them.
  std::string bytes() const;

 private:
  class Place;
  std::shared_ptr<const Place> place_;
};

}  // namespace olai
