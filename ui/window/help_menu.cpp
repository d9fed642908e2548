#include "ui/window/help_menu.h"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFile>
#include <QPushButton>
#include <QRegularExpression>
#include <QScroller>
#include <QTextBrowser>
#include <QVBoxLayout>

#include "ui/common/actions.h"
#include "ui/common/dialogs.h"

namespace olai::ui {

HelpMenu::HelpMenu(QWidget* window) : QMenu(tr("&Help"), window) {
  addCommand(this, "gestures", tr("Gestures"), {}, [this] { showGestures(); });
  addCommand(this, "guide", tr("Guide"), QKeySequence::HelpContents, [this] { showGuide(); });
  addCommand(this, "about", tr("About Olai"), {}, [window] {
    ask(window,
        "Olai " + QApplication::applicationVersion() + "\n\n" +
            tr("Olai works offline. Its source is under the MIT licence, and this program under "
               "the GPL 3. Its models are for research use only. The Tamil translation of this "
               "interface is model-written."),
        {tr("Close")});
  });
}

void HelpMenu::showGestures() {
  const QStringList lines{
      tr("To delete a word, cross it out."),
      tr("To split a word, draw an upright line through it."),
      tr("To join two words, draw an arc under their gap."),
      tr("To make room, draw a tall L between two words."),
      tr("Tap a word to see its candidates, and tap it again for one symbol's alternatives."),
      tr("To paste, hold the pen still on the page for a second.")};
  showPage(tr("Gestures"), "![](gestures.png)\n\n- " + lines.join("\n- "));
}

void HelpMenu::showGuide() {
  QFile file(":/docs/guide.md");
  file.open(QIODevice::ReadOnly);
  QString guide = QString::fromUtf8(file.readAll());
  // The other pages and the screenshots are not in the program.
  guide.remove(QRegularExpression(R"(!\[[^\]]*\]\((?!gestures)[^)]*\))"));
  guide.replace(QRegularExpression(R"((?<!!)\[([^\]]*)\]\([^)]*\))"), R"(\1)");
  showPage(tr("Guide"), guide);
}

void HelpMenu::showPage(const QString& title, const QString& markdown) {
  auto* dialog = new QDialog(parentWidget());
  dialog->setObjectName("help");
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(title);
  resizeWithinScreen(*dialog, {900, 640});
  auto* page = new QTextBrowser;
  page->setAccessibleName(title);
  page->document()->setDocumentMargin(16);
  page->setMarkdown(markdown);
  QImage picture(":/docs/gestures.png");
  picture.setDevicePixelRatio(std::max(1.0, picture.width() / (0.88 * dialog->width())));
  page->document()->addResource(QTextDocument::ImageResource, QUrl("gestures.png"), picture);
  QScroller::grabGesture(page->viewport(), QScroller::TouchGesture);
  auto* buttons = new QDialogButtonBox;
  connect(buttons->addButton(tr("Close"), QDialogButtonBox::RejectRole), &QPushButton::clicked,
          dialog, &QDialog::close);
  auto* layout = new QVBoxLayout(dialog);
  layout->addWidget(page);
  layout->addWidget(buttons);
  dialog->show();
}

}  // namespace olai::ui
