#include "ui/page/inspector.h"

#include <QListWidget>
#include <QPainter>
#include <QVBoxLayout>

#include "core/ink/geometry.h"
#include "ui/common/qt_text.h"
#include "ui/page/ink_painting.h"

namespace olai::ui {
namespace {

constexpr int kPictureHeight = 170;

QString twoDecimals(double value) { return QString::number(value, 'f', 2); }

QString strokeList(const Indices& strokes) {
  QStringList numbers;
  for (const std::size_t stroke : strokes) numbers << QString::number(stroke + 1);
  return numbers.join(", ");
}

}  // namespace

Inspector::Inspector(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), notes_(new QListWidget) {
  setAccessibleName(tr("Inspector"));
  setMinimumWidth(360);
  notes_->setAccessibleName(tr("Steps"));
  notes_->setWordWrap(true);
  notes_->setSpacing(3);
  notes_->setMinimumHeight(kPictureHeight);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, kPictureHeight, 0, 0);
  layout->addWidget(notes_);
  connect(&session, &Session::selectionChanged, this, &Inspector::request);
  connect(&session, &Session::inspected, this, &Inspector::present);
}

void Inspector::showEvent(QShowEvent* /*event*/) { request(); }

void Inspector::request() {
  if (!isVisible()) return;
  session_.inspect();
  if (!session_.selectedWord()) present(nullptr, {});
}

QString Inspector::describe(const Suspicion& suspicion) {
  const QStringList cues{tr("may be two symbols, as b_max is %1"),
                         tr("may be two symbols, as v_max is %1"),
                         tr("may be a fragment, with %1 dominant points"),
                         tr("may be a fragment, %1 above the base characters' middle")};
  const QStringList verdicts{tr("kept"),
                             tr("kept, as d_max is past the symbol's limit"),
                             tr("split, as the parts are likelier"),
                             tr("split, as it has too many dominant points for its symbol"),
                             tr("split, as its gap is past the symbol's limit"),
                             tr("merged with its neighbour")};
  return tr("Strokes %1: %2. Apart %3, together %4: %5.")
      .arg(strokeList(suspicion.strokes),
           cues[static_cast<int>(suspicion.cue)].arg(suspicion.cueValue, 0, 'g', 2),
           twoDecimals(suspicion.apart), twoDecimals(suspicion.together),
           verdicts[static_cast<int>(suspicion.verdict)]);
}

void Inspector::present(const SharedWord& word, const Inspection& inspection) {
  if (word != session_.selectedWord()) return;
  word_ = word;
  inspection_ = inspection;
  update();
  notes_->clear();
  if (!word) return notes_->addItem(tr("Select a word to see how it was read."));
  QStringList groups;
  for (const StrokeGroup& group : inspection.firstGroups) {
    QString text = strokeList(group.strokes);
    if (group.ottu) text += " " + tr("ottu");
    if (group.padam) text += " " + tr("padam");
    if (group.dot) text += " " + tr("dot");
    groups << "[" + text + "]";
  }
  if (!groups.empty()) {
    notes_->addItem(tr("First groups, by overlap (colours): %1").arg(groups.join(' ')));
    notes_->addItem(tr("Dominant points (dots): %1").arg(inspection.dominantPoints.size()));
  }
  for (const Suspicion& suspicion : inspection.suspicions) notes_->addItem(describe(suspicion));
  const auto textOf = [&](Symbol form) {
    return standalone(toQt(session_.script().form(form).text));
  };
  for (const ExpertOpinion& opinion : inspection.opinions) {
    notes_->addItem(tr("The expert for %1 and %2 looked at the shaded stretch and chose %3 (%4).")
                        .arg(textOf(opinion.asked), textOf(opinion.rival), textOf(opinion.verdict),
                             twoDecimals(opinion.probability)));
  }
  if (session_.setup().engine.segmenter != SegmenterKind::Feedback) {
    notes_->addItem(
        tr("Choose the papers' engine to see attention feedback and the experts at work."));
  }
}

void Inspector::paintEvent(QPaintEvent* /*event*/) {
  const PageColours colours(palette());
  QPainter painter(this);
  const QRect area(0, 0, width(), kPictureHeight);
  painter.fillRect(area, colours.paper);
  if (!word_) return;
  painter.setRenderHint(QPainter::Antialiasing);
  const double pixel = 1 / fitInto(painter, word_->place.box, area.adjusted(16, 16, -16, -16));
  for (const ExpertOpinion& opinion : inspection_.opinions)
    paintStroke(painter, opinion.region, colours.doubt.lighter(170), 10 * pixel);
  paintInk(painter, word_->ink, colours.faint, 1.5 * pixel);
  for (std::size_t i = 0; i < inspection_.firstGroups.size(); ++i) {
    paintInk(painter, select(word_->ink, inspection_.firstGroups[i].strokes), colours.group(i),
             2 * pixel);
  }
  painter.setPen(QPen(colours.doubt, pixel, Qt::DashLine));
  for (const Suspicion& suspicion : inspection_.suspicions)
    painter.drawRect(toQt(boundsOf(select(word_->ink, suspicion.strokes)).grown(4 * pixel)));
  for (const Point& point : inspection_.dominantPoints)
    paintStroke(painter, {point}, colours.ink, 2.2 * pixel);
}

}  // namespace olai::ui
