#include "core/reading/reader.h"

#include <utility>

#include "core/formats/hand_file.h"
#include "core/page/adapting.h"
#include "core/page/page_reader.h"

namespace olai {

Reader::Reader(const ReadingSetup& setup, const Recognizer* loaded)
    : recognizer_(loaded != nullptr && loaded->options() == setup.engine
                      ? *loaded
                      : Recognizer(setup.engine)),
      lexicon_(setup.lexicon.empty()
                   ? nullptr
                   : std::make_shared<const Lexicon>(Lexicon::read(script(), setup.lexicon))),
      context_{.lexicon = lexicon_.get(), .digitsOnly = setup.digitsOnly} {}

Reader::Reader(Recognizer recognizer, Context context, Profile profile)
    : recognizer_(std::move(recognizer)),
      profile_(std::make_shared<const Profile>(std::move(profile))),
      context_(std::move(context)) {}

Reader Reader::withProfile(Profile profile, const Path& file) const {
  Reader taught = withLayer(personaliseKeepingHead(recognizer_, profile, file));
  taught.profile_ = std::make_shared<const Profile>(std::move(profile));
  return taught;
}

Reader Reader::withLayer(PersonalLayer layer) const {
  Reader other = *this;
  other.layer_ = std::make_shared<const PersonalLayer>(std::move(layer));
  other.context_.personal = other.layer_.get();
  return other;
}

Reader Reader::forHandOf(const Ink& ink) const {
  return context_.personal != nullptr && PageReader(recognizer_, context_).isAnotherHand(ink)
             ? withLayer(withoutHand(*context_.personal))
             : *this;
}

Reader Reader::withCandidates(std::size_t count) const {
  Reader other = *this;
  other.context_.candidates = count;
  return other;
}

std::vector<std::string> Reader::notes() const {
  return lexicon_ ? lexicon_->notes() : std::vector<std::string>();
}

const Reader& Readers::of(const Script& script) {
  const auto known = made_.find(&script);
  return known != made_.end() ? known->second : made_.emplace(&script, make_(script)).first->second;
}

}  // namespace olai
