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
                        const std::function<void(const Handover&, Headway&)>& work) {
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
                         work(handover, headway);
                       } catch (const GivenUp&) {
                         return;
                       }
                     });
}

void FileMenu::exportTo(const QString& path, std::size_t first, std::size_t end, bool typesets) {
  if (path.isEmpty() || !mayWriteOver(path, true)) return;
  if (handOver(first, end, typesets, [file = toPath(path)](const Handover& pages, Headway&) {
        writeFileAtomically(file, pages.bytesFor(file));
      }))
    emit notice(tr("Saved %1").arg(path));
}

QString FileMenu::askExportPath(const QStringList& filters) const {
  // The dialog lets the user change the format, so the name must be harmless in each.
  const auto isHarmless = [&](const QString& name) {
    return std::ranges::all_of(filters, [&](const QString& filter) {
      return lossAt(name + "." + endingOf(filter)) == Loss::None;
    });
  };
  QString name = suggestedPath();
  for (int number = 1; !isHarmless(name); ++number)
    name = suggestedPath() + (number == 1 ? QString(" (Olai)") : QString(" (Olai %1)").arg(number));
  return askSavePath(parentWidget(), tr("Export…"), name, filters);
}

Loss FileMenu::lossAt(const QString& path) const {
  Replacement replacement{{session_.path()}, {}, [this] { return session_.page().ink(); }};
  for (const QString& source : sources_) replacement.sources.push_back(toPath(source));
  return lossFromWriting(toPath(path), replacement);
}

bool FileMenu::mayWriteOver(const QString& path, bool exporting) {
  // Saving replaces the note's own file, and its dialog has asked about any other note.
  if (!exporting && session_.store().file().watches(toPath(path))) return true;
  const Loss loss = lossAt(path);
  if (loss == Loss::Source) {
    showProblem(parentWidget(), tr("%1 is the file that this page came from, and holds things that "
                                   "would be lost. Choose another name.")
                                    .arg(path));
    return false;
  }
  if (loss == Loss::None || (loss == Loss::Ink && !exporting)) return true;
  const QString warning = loss == Loss::Ink
                              ? tr("%1 holds handwriting, which would be destroyed.")
                              : tr("%1 holds a picture or a scan, which would be destroyed.");
  return ask(parentWidget(), warning.arg(path), {tr("Replace"), tr("Cancel")}) == 0;
}

void FileMenu::exportAs(const QStringList& filters) {
  exportTo(askExportPath(filters), 0, session_.notebook().sheets().size(), false);
}

void FileMenu::exportOrPrint(bool forPrinting) {
  ExportDialog dialog(session_.notebook().sheets().size(), session_.notebook().pageNumber(),
                      forPrinting, parentWidget());
  if (dialog.exec() != QDialog::Accepted) return;
  if (!dialog.prints())
    return exportTo(askExportPath(dialog.filters()), dialog.firstPage(), dialog.endPage(),
                    dialog.typesets());
  PrintJob job;
  const auto prepare = [&](const Handover& pages, Headway& headway) {
    job = PrintJob(pages.printed(), headway);
  };
  if (handOver(dialog.firstPage(), dialog.endPage(), dialog.typesets(), prepare))
    previewAndPrint(job, documentName(), session_, parentWidget());
}

void FileMenu::copyNoteText() {
  QString text;
  if (!handOver(0, session_.notebook().sheets().size(), true, [&](const Handover& pages, Headway&) {
        text = plainTextOf(pages.writtenTexts(), pages.options);
      }))
    return;
  if (!text.isEmpty()) QGuiApplication::clipboard()->setText(text);
  emit notice(text.isEmpty() ? tr("There is no text yet.") : tr("The text is on the clipboard."));
}

}  // namespace olai::ui
