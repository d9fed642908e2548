#include "ui/session/other_pages.h"

#include "core/formats/page_file.h"
#include "core/reading/reader.h"
#include "ui/session/session.h"
#include "ui/session/setups.h"

namespace olai::ui {
namespace {

/// How the window reads, for another thread.
struct WayOfReading {
  ReadingSetup chosen;
  Profile profile;
  HandOfNote hand;

  /// Returns whether a page that had been read has another text now.
  bool read(NotePage& page, Errands::Bench& bench) const {
    const Script& script = page.script();
    const ReadingSetup setup = setupFor(script, chosen);
    Reader own(setup, &bench.recognizers.of(script));
    const bool isTaught = profile.script == script.name();
    if (isTaught) own = own.withProfile(profile, hand);
    PageReader reader(own.recognizer(), own.context());
    if (page.untidyPlaces().empty())
      return isTaught && !isSpecial(setup) && rereadPage(page, reader);
    readThrough(page, reader, [&] { return bench.isClosing(); });
    if (isSpecial(setup)) page.markReadSpecially();
    return false;
  }
};

}  // namespace

void OtherPages::startOver() {
  unreadable_.clear();
  outdated_.clear();
  withOldHand_.clear();
}

void OtherPages::outdateHand(bool inBackground) {
  for (const SharedSheet& sheet : session_.notebook().sheets()) {
    if (sheet != session_.notebook().sheet() && sheet->isRead())
      withOldHand_[sheet->id()] |= inBackground;
  }
  goOn();
}

void OtherPages::outdateSpecialReadings() {
  for (const SharedSheet& sheet : session_.notebook().sheets()) {
    if (sheet->isReadSpecially()) outdated_.insert(sheet->id());
  }
}

bool OtherPages::waits(const SharedSheet& sheet) const {
  return sheet != session_.notebook().sheet() && !unreadable_.contains(sheet) &&
         (!sheet->isRead() || outdated_.contains(sheet->id()));
}

std::size_t OtherPages::unread() const {
  return std::ranges::count_if(session_.notebook().sheets(),
                               [this](const SharedSheet& sheet) { return waits(sheet); });
}

bool OtherPages::waitsForNewHand(const SharedSheet& sheet) const {
  const auto entry = withOldHand_.find(sheet->id());
  return entry != withOldHand_.end() && entry->second && sheet != session_.notebook().sheet() &&
         !unreadable_.contains(sheet) && !session_.reading().isPartlyProofread(*sheet);
}

SharedSheet OtherPages::nearest(bool (OtherPages::*isWanted)(const SharedSheet&) const) const {
  const Notebook& notebook = session_.notebook();
  for (std::size_t away = 1; away < notebook.sheets().size(); ++away) {
    for (const std::size_t number : {notebook.pageNumber() - away, notebook.pageNumber() + away}) {
      if (number < notebook.sheets().size() && (this->*isWanted)(notebook.sheets()[number]))
        return notebook.sheets()[number];
    }
  }
  return nullptr;
}

void OtherPages::goOn() {
  if (busy_ || session_.isClosed() || !session_.isSettled()) return;
  SharedSheet next = nearest(&OtherPages::waits);
  if (!next) next = nearest(&OtherPages::waitsForNewHand);
  if (!next) return;
  busy_ = true;
  const WayOfReading way{session_.chosenSetup(), learner_.profile(session_.script()),
                         session_.learning().hand()};
  session_.background().run(
      this, false,
      [next, way, isOutdated = outdated_.contains(next->id()),
       hasHistory = session_.notebook().hasEdited(*next)](Errands::Bench& bench) {
        NotePage page = next->copy();
        if (isOutdated) page.forgetReadings();
        const bool isReadAnew = way.read(page, bench);
        const SharedSheet fresh = std::make_shared<Sheet>(std::move(page), next->id());
        ensureStored(*fresh);
        if (!hasHistory) fresh->shrink();
        return std::pair(fresh, isReadAnew);
      },
      [this, next, way](const std::optional<std::pair<SharedSheet, bool>>& result) {
        busy_ = false;
        if (!result) unreadable_.insert(next);
        if (result && way.chosen == session_.chosenSetup() && !session_.isClosed() &&
            (waits(next) || waitsForNewHand(next)) &&
            std::ranges::count(session_.notebook().sheets(), next) > 0) {
          takeOutdated(*next);
          takeReadWithOldHand(*next);
          if (way.hand.hand != session_.learning().hand().hand) withOldHand_[next->id()] = true;
          emit read(next, result->first, result->second);
        }
        goOn();
      });
}

}  // namespace olai::ui
