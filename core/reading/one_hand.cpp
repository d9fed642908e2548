#include "core/reading/one_hand.h"

#include "core/page/file_hand.h"

namespace olai {

std::vector<PageReading> readInOneHand(std::vector<FilePage> pages, const Reader& reader,
                                       const ReadingMode& mode) {
  FileHand hand(reader.recognizer(), reader.context(), reader.profile());
  std::vector<PageReading> readings;
  readings.reserve(pages.size());
  for (FilePage& page : pages)
    readings.emplace_back(std::move(page), reader.recognizer(), reader.context(), mode);
  for (PageReading& reading : readings) {
    if (reading.showsHand()) reading.readDoubtsAgain(hand.learn(reading.samples()));
  }
  return readings;
}

}  // namespace olai
