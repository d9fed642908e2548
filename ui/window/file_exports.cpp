#include "core/base/error.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/window/await_reading.h"
#include "ui/window/export_dialog.h"
#include "ui/window/exports.h"
#include "ui/window/file_menu.h"
#include "ui/window/printing.h"

#include <QClipboard>
#include <QGuiApplication>

namespace olai::ui {

bool FileMenu::handOver(std::size_t first, std::size_t end, bool typesets,
                        const std::function<void(const Handover&)>& work) {
  const bool isOpenPage = first == session_.notebook().pageNumber() && end == first + 1;
  if (!awaitReading(session_, parentWidget(), !isOpenPage)) return false;
  Handover handover(session_.notebook(), first, end, settings_.text);
  handover.typesets = typesets;
  struct GivenUp {};
  return awaitErrand(session_, parentWidget(), tr("Preparing the pages…"),
                     [&](Errands::Bench&, Headway& headway) {
                       headway.total = static_cast<int>(end - first);
                       handover.step = [&] {
                         if (headway.cancelled) throw GivenUp();
                         ++headway.done;
                       };
                       try {
                         work(handover);
                       } catch (const GivenUp&) {
                         return;
                       }
                     });
}

void FileMenu::exportTo(const QString& path, std::size_t first, std::size_t end, bool typesets) {
  if (path.isEmpty() || !mayWriteOver(path, true)) return;
  if (handOver(first, end, typesets, [file = toPath(path)](const Handover& pages) {
        writeFileAtomically(file, pages.bytesFor(file));
      }))
    emit notice(tr("Saved %1").arg(path));
}

void FileMenu::exportAs(const QStringList& filters) {
  exportTo(askSavePath(parentWidget(), tr("Export…"), suggestedPath(), filters), 0,
           session_.notebook().sheets().size(), false);
}

void FileMenu::exportOrPrint(bool forPrinting) {
  ExportDialog dialog(session_.notebook().sheets().size(), session_.notebook().pageNumber(),
                      forPrinting, parentWidget());
  if (dialog.exec() != QDialog::Accepted) return;
  if (!dialog.prints())
    return exportTo(askSavePath(parentWidget(), tr("Export…"), suggestedPath(), dialog.filters()),
                    dialog.firstPage(), dialog.endPage(), dialog.typesets());
  std::vector<PrintedPage> all;
  const auto print = [&](const Handover& pages) {
    pages.print([&](const std::vector<PrintedPage>& printed) {
      all.insert(all.end(), printed.begin(), printed.end());
    });
  };
  if (handOver(dialog.firstPage(), dialog.endPage(), dialog.typesets(), print))
    previewAndPrint(all, documentName(), parentWidget());
}

void FileMenu::copyNoteText() {
  QString text;
  if (!handOver(0, session_.notebook().sheets().size(), true, [&](const Handover& pages) {
        text = plainTextOf(pages.textPages(), pages.options);
      }))
    return;
  if (!text.isEmpty()) QGuiApplication::clipboard()->setText(text);
  emit notice(text.isEmpty() ? tr("There is no text yet.") : tr("The text is on the clipboard."));
}

}  // namespace olai::ui
