#include "ui/session/other_pages.h"

#include "core/formats/page_file.h"
#include "core/formats/profile_file.h"
#include "core/reading/reader.h"
#include "ui/session/session.h"
#include "ui/session/setups.h"

namespace olai::ui {
namespace {

NotePage readAsSetUp(NotePage page, const ReadingSetup& chosen, const Profile& profile,
                     Errands::Bench& bench) {
  const Script& script = page.script();
  const ReadingSetup setup = setupFor(script, chosen);
  Reader own(setup, &bench.recognizers.of(script));
  if (profile.script == script.name() && profile != Profile{script.name()})
    own = own.withProfile(profile, usualProfilePath(script)).forHandOf(page.ink());
  PageReader reader(own.recognizer(), own.context());
  readThrough(page, reader, [&] { return bench.isClosing(); });
  if (isSpecial(setup)) page.markReadSpecially();
  return page;
}

}  // namespace

void OtherPages::startOver() {
  unreadable_.clear();
  outdated_.clear();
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

void OtherPages::goOn() {
  if (busy_ || session_.isClosed() || !session_.isSettled()) return;
  const Notebook& notebook = session_.notebook();
  SharedSheet next;
  for (std::size_t away = 1; away < notebook.sheets().size() && !next; ++away) {
    for (const std::size_t number : {notebook.pageNumber() - away, notebook.pageNumber() + away}) {
      if (number < notebook.sheets().size() && waits(notebook.sheets()[number]))
        next = notebook.sheets()[number];
    }
  }
  if (!next) return;
  busy_ = true;
  session_.background().run(
      this, false,
      [next, setup = session_.chosenSetup(), profile = learner_.profile(session_.script()),
       isOutdated = outdated_.contains(next->id()),
       hasHistory = notebook.hasEdited(*next)](Errands::Bench& bench) {
        NotePage page = next->copy();
        if (isOutdated) page.forgetReadings();
        SharedSheet fresh = std::make_shared<Sheet>(
            readAsSetUp(std::move(page), setup, profile, bench), next->id());
        ensureStored(*fresh);
        if (!hasHistory) fresh->shrink();
        return fresh;
      },
      [this, next, setup = session_.chosenSetup()](const std::optional<SharedSheet>& fresh) {
        busy_ = false;
        if (!fresh) unreadable_.insert(next);
        const Notebook::Sheets& sheets = session_.notebook().sheets();
        if (fresh && setup == session_.chosenSetup() && !session_.isClosed() && waits(next) &&
            std::ranges::count(sheets, next) > 0) {
          takeOutdated(*next);
          emit read(next, *fresh);
        }
        goOn();
      });
}

}  // namespace olai::ui
