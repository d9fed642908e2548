#include "core/document/notebook.h"

#include <algorithm>

namespace olai {

Notebook::Notebook(NotePage page) : Notebook(Sheets{std::make_shared<Sheet>(std::move(page))}) {
  this->page().forgetHistory();
}

Notebook::Notebook(Sheets sheets, std::size_t open) : sheets_(std::move(sheets)) {
  this->open(open);
}

void Notebook::open(std::size_t number) {
  number = std::min(number, sheets_.size() - 1);
  sheets_[number]->open();
  number_ = number;
}

void Notebook::add(Step step) {
  forgetRedo();
  history_.push_back(std::move(step));
  ++done_;
}

void Notebook::forgetRedo() {
  if (savedAt_ > done_) savedAt_.reset();
  for (; history_.size() > done_; history_.pop_back()) {
    if (history_.back().edited) history_.back().edited->open().forgetRedo();
  }
}

Change Notebook::edit(const std::function<Change(NotePage&)>& action) {
  const std::size_t before = page().stepsDone();
  Change change = action(page());
  for (std::size_t step = before; step < page().stepsDone(); ++step) add({sheet()});
  return change;
}

void Notebook::reorder(const Order& order) {
  order.sheets[order.open]->open();
  sheets_ = order.sheets;
  number_ = order.open;
}

void Notebook::splice(std::size_t first, std::size_t removed, const Sheets& added) {
  Step step{{}, {sheets_, number_}, {sheets_}};
  Sheets& sheets = step.after.sheets;
  const auto start = sheets.begin() + static_cast<std::ptrdiff_t>(first);
  sheets.insert(sheets.erase(start, start + static_cast<std::ptrdiff_t>(removed)), added.begin(),
                added.end());
  if (sheets.empty())
    sheets.push_back(std::make_shared<Sheet>(NotePage(page().script(), page().length())));
  step.after.open = std::min(first, sheets.size() - 1);
  reorder(step.after);
  add(std::move(step));
}

void Notebook::movePage(std::size_t from, std::size_t to) {
  if (from == to || std::max(from, to) >= sheets_.size()) return;
  Step step{{}, {sheets_, from}, {sheets_, to}};
  Sheets& sheets = step.after.sheets;
  sheets.erase(sheets.begin() + static_cast<std::ptrdiff_t>(from));
  sheets.insert(sheets.begin() + static_cast<std::ptrdiff_t>(to), sheets_[from]);
  reorder(step.after);
  add(std::move(step));
}

NotePage& Notebook::openEdited(const Step& step) {
  open(static_cast<std::size_t>(std::ranges::find(sheets_, step.edited) - sheets_.begin()));
  return page();
}

Change Notebook::undo() {
  if (!canUndo()) return {};
  const Step& step = history_[--done_];
  if (step.edited) return openEdited(step).undo();
  reorder(step.before);
  return {};
}

Change Notebook::redo() {
  if (!canRedo()) return {};
  const Step& step = history_[done_++];
  if (step.edited) return openEdited(step).redo();
  reorder(step.after);
  return {};
}

void Notebook::changeScript(const Script& script) {
  NotePage changed = page();
  changed.changeScript(script);
  sheet()->replace(std::move(changed));
  if (!isBlank()) savedAt_.reset();
}

void Notebook::setLength(PageLength length) {
  NotePage changed = page();
  changed.setLength(length);
  sheet()->replace(std::move(changed));
  if (!isBlank()) savedAt_.reset();
}

void Notebook::markSaved() {
  savedAt_ = done_;
  savedRevisions_.clear();
  for (const SharedSheet& each : sheets_) savedRevisions_[each->id()] = each->revision();
}

void Notebook::markModified() {
  savedAt_.reset();
  savedRevisions_.clear();
}

bool Notebook::isInFile(const Sheet& sheet) const {
  const auto saved = savedRevisions_.find(sheet.id());
  return saved != savedRevisions_.end() && saved->second == sheet.revision();
}

}  // namespace olai
