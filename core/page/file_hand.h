#pragma once

#include "core/page/adapting.h"
#include "core/page/page_reader.h"

namespace olai {

/// The hand of one file, learnt from its pages as they are read.
class FileHand {
 public:
  /// The context's layer, if it has one, is the profile's. All three must outlive it.
  FileHand(const Recognizer& recognizer, const Context& context, const Profile& profile);

  /// Learns from these words and from the earlier ones. Returns what reads with that; it lasts
  /// until the next call.
  PageReader& learn(const std::vector<Profile::WordSample>& words);

 private:
  const Recognizer& recognizer_;
  const Context& context_;
  const Profile& profile_;
  HandTrainer trainer_;
  std::vector<Profile::WordSample> words_;
  PersonalLayer layer_;
  PageReader reader_;
};

}  // namespace olai
