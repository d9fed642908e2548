#pragma once

#include <functional>

#include "core/base/files.h"
#include "core/ink/ink.h"

namespace olai {

/// What writing over a file would destroy.
enum class Loss {
  None,
  /// Handwriting, even damaged: ink, a profile or a journal.
  Ink,
  /// A picture or a PDF that is not just as Olai wrote it, and so perhaps a page's only copy.
  Picture,
  /// One of the files that the new one is made from.
  Source
};

/// What is known of the file that is to be written.
struct Replacement {
  std::vector<Path> sources{};
  /// A makerOf(). Its own earlier output may be replaced, if nothing has changed that.
  std::string maker{};
  /// Gives strokes that are safe elsewhere. Plain ink of Olai's that has no others may be replaced.
  std::function<Ink()> keptInk{};
};

/// The one guard for everything that either program writes at a path that the user names.
Loss lossFromWriting(const Path& path, const Replacement& replacement);

/// A value for kMadeByNote: the same for the same command on the same files, and no path shows in
/// it.
std::string makerOf(const std::string& command, const std::vector<Path>& inputs);
/// A note has no such mark, so the ids of its pages say what made it.
std::string pageIdFrom(const std::string& maker, std::size_t number);

}  // namespace olai
