#include "ui/find/find_bar.h"

#include <QHideEvent>
#include <QMenu>
#include <QVBoxLayout>

#include "ui/common/actions.h"
#include "ui/common/field_pen.h"
#include "ui/common/qt_text.h"
#include "ui/page/canvas.h"
#include "ui/window/await_reading.h"

namespace olai::ui {

FindBar::FindBar(Session& session, Canvas& canvas, QWidget* window)
    : session_(session),
      canvas_(canvas),
      query_(new QLineEdit),
      count_(new QLabel),
      parts_(new QHBoxLayout) {
  constexpr int kRestMs = 250;
  setObjectName("findBar");
  query_->setObjectName("query");
  query_->setAccessibleName(tr("Find in this note"));
  query_->setPlaceholderText(query_->accessibleName());
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  count_->setObjectName("hits");
  auto* commands = new QMenu(this);
  const FieldPen pen = FieldPens::penFor(*query_, *window);
  auto* field = new QHBoxLayout;
  field->addWidget(query_, 1);
  field->addWidget(pen.button);
  auto* row = new QHBoxLayout;
  parts_->addLayout(field, 1);
  parts_->addLayout(row);
  row->addWidget(count_, 1);
  row->addWidget(buttonFor(addCommand(commands, "up", tr("Previous hit"), QKeySequence("Shift+F3"),
                                      [this] { step(false); })));
  row->addWidget(buttonFor(
      addCommand(commands, "down", tr("Next hit"), QKeySequence("F3"), [this] { step(true); })));
  row->addWidget(buttonFor(addCommand(commands, "allNotes", tr("All notes"), {},
                                      [this] { emit allNotesWanted(query_->text()); })));
  row->addWidget(
      buttonFor(addCommand(commands, "close", tr("Close"), Qt::Key_Escape, [this] { hide(); })));
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(4, 2, 4, 2);
  column->setSpacing(2);
  column->addLayout(parts_);
  column->addWidget(pen.strip);
  rest_.setSingleShot(true);
  rest_.setInterval(kRestMs);
  connect(&rest_, &QTimer::timeout, this, &FindBar::search);
  connect(query_, &QLineEdit::textChanged, this, [this] {
    wantedLine_ = 0;
    rest_.start();
  });
  connect(query_, &QLineEdit::returnPressed, this, [this] { step(true); });
  const auto again = [this] {
    if (isVisible()) rest_.start();
  };
  connect(&session, &Session::changed, this, again);
  connect(&session, &Session::selectionChanged, this, again);
  connect(&session, &Session::pagesChanged, this, again);
  connect(&session.otherPages(), &OtherPages::read, this, again);
  connect(&session, &Session::pageShown, this, &FindBar::mark);
  hide();
}

void FindBar::resizeEvent(QResizeEvent* /*event*/) {
  constexpr int kNarrowestInOneRow = 620;
  parts_->setDirection(width() < kNarrowestInOneRow ? QBoxLayout::TopToBottom
                                                    : QBoxLayout::LeftToRight);
}

void FindBar::start() {
  show();
  query_->setFocus();
  query_->selectAll();
  search();
}

void FindBar::findAt(const QString& query, std::uint32_t line) {
  query_->setText(query);
  wantedLine_ = line;
  start();
}

void FindBar::hideEvent(QHideEvent* event) {
  if (event->spontaneous()) return;
  hits_.clear();
  indexes_.clear();
  canvas_.markHits({}, {});
  findChild<QAction*>("queryPen")->setChecked(false);
}

void FindBar::search() {
  if (!isVisible() || indexing_) return;
  // Going to a hit would turn the page that a dialog is about.
  if (isOccupied(*this)) return rest_.start();
  gather();
  if (Query(query_->text().toStdString()).empty()) return;
  // From the open page on, and only those that are read; each of the others sets this off again.
  const Notebook& notebook = session_.notebook();
  Notebook::Sheets stale;
  for (std::size_t i = 0; i < notebook.sheets().size(); ++i) {
    const SharedSheet& sheet =
        notebook.sheets()[(notebook.pageNumber() + i) % notebook.sheets().size()];
    constexpr std::size_t kPagesAtOnce = 8;
    if (sheet->isRead() && indexes_[sheet->id()].first.lock() != sheet &&
        stale.size() < kPagesAtOnce)
      stale.push_back(sheet);
  }
  if (stale.empty()) return;
  indexing_ = true;
  for (const SharedSheet& sheet : stale) indexes_[sheet->id()].first = sheet;
  session_.background().run(
      this, true,
      [stale = std::move(stale)](Errands::Bench& bench) {
        Indexes fresh;
        for (const SharedSheet& sheet : stale)
          fresh[sheet->id()] = {sheet,
                                std::make_shared<const std::string>(bench.index().indexOf(*sheet))};
        return fresh;
      },
      [this](const std::optional<Indexes>& fresh) {
        indexing_ = false;
        for (const auto& [id, index] : fresh.value_or(Indexes())) indexes_[id] = index;
        search();
      });
}

void FindBar::gather() {
  const Query query(query_->text().toStdString());
  const Notebook& notebook = session_.notebook();
  const PageHit was = current_ < hits_.size() ? hits_[current_] : PageHit();
  hits_.clear();
  for (const SharedSheet& sheet : notebook.sheets()) {
    const auto& index = indexes_[sheet->id()].second;
    for (Hit& hit : index ? query.hitsIn(*index) : std::vector<Hit>())
      hits_.push_back({sheet->id(), std::move(hit)});
  }
  std::ranges::stable_sort(hits_, {}, [](const PageHit& found) { return found.hit.doubt; });
  const auto wanted = std::ranges::find_if(hits_, [&](const PageHit& found) {
    return wantedLine_ ? found.sheet == notebook.sheet()->id() &&
                             (*wantedLine_ == 0 ? found.hit.doubt == hits_.front().hit.doubt
                                                : found.hit.line == *wantedLine_)
                       : found.sheet == was.sheet && found.hit.first == was.hit.first;
  });
  current_ = wanted != hits_.end() ? static_cast<std::size_t>(wanted - hits_.begin()) : 0;
  if (wantedLine_ && !hits_.empty() && indexes_[notebook.sheet()->id()].second)
    return goToCurrent();
  mark();
}

void FindBar::step(bool forward) {
  if (hits_.empty()) return;
  current_ = (current_ + (forward ? 1 : hits_.size() - 1)) % hits_.size();
  goToCurrent();
}

void FindBar::goToCurrent() {
  wantedLine_.reset();
  const PageHit found = hits_[current_];
  const Notebook::Sheets& sheets = session_.notebook().sheets();
  session_.showPage(static_cast<std::size_t>(std::ranges::find(sheets, found.sheet, &Sheet::id) -
                                             sheets.begin()));
  canvas_.reveal(found.hit.boxes.front());
  mark();
}

void FindBar::mark() {
  std::vector<Box> all;
  std::vector<Box> current;
  for (std::size_t i = 0; i < hits_.size(); ++i) {
    if (hits_[i].sheet != session_.notebook().sheet()->id()) continue;
    all.insert(all.end(), hits_[i].hit.boxes.begin(), hits_[i].hit.boxes.end());
    if (i == current_) current = hits_[i].hit.boxes;
  }
  canvas_.markHits(std::move(all), std::move(current));
  const QString place = QString("%1 / %2").arg(current_ + 1).arg(hits_.size());
  count_->setText(query_->text().isEmpty()        ? ""
                  : hits_.empty()                 ? tr("No hits")
                  : hits_[current_].hit.doubt > 0 ? tr("%1, perhaps").arg(place)
                                                  : place);
}

}  // namespace olai::ui
