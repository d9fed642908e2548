#include "ui/session/journal_keeper.h"

#include <utility>

#include "core/base/system.h"

namespace olai::ui {

Path recoveryFolder() { return userFolder(UserFiles::State) / "recovery"; }

JournalKeeper::JournalKeeper(std::function<void(const std::string&)> failed)
    : failed_(std::move(failed)) {
  thread_.setMaxThreadCount(1);
}

void JournalKeeper::run(std::function<void()> task) {
  const auto done = std::make_shared<std::promise<void>>();
  last_ = done->get_future();
  thread_.start([task = std::move(task), done] {
    task();
    done->set_value();
  });
}

bool JournalKeeper::isBusy() const {
  return last_.valid() && last_.wait_for(std::chrono::seconds(0)) != std::future_status::ready;
}

void JournalKeeper::record(NoteSnapshot note, FileWatch file, bool waits) {
  constexpr std::chrono::milliseconds kPatience(4);
  waits = waits && !isBusy();
  run([this, note = std::move(note), file = std::move(file), folder = recoveryFolder()] {
    try {
      if (journal_ && !isOfAnotherNote_) {
        journal_->record(note, file);
      } else {
        Journal fresh(folder, note, file);
        if (journal_) journal_->discard();
        journal_ = std::move(fresh);
      }
      isOfAnotherNote_ = hasWarned_ = false;
      isWhole_ = true;
    } catch (const std::exception& error) {
      isWhole_ = false;
      if (!std::exchange(hasWarned_, true)) failed_(error.what());
    }
  });
  if (waits) last_.wait_for(kPatience);
}

void JournalKeeper::startOver() {
  run([this] { isOfAnotherNote_ = true; });
}

void JournalKeeper::discard() {
  run([this] {
    if (journal_) journal_->discard();
    journal_.reset();
    isWhole_ = false;
  });
}

}  // namespace olai::ui
