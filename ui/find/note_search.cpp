#include "ui/find/note_search.h"

#include <QDeadlineTimer>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QScroller>
#include <QVBoxLayout>

#include "core/document/written_text.h"
#include "core/ink/geometry.h"
#include "ui/common/actions.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/common/style.h"
#include "ui/page/ink_painting.h"

namespace olai::ui {
namespace {

constexpr QSize kStrip(380, 58);
constexpr std::size_t kMostStrips = 200;

/// The hit in the middle of its line.
QImage stripOf(const Hit& hit, const Ink& page, QSize size) {
  const Box word = hit.boxes.front().grown(5);
  const double scale = std::min(size.height() / std::max(word.height(), 2.4 * kUsualLetter),
                                size.width() / word.width());
  QImage strip(size, QImage::Format_RGB32);
  strip.fill(Qt::white);
  QPainter painter(&strip);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.translate(size.width() / 2.0, size.height() / 2.0);
  painter.scale(scale, scale);
  painter.translate(-word.midX(), -word.midY());
  for (const Box& box : hit.boxes) painter.fillRect(toQt(box.grown(5)), QColor(0xffe9c2));
  painter.setPen(
      QPen(PageColours().ink, kPenWidth * 0.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
  for (const Stroke& stroke : page) {
    if (const double middle = boundsOf(stroke).midY(); middle < word.top || middle > word.bottom)
      continue;
    QPolygonF line{toQt(stroke.front()) - QPointF(0.5, 0)};
    for (const Point& point : stroke) line << toQt(point);
    painter.drawPolyline(line);
  }
  return strip;
}

}  // namespace

NoteSearch::NoteSearch(Session& session, Settings& settings, const Library& library)
    : session_(session),
      settings_(settings),
      library_(library),
      state_(quietLabel()),
      list_(new QListWidget) {
  list_->setObjectName("hitsInAll");
  list_->setFrameShape(QFrame::NoFrame);
  state_->setObjectName("state");
  list_->setAccessibleName(tr("Hits"));
  list_->setSpacing(2);
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
  QScroller::grabGesture(list_->viewport(), QScroller::TouchGesture);
  auto* folders = new QPushButton(tr("Folders…"));
  auto* foot = new QHBoxLayout;
  foot->addWidget(state_, 1);
  foot->addWidget(folders);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->addWidget(list_, 1);
  layout->addLayout(foot);
  connect(folders, &QPushButton::clicked, this, &NoteSearch::chooseFolders);
  for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
    connect(list_, signal, this, [this](const QListWidgetItem* item) {
      if (isVisible()) emit chosen(NoteHit(hits_[list_->row(item)]));
    });
}

void NoteSearch::setQuery(const QString& query) {
  query_ = query;
  if (!query.isEmpty()) return search(false);
  *outdated_ = true;
  files_.reset();
  list_->clear();
}

NoteSearch::~NoteSearch() { *outdated_ = true; }

void NoteSearch::chooseFolders() {
  QMenu menu(this);
  addCommand(&menu, "addFolder", tr("Also search a folder of ink and photos…"), {}, [this] {
    const QString folder = askFolder(this, tr("Folders…"), {});
    if (!folder.isEmpty() && !settings_.searchedFolders.contains(folder))
      settings_.searchedFolders << folder;
  });
  for (const QString& folder : settings_.searchedFolders)
    addCommand(&menu, {}, tr("Stop searching %1").arg(literal(folder)), {},
               [this, folder] { settings_.searchedFolders.removeAll(folder); });
  if (menu.exec(QCursor::pos()) == nullptr) return;
  settings_.save();
  files_.reset();
  search(false);
}

void NoteSearch::search(bool reads) {
  constexpr int kRoundMs = 4000;
  *outdated_ = true;
  outdated_ = std::make_shared<std::atomic<bool>>();
  if (!files_) files_ = std::make_shared<std::optional<std::vector<Path>>>();
  session_.background().run(
      this, true,
      [text = query_.toStdString(), lister = library_.lister(), listed = files_,
       outdated = outdated_, reads, size = kStrip * devicePixelRatioF()](Errands::Bench& bench) {
        Found found;
        if (*outdated) return found;
        if (!*listed) *listed = lister();
        const std::vector<Path>& files = **listed;
        found.files = files.size();
        const QDeadlineTimer round(kRoundMs);
        std::optional<std::size_t> first;
        found.hits = bench.index().find(Query(text), files, {.goOn = [&](std::size_t done) {
                                          // A file is indexed whole or not at all, so a round ends
                                          // only between two.
                                          const bool isDue =
                                              round.hasExpired() && first.value_or(done) != done;
                                          first = done;
                                          if (!reads || isDue || *outdated || bench.isClosing())
                                            found.filesDone = done;
                                          return !found.filesDone;
                                        }});
        for (std::size_t i = 0; i < std::min(found.hits.size(), kMostStrips) && !*outdated; ++i)
          found.strips.push_back(
              stripOf(found.hits[i].hit, bench.index().inkOf(found.hits[i]), size));
        return found;
      },
      [this, outdated = outdated_](const std::optional<Found>& found) {
        if (!found || *outdated) return;
        present(*found);
        if (found->filesDone) search(true);
      });
}

void NoteSearch::present(const Found& found) {
  hits_ = found.hits;
  list_->clear();
  list_->setIconSize(kStrip.boundedTo({width() / 2, kStrip.height()}));
  for (std::size_t i = 0; i < found.strips.size(); ++i) {
    const NoteHit& hit = hits_[i];
    const QString place =
        tr("%1, page %2").arg(toQt(hit.file.stem()), QString::number(hit.page + 1));
    list_->addItem(new QListWidgetItem(
        QPixmap::fromImage(found.strips[i]),
        place + "\n" +
            (hit.hit.doubt > 0 ? tr("Perhaps; read as %1") : "%1").arg(toQt(hit.hit.text))));
  }
  state_->setText(found.filesDone
                      ? tr("Reading file %1 of %2…").arg(*found.filesDone + 1).arg(found.files)
                      : tr("Hits: %1. Files searched: %2.").arg(hits_.size()).arg(found.files));
}

}  // namespace olai::ui
