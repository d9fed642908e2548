#include "core/document/notebook.h"

#include <algorithm>
#include <utility>

namespace olai {

Notebook::Notebook(NotePage page) : Notebook(Sheets{std::make_shared<Sheet>(std::move(page))}) {}

Notebook::Notebook(Sheets sheets, std::size_t open, std::string id)
    : id_(id.empty() ? Sheet::newId() : std::move(id)), sheets_(std::move(sheets)) {
  this->open(open);
}

bool Notebook::isBlank() const {
  return sheets_.size() == 1 && page_.words().empty() && !page_.photo() &&
         page_.overlay().passages.empty();
}

void Notebook::open(std::size_t number) {
  number = std::min(number, sheets_.size() - 1);
  published_ = sheets_[number]->page();
  page_ = *published_;
  number_ = number;
}

void Notebook::publish() {
  sheets_[number_] = std::make_shared<Sheet>(page_, sheet()->id());
  published_ = sheet()->page();
}

NoteSnapshot Notebook::snapshot() const {
  NoteSnapshot now{id_, sheets_, number_, &page_.script(), version_, isModified(), inFile_};
  if (pendingEdit_) {
    NotePage finished = page_;
    pendingEdit_(finished);
    now.sheets[number_] = std::make_shared<Sheet>(std::move(finished), sheet()->id());
  }
  return now;
}

Change Notebook::edit(const std::function<Change(NotePage&)>& action) {
  Change change = action(page_);
  if (page_.words() == published_->words() && page_.photo() == published_->photo() &&
      &page_.overlay() == &published_->overlay())
    return change;
  forgetRedo();
  history_.push_back({Step::Kind::Edit, number_, number_, {sheet()}, number_, 1, published_});
  ++done_;
  std::swap(history_.back().stamp, version_.first);
  publish();
  return change;
}

void Notebook::take(Step step) {
  cross(step);
  forgetRedo();
  history_.push_back(std::move(step));
  ++done_;
}

void Notebook::splice(std::size_t first, std::size_t removed, Sheets added) {
  if (added.empty() && removed == sheets_.size())
    added.push_back(std::make_shared<Sheet>(NotePage(page_.script(), page_.length())));
  const std::size_t open = std::min(first, sheets_.size() - removed + added.size() - 1);
  take({Step::Kind::Splice, open, number_, std::move(added), first, removed});
}

void Notebook::movePage(std::size_t from, std::size_t to) {
  if (from != to && std::max(from, to) < sheets_.size()) take({Step::Kind::Move, to, from});
}

Change Notebook::cross(Step& step) {
  const auto at = [](Sheets& sheets, std::size_t number) {
    return sheets.begin() + static_cast<std::ptrdiff_t>(number);
  };
  Sheets sheets = sheets_;
  Change change;
  SharedPage left;
  if (step.kind == Step::Kind::Edit) {
    left = sheets[step.first]->page();
    NotePage restored = *step.edited;
    change = restored.changeFrom(*left);
    if (restored.keepUpWith(*left))
      step.sheets = {std::make_shared<Sheet>(std::move(restored), step.sheets[0]->id())};
  }
  Sheets taken(at(sheets, step.first), at(sheets, step.first + step.count));
  sheets.insert(sheets.erase(at(sheets, step.first), at(sheets, step.first + step.count)),
                step.sheets.begin(), step.sheets.end());
  if (step.kind == Step::Kind::Move) {
    sheets.erase(at(sheets, step.openNow));
    sheets.insert(at(sheets, step.open), sheets_[step.openNow]);
  }
  // A damaged page throws here, while nothing has changed yet.
  const SharedPage opened = sheets[step.open]->page();
  sheets_ = std::move(sheets);
  open(step.open);
  step.count = std::exchange(step.sheets, std::move(taken)).size();
  step.edited = std::move(left);
  std::swap(step.open, step.openNow);
  std::swap(step.stamp, version_.first);
  return change;
}

Change Notebook::undo() {
  if (!canUndo()) return {};
  Change change = cross(history_[done_ - 1]);
  --done_;
  return change;
}

Change Notebook::redo() {
  if (!canRedo()) return {};
  Change change = cross(history_[done_]);
  ++done_;
  return change;
}

void Notebook::joinStepsAfter(std::size_t steps) {
  for (std::size_t step = steps + 1; step < done_; ++step) history_[step].goesWithLast = true;
}

bool Notebook::hasEdited(const Sheet& sheet) const {
  return std::ranges::any_of(history_, [&](const Step& step) {
    return step.kind == Step::Kind::Edit && step.sheets[0]->id() == sheet.id();
  });
}

void Notebook::revise(const std::function<void(NotePage&)>& action) {
  action(page_);
  publish();
}

void Notebook::revise(const SharedSheet& old, SharedSheet fresh) {
  const auto found = std::ranges::find(sheets_, old);
  if (found != sheets_.end() && old != sheet()) *found = std::move(fresh);
}

void Notebook::changeScript(const Script& script) {
  revise([&](NotePage& page) { page.changeScript(script); });
  if (!isBlank()) ++version_.second;
}

void Notebook::setLength(PageLength length) {
  revise([&](NotePage& page) { page.setLength(length); });
  if (!isBlank()) ++version_.second;
}

void Notebook::setPendingEdit(std::function<void(NotePage&)> edit) {
  if (edit || pendingEdit_) ++version_.second;
  pendingEdit_ = std::move(edit);
}

void Notebook::markSaved(const NoteSnapshot& saved) {
  saved_ = saved.version;
  inFile_ = std::make_shared<const Sheets>(saved.sheets);
}

void Notebook::markModified() {
  saved_.reset();
  inFile_.reset();
}

}  // namespace olai
