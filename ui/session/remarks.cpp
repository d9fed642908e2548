#include "ui/session/remarks.h"

#include <utility>

#include "core/document/stems.h"
#include "core/document/transcript.h"
#include "core/reading/script_check.h"
#include "ui/common/qt_text.h"

namespace olai::ui {

void Remarks::onEdit(const Change& change) {
  for (const SharedWord& old : change.removed) {
    const WordReading* correction = old->correction ? &*old->correction
                                    : old->stem     ? &old->stem->correction
                                                    : nullptr;
    for (const SharedWord& word : change.added) {
      const bool heir =
          std::ranges::find_first_of(word->serials, old->serials) != word->serials.end();
      const bool lost = word->loose ? !word->correction && !word->stem
                                    : hasLostItsStem(*word, notebook_.page().textOf(*word));
      if (correction != nullptr && heir && lost)
        return emit notice(
            tr("The ink has changed, so your correction %1 was dropped. Undo brings it back.")
                .arg(toQt(correction->text)));
    }
  }
}

void Remarks::onRead() {
  const NotePage& page = notebook_.page();
  const auto count = std::ranges::count_if(page.words(), [&](const auto& entry) {
    return !entry.second->drawing && page.textOf(*entry.second) == kUnreadable;
  });
  if (count > std::exchange(unread_, count))
    emit notice(tr("Words on this page that could not be read: %1. They are among those to check.")
                    .arg(count));
}

void Remarks::onReading(WordId beingWritten) {
  constexpr std::size_t kWordsJudged = 8;
  constexpr std::size_t kLeastWordsJudged = 2;
  constexpr std::size_t kLeastWordsToCallIllegible = 5;
  if (scriptWarning_ == ScriptWarning::Named) return;
  ScriptCheck check;
  std::size_t judged = 0;
  // The newest words, apart from the one that is still being written.
  for (auto word = notebook_.page().words().rbegin();
       word != notebook_.page().words().rend() && judged < kWordsJudged; ++word) {
    const WordReading* reading = notebook_.page().chosen(*word->second);
    if (reading == nullptr || word->first == beingWritten) continue;
    check.add(*reading);
    ++judged;
  }
  if (const Script* other = judged >= kLeastWordsJudged ? check.likelierScript() : nullptr) {
    scriptWarning_ = ScriptWarning::Named;
    emit looksLike(other);
  } else if (judged >= kLeastWordsToCallIllegible && check.isIllegible() &&
             scriptWarning_ == ScriptWarning::None) {
    scriptWarning_ = ScriptWarning::Illegible;
    emit notice(tr("Little of this is legible. It may be in a script that Olai does not know."));
    emit illegible();
  }
}

}  // namespace olai::ui
