#pragma once

#include <concepts>
#include <stdexcept>
#include <string>

#include "core/base/files.h"

namespace olai {

/// A failure whose message is meant for the user.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  Error(const std::string& where, const std::string& cause)
      : std::runtime_error(where + ": " + cause) {}
  template <std::same_as<Path> File>
  Error(const File& file, const std::string& cause) : Error(utf8Of(file), cause) {}
};

/// Options that make no sense together, as opposed to bad data.
class UsageError : public Error {
 public:
  using Error::Error;
};

}  // namespace olai
