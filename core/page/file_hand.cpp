#include "core/page/file_hand.h"

#include "core/base/error.h"

namespace olai {
namespace {

constexpr std::ptrdiff_t kMostWordsOfAFile = 300;

const WordEngine& engineToAdapt(const Recognizer& recognizer) {
  if (!recognizer.readsWholeWords())
    throw UsageError("learning a hand needs the default engine and its words.olm");
  return *recognizer.wordEngine();
}

}  // namespace

FileHand::FileHand(const Recognizer& recognizer, const Context& context, const Profile& profile)
    : recognizer_(recognizer),
      context_(context),
      profile_(profile),
      trainer_(engineToAdapt(recognizer)),
      layer_{{}, Lexicon(recognizer.script(), {})} {}

PageReader& FileHand::learn(const std::vector<Profile::WordSample>& words) {
  words_.insert(words_.end(), words.begin(), words.end());
  words_.erase(words_.begin(), words_.end() - std::min(std::ssize(words_), kMostWordsOfAFile));
  const PersonalLayer none{{}, Lexicon(recognizer_.script(), {})};
  layer_ = adaptTo(words_, recognizer_, trainer_, profile_,
                   context_.personal != nullptr ? *context_.personal : none)
               .layer;
  Context context = context_;
  context.personal = &layer_;
  return reader_ = PageReader(recognizer_, context);
}

}  // namespace olai
