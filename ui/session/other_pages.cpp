#include "ui/session/other_pages.h"

#include "core/formats/page_file.h"
#include "core/formats/profile_file.h"
#include "core/reading/reader.h"
#include "ui/session/session.h"

namespace olai::ui {
namespace {

NotePage readAsSetUp(NotePage page, const ReadingSetup& setup, const Profile& profile,
                     Recognizers& recognizers) {
  const Script& script = page.script();
  // Word lists, profiles and some engines belong to one script.
  const bool applies = setup.engine.script == &script;
  const ReadingSetup shipped{{.script = &script}, {}, setup.digitsOnly};
  Reader own(applies ? setup : shipped, &recognizers.of(script));
  if (applies && profile != Profile{script.name()})
    own = own.withProfile(profile, usualProfilePath(script)).forHandOf(page.ink());
  PageReader reader(own.recognizer(), own.context());
  readThrough(page, reader);
  return page;
}

}  // namespace

bool OtherPages::waits(const SharedSheet& sheet) const {
  return sheet != session_.notebook().sheet() && !sheet->isRead() &&
         !unreadable_.contains(sheet->revision());
}

std::size_t OtherPages::unread() const {
  return std::ranges::count_if(session_.notebook().sheets(),
                               [this](const SharedSheet& sheet) { return waits(sheet); });
}

void OtherPages::goOn() {
  if (busy_ || !session_.isSettled()) return;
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
      [sheet = *next, setup = session_.setup(),
       profile = learner_.profile(session_.script())](Errands::Bench& bench) {
        NotePage page = readAsSetUp(sheet.copy(), setup, profile, bench.recognizers);
        StoredPage stored = storedPageOf(page, sheet.id());
        return std::pair(std::move(page), std::move(stored));
      },
      [this, weak = std::weak_ptr(next), revision = next->revision(),
       generation = next->generation()](std::optional<std::pair<NotePage, StoredPage>> page) {
        busy_ = false;
        if (!page) unreadable_.insert(revision);
        const SharedSheet sheet = weak.lock();
        if (page && sheet && waits(sheet) && sheet->revision() == revision &&
            sheet->generation() == generation) {
          sheet->replace(std::move(page->first));
          sheet->keep(std::move(page->second));
          sheet->close();
        }
        emit read();
        goOn();
      });
}

}  // namespace olai::ui
