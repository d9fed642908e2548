#include "core/reading/one_hand.h"

#include "core/base/error.h"
#include "core/page/adapting.h"

namespace olai {
namespace {

Reader taughtBy(const std::vector<PageReading>& readings, const Reader& reader) {
  if (!reader.recognizer().readsWholeWords())
    throw UsageError("learning a hand needs the default engine and its words.olm");
  const WordEngine& engine = *reader.recognizer().wordEngine();
  const PersonalLayer* own = reader.context().personal;
  // A long file is thinned out as it goes, so that its words do not pile up.
  constexpr std::size_t kMostWordsInHand = 1000;
  std::vector<Profile::WordSample> words;
  for (const PageReading& reading : readings) {
    if (reading.showsHand()) std::ranges::move(reading.samples(), std::back_inserter(words));
    if (words.size() > kMostWordsInHand) words = lessonsAmong(std::move(words));
  }
  const bool isProfilesHand = own != nullptr && isSameHand(engine, own->head, words).value_or(true);
  HandLessons lessons{.ofNote = lessonsAmong(std::move(words))};
  if (lessons.ofNote.empty()) return reader;
  if (isProfilesHand) lessons.ofProfile = reader.profile().written;
  PersonalLayer layer = own == nullptr   ? PersonalLayer{{}, Lexicon(reader.script(), {})}
                        : isProfilesHand ? *own
                                         : withoutHand(*own);
  return reader.withLayer(withHand(std::move(layer), learnHand(engine, lessons), engine));
}

}  // namespace

std::vector<PageReading> readInOneHand(std::vector<FilePage> pages, const Reader& reader,
                                       const ReadingMode& mode) {
  std::vector<PageReading> readings;
  readings.reserve(pages.size());
  for (FilePage& page : pages)
    readings.emplace_back(std::move(page), reader.recognizer(), reader.context(), mode);
  const Reader taught = taughtBy(readings, reader);
  if (taught.context().personal == reader.context().personal) return readings;
  for (PageReading& reading : readings) {
    if (reading.showsHand())
      reading.readAnew(PageReader(taught.recognizer(), taught.context()), mode);
  }
  return readings;
}

}  // namespace olai
