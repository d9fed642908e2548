#include "ui/library/library_view.h"

#include <QBoxLayout>
#include <QCollator>
#include <QLabel>
#include <QScroller>
#include <QShortcut>
#include <QShowEvent>

#include "ui/common/actions.h"
#include "ui/common/field_pen.h"
#include "ui/common/icons.h"
#include "ui/common/qt_text.h"
#include "ui/common/style.h"
#include "ui/common/toast.h"
#include "ui/find/note_search.h"
#include "ui/library/note_cards.h"

namespace olai::ui {
namespace {

/// In pixels.
constexpr int kSideWidth = 210;
constexpr int kNarrowestWithSide = 760;
constexpr int kLongestPlaceName = 200;

void sortNotes(std::vector<NoteFolder::Note>& notes, const QString& order) {
  if (order != "name") {
    std::ranges::sort(notes, {}, [](const NoteFolder::Note& note) {
      return std::pair(note.changed.toMSecsSinceEpoch(), note.path);
    });
    if (order != "oldest") std::ranges::reverse(notes);
    return;
  }
  QCollator collator;
  collator.setNumericMode(true);
  collator.setCaseSensitivity(Qt::CaseInsensitive);
  std::ranges::sort(notes, collator, [](const NoteFolder::Note& note) {
    return note.path.section('/', -1).section('.', 0, -2);
  });
}

}  // namespace

LibraryView::LibraryView(Session& session, Settings& settings, const Library& library,
                         NoteKeeper& keeper, QWidget& window)
    : QWidget(&window),
      session_(session),
      settings_(settings),
      keeper_(keeper),
      place_(NoteFolder(settings).root()),
      places_(new QListWidget),
      query_(new QLineEdit),
      placeButton_(new QPushButton),
      back_(new QPushButton(tr("Back"))),
      pages_(new QStackedWidget),
      cards_(new NoteCards(session)),
      search_(new NoteSearch(session, settings, library)),
      toast_(new Toast) {
  setObjectName("library");
  setAutoFillBackground(true);
  setFocusProxy(cards_);
  hide();
  window.installEventFilter(this);
  query_->setObjectName("queryOfAll");
  const FieldPen pen = FieldPens::penFor(*query_, window);
  pages_->addWidget(cards_);
  pages_->addWidget(search_);
  auto* column = new QVBoxLayout;
  column->setContentsMargins(2 * kSpacing, 2 * kSpacing, kSpacing, kSpacing);
  column->setSpacing(kSpacing);
  column->addLayout(findRow(window, pen.button));
  column->addWidget(pen.strip);
  column->addLayout(placeRow());
  column->addWidget(pages_, 1);
  column->addWidget(toast_);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(0, 0, 0, 0);
  row->setSpacing(0);
  row->addWidget(side_ = sidePanel());
  row->addLayout(column, 1);

  // Other programs change a folder in several steps.
  constexpr int kSettlingMs = 200;
  settling_.setSingleShot(true);
  settling_.setInterval(kSettlingMs);
  connect(&watcher_, &QFileSystemWatcher::directoryChanged, &settling_,
          qOverload<>(&QTimer::start));
  connect(&settling_, &QTimer::timeout, this, &LibraryView::refresh);
  connect(&keeper, &NoteKeeper::changed, this, &LibraryView::refresh);
  connect(&keeper, &NoteKeeper::folderMade, this, &LibraryView::goTo);
  connect(cards_, &NoteCards::menuWanted, this, &LibraryView::showMenu);
  connect(cards_, &NoteCards::chosen, this, [this](const QString& path) {
    place_ == NoteFolder(settings_).bin() ? showMenu(path, QCursor::pos()) : emit chosen(path);
  });
  connect(search_, &NoteSearch::chosen, this,
          [this](const NoteHit& hit) { emit found(hit, query_->text()); });
  connect(query_, &QLineEdit::textChanged, this, [this](const QString& query) {
    pages_->setCurrentIndex(query.isEmpty() ? 0 : 1);
    search_->setQuery(query);
  });
  connect(new QShortcut(Qt::Key_Escape, this), &QShortcut::activated, this,
          [this] { query_->text().isEmpty() ? emit left() : query_->clear(); });
}

QWidget* LibraryView::sidePanel() {
  auto* side = new QWidget;
  side->setFixedWidth(kSideWidth);
  auto* name = new QLabel("Olai");
  QFont large = font();
  large.setPixelSize(24);
  large.setBold(true);
  name->setFont(large);
  name->setForegroundRole(QPalette::Highlight);
  name->setMargin(2 * kSpacing);
  places_->setObjectName("places");
  places_->setAccessibleName(tr("Folders"));
  places_->setFrameShape(QFrame::NoFrame);
  places_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  QScroller::grabGesture(places_->viewport(), QScroller::TouchGesture);
  for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
    connect(places_, signal, this, [this](const QListWidgetItem* item) {
      // The list is made anew, but not under its own signal.
      QTimer::singleShot(0, this,
                         [this, place = item->data(Qt::UserRole).toString()] { goTo(place); });
    });
  auto* add = new QPushButton(drawnIcon("addPage"), tr("New folder…"));
  add->setFlat(true);
  connect(add, &QPushButton::clicked, this,
          [this] { keeper_.makeFolder(NoteFolder(settings_).root()); });
  auto* column = new QVBoxLayout(side);
  column->addWidget(name);
  column->addWidget(places_, 1);
  column->addWidget(add);
  return side;
}

QLayout* LibraryView::findRow(const QWidget& window, QWidget* pen) {
  query_->setAccessibleName(tr("Find in all notes"));
  query_->setPlaceholderText(query_->accessibleName());
  auto* row = new QHBoxLayout;
  row->addWidget(query_, 1);
  row->addWidget(pen);
  for (const char* name : {"addPhotos", "new"}) {
    QToolButton* button = starters_.emplace_back(buttonFor(window.findChild<QAction*>(name)));
    button->setAutoRaise(false);
    row->addWidget(button);
  }
  emphasise(*starters_.back(), Emphasis::Main);
  row->addWidget(buttonFor(window.findChild<QAction*>("mainMenu")));
  return row;
}

QLayout* LibraryView::placeRow() {
  auto* places = new QMenu(this);
  connect(places, &QMenu::aboutToShow, this, [this, places] {
    places->clear();
    for (int row = 0; side_->isHidden() && row < places_->count(); ++row) {
      const QListWidgetItem& item = *places_->item(row);
      addCommand(places, {}, literal(item.text()), {},
                 [this, place = item.data(Qt::UserRole).toString()] { goTo(place); });
    }
    places->addSeparator();
    keeper_.addCommandsForFolder(*places, place_.isEmpty() ? NoteFolder(settings_).root() : place_);
  });
  placeButton_->setObjectName("place");
  placeButton_->setFlat(true);
  placeButton_->setMenu(places);
  back_->setObjectName("back");
  back_->setIcon(drawnIcon("left"));
  back_->setFlat(true);
  connect(back_, &QPushButton::clicked, this, &LibraryView::left);
  auto* orders = new QMenu(tr("Order"), this);
  orders->setIcon(drawnIcon("sort"));
  std::vector<Choice> choices;
  for (const auto& [name, text] : {std::pair<QString, QString>("newest", tr("Newest first")),
                                   {"oldest", tr("Oldest first")},
                                   {"name", tr("By name")}})
    choices.push_back({"order-" + name, text,
                       [this, order = name] { return settings_.libraryOrder == order; },
                       [this, order = name] {
                         settings_.libraryOrder = order;
                         settings_.save();
                         refresh();
                       }});
  addChoices(orders, choices);
  auto* row = new QHBoxLayout;
  row->addWidget(placeButton_);
  row->addStretch(1);
  row->addWidget(back_);
  row->addWidget(buttonFor(orders->menuAction()));
  return row;
}

void LibraryView::listPlaces(const QStringList& folders) {
  const NoteFolder library(settings_);
  places_->clear();
  const auto add = [this](const QString& text, const QString& place, const char* icon) {
    auto* item = new QListWidgetItem(drawnIcon(icon), text, places_);
    item->setData(Qt::UserRole, place);
    if (place != place_) return;
    places_->setCurrentItem(item);
    placeButton_->setText(
        literal(fontMetrics().elidedText(text, Qt::ElideLeft, kLongestPlaceName)) + " ▾");
  };
  add(tr("All notes"), library.root(), "pages");
  add(tr("Recent"), {}, "recent");
  for (const QString& folder : folders)
    add(QDir(library.root()).relativeFilePath(folder), folder, "folder");
  add(tr("Bin"), library.bin(), "delete");
}

std::vector<NoteFolder::Note> LibraryView::recentNotes() const {
  std::vector<NoteFolder::Note> notes;
  for (const QString& path : settings_.recentFiles) {
    if (const QFileInfo file(path); file.isFile()) notes.push_back({path, file.lastModified()});
  }
  return notes;
}

bool LibraryView::hasNotes() const {
  return !recentNotes().empty() ||
         !NoteFolder::contentsOf(NoteFolder(settings_).root()).notes.empty();
}

void LibraryView::refresh() {
  if (const QStringList watched = watcher_.directories(); !watched.empty())
    watcher_.removePaths(watched);
  if (isHidden()) return;
  const NoteFolder library(settings_);
  NoteFolder::Contents all = NoteFolder::contentsOf(library.root());
  const bool isBin = place_ == library.bin();
  if (!place_.isEmpty() && !isBin && !all.folders.contains(place_)) place_ = library.root();
  for (const QString& folder :
       all.folders + QStringList{library.root(), library.bin(), QFileInfo(library.root()).path()}) {
    if (QFileInfo::exists(folder)) watcher_.addPath(folder);
  }
  listPlaces(all.folders);
  std::vector<NoteFolder::Note> notes = place_.isEmpty() ? recentNotes()
                                        : isBin          ? NoteFolder::contentsOf(place_).notes
                                                         : std::move(all.notes);
  if (!place_.isEmpty()) {
    std::erase_if(notes, [this](const NoteFolder::Note& note) {
      return !NoteFolder::isWithin(note.path, place_);
    });
    sortNotes(notes, settings_.libraryOrder);
  }
  cards_->setNotes(std::move(notes));
  cards_->setHint(isBin ? tr("The bin is empty.")
                        : tr("There are no notes here yet. A new note saves itself as you write."));
  back_->setVisible(!session_.notebook().isBlank());
}

void LibraryView::goTo(const QString& place) {
  place_ = place;
  query_->clear();
  refresh();
}

QString LibraryView::folder() const {
  const NoteFolder library(settings_);
  return isVisible() && library.holds(place_) && place_ != library.bin() ? place_ : library.root();
}

void LibraryView::showMenu(const QString& note, const QPoint& globalPlace) {
  auto* menu = new QMenu(this);
  menu->setAttribute(Qt::WA_DeleteOnClose);
  keeper_.addCommandsForNote(*menu, note);
  menu->popup(globalPlace);
}

void LibraryView::find(const QString& query) {
  if (!query.isEmpty()) query_->setText(query);
  query_->setFocus();
  query_->selectAll();
}

void LibraryView::say(const QString& message) { toast_->say(message); }

void LibraryView::showEvent(QShowEvent* event) {
  if (event->spontaneous()) return;
  setGeometry(parentWidget()->rect());
  raise();
  query_->clear();
  // Someone who has kept notes only elsewhere would see none.
  const QString root = NoteFolder(settings_).root();
  if (place_ == root && !QFileInfo::exists(root) && !recentNotes().empty()) place_.clear();
  refresh();
}

bool LibraryView::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::Resize) setGeometry(parentWidget()->rect());
  return false;
}

void LibraryView::resizeEvent(QResizeEvent* /*event*/) {
  const bool isWide = width() >= kNarrowestWithSide;
  side_->setVisible(isWide);
  for (QToolButton* button : starters_)
    button->setToolButtonStyle(isWide ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
}

}  // namespace olai::ui
