#include "core/reading/reader.h"

#include <utility>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/page/adapting.h"
#include "core/page/page_reader.h"
#include "core/script/beginning.h"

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
  const WordEngine* engine = recognizer_.wordEngine();
  SharedHand hand = engine != nullptr ? handOfProfile(*engine, profile, file) : nullptr;
  return withProfile(std::move(profile), HandOfNote{std::move(hand)});
}

Reader Reader::withProfile(Profile profile, const HandOfNote& hand) const {
  Reader taught = withLayer(layerFor(recognizer_, profile, hand));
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

Reader Reader::withBeginning(const std::string& letters) const {
  if (!recognizer_.readsWholeWords())
    throw UsageError("only the default engine can be given a word's first letters");
  if (!isUtf8(letters) || Beginning(script(), "", letters).steps().empty())
    throw UsageError("no " + script().name() + " word begins with " + excerpt(letters));
  Reader other = *this;
  other.context_.begins = letters;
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
