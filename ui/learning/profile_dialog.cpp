#include "ui/learning/profile_dialog.h"

#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>

#include "core/base/error.h"
#include "core/formats/profile_file.h"
#include "core/formats/unipen.h"
#include "core/ink/geometry.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/page/ink_painting.h"

namespace olai::ui {
namespace {

QPixmap thumbnailOf(const Ink& ink, const PageColours& colours) {
  QPixmap picture(112, 112);
  picture.fill(colours.paper);
  QPainter painter(&picture);
  painter.setRenderHint(QPainter::Antialiasing);
  const double scale = fitInto(painter, boundsOf(ink), QRectF(10, 10, 92, 92));
  paintInk(painter, ink, colours.ink, 4 / scale);
  return picture;
}

}  // namespace

ProfileDialog::ProfileDialog(Learner& learner, const Script& script, QWidget* parent)
    : QDialog(parent),
      learner_(learner),
      script_(script),
      letters_(new QListWidget),
      words_(new QListWidget) {
  setWindowTitle(tr("What Olai has learnt"));
  resizeWithinScreen(*this, {760, 480});
  letters_->setViewMode(QListView::IconMode);
  letters_->setIconSize({56, 56});
  letters_->setMovement(QListView::Static);
  letters_->setResizeMode(QListView::Adjust);
  auto* layout = new QGridLayout(this);
  for (const auto& [list, name, column] :
       {std::tuple(letters_, tr("Your handwriting"), 0), std::tuple(words_, tr("Your words"), 1)}) {
    list->setAccessibleName(name);
    list->setSelectionMode(QAbstractItemView::MultiSelection);
    layout->addWidget(new QLabel(name), 0, column);
    layout->addWidget(list, 1, column);
    layout->setColumnStretch(column, 2 - column);
  }
  // In Tamil, one row of them is wider than an upright tablet.
  static constexpr int kButtonsInRow = 2;
  auto* buttons = new QGridLayout;
  layout->addLayout(buttons, 2, 0, 1, 2);
  const auto addButton = [&](const char* name, const QString& text,
                             void (ProfileDialog::*action)()) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setMinimumHeight(44);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, [this, action] {
      try {
        (this->*action)();
      } catch (const Error& error) {
        showProblem(this, error.what());
      }
    });
    buttons->addWidget(button, buttons->count() / kButtonsInRow, buttons->count() % kButtonsInRow);
  };
  addButton("forget", tr("Forget selected"), &ProfileDialog::forgetSelected);
  addButton("export", tr("Export…"), &ProfileDialog::exportProfile);
  addButton("import", tr("Import…"), &ProfileDialog::importProfile);
  addButton("erase", tr("Erase all…"), &ProfileDialog::eraseAll);
  addButton("close", tr("Close"), &ProfileDialog::accept);
  connect(&learner, &Learner::changed, this, &ProfileDialog::refresh);
  refresh();
}

void ProfileDialog::refresh() {
  const Profile& profile = learner_.profile(script_);
  letters_->clear();
  words_->clear();
  for (const Profile::LetterSample& sample : profile.letters) {
    letters_->addItem(new QListWidgetItem(thumbnailOf(sample.ink, PageColours(palette())),
                                          standalone(toQt(sample.form))));
  }
  for (const Profile::WordSample& sample : profile.written)
    letters_->addItem(new QListWidgetItem(
        thumbnailOf(sample.ink, PageColours(palette())),
        sample.guessed ? tr("%1 (as read)").arg(toQt(sample.text)) : toQt(sample.text)));
  for (const auto& entry : profile.words) words_->addItem(toQt(entry.first));
  phrases_ = Learner::phrases();
  for (const Phrases::Pair& pair : phrases_.pairs)
    words_->addItem(toQt(pair.first + " " + pair.next));
}

void ProfileDialog::forgetSelected() {
  const Profile& shown = learner_.profile(script_);
  Profile unwanted;
  for (const QListWidgetItem* item : letters_->selectedItems()) {
    const std::size_t row = letters_->row(item);
    if (row < shown.letters.size()) {
      unwanted.letters.push_back(shown.letters[row]);
    } else {
      unwanted.written.push_back(shown.written[row - shown.letters.size()]);
    }
  }
  for (const QListWidgetItem* item : words_->selectedItems()) {
    const std::size_t row = words_->row(item);
    if (row < shown.words.size()) {
      unwanted.words.insert(*std::next(shown.words.begin(), words_->row(item)));
    } else {
      learner_.changePhrases(
          [&](Phrases& all) { std::erase(all.pairs, phrases_.pairs[row - shown.words.size()]); });
    }
  }
  learner_.update(script_, [&](Profile& profile) { profile.forget(unwanted); });
}

void ProfileDialog::exportProfile() {
  const Path path =
      toPath(askSavePath(this, tr("Export…"), {},
                         {tr("Olai profile") + " (*.json)", tr("Letters as UNIPEN") + " (*.unp)"}));
  const Profile& profile = learner_.profile(script_);
  if (!path.empty())
    writeFileAtomically(path, extensionOf(path) == ".unp" ? writeUnipen(inkFileOf(profile))
                                                          : writeProfile(profile));
}

void ProfileDialog::importProfile() {
  const QString path = askOpenPath(this, tr("Import…"), {}, {tr("Olai profile") + " (*.json)"});
  if (path.isEmpty()) return;
  const Profile more = loadProfile(toPath(path), script_);
  learner_.update(script_, [&](Profile& profile) { profile.learn(more); });
}

void ProfileDialog::eraseAll() {
  if (ask(this, tr("Erase all the letters and words that Olai has learnt from you?"),
          {tr("Erase"), tr("Cancel")}) == 0)
    learner_.erase(script_);
}

}  // namespace olai::ui
