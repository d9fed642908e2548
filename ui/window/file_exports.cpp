#include "ui/window/file_exports.h"

#include "core/base/error.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/window/await_reading.h"
#include "ui/window/export_dialog.h"
#include "ui/window/exports.h"
#include "ui/window/printing.h"

#include <QAction>

#include <QClipboard>
#include <QGuiApplication>

namespace olai::ui {

NoteExporter::NoteExporter(Session& session, Settings& settings, const NoteNames& names,
                           QWidget* window)
    : QObject(window), session_(session), settings_(settings), names_(names), window_(window) {}

bool NoteExporter::handOver(std::size_t first, std::size_t end, PaperShows shows,
                            const std::function<void(const Handover&, Headway&)>& work) {
  const bool isOpenPage = first == session_.notebook().pageNumber() && end == first + 1;
  if (!awaitReading(session_, window_, !isOpenPage)) return false;
  Handover handover(session_.notebook(), first, end, settings_.text);
  handover.shows = shows;
  struct GivenUp {};
  return awaitErrand(session_, window_, tr("Preparing the pages…"),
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

void NoteExporter::exportTo(const QString& path, std::size_t first, std::size_t end,
                            PaperShows shows) {
  if (path.isEmpty() || !names_.mayWriteOver(path, true)) return;
  QStringList missed;
  const auto write = [&, file = toPath(path)](Handover pages, Headway&) {
    pages.missed = [&](const Path& original) { missed << toQt(original.filename()); };
    writeFileAtomically(file, pages.bytesFor(file));
  };
  if (!handOver(first, end, shows, write)) return;
  QString message = tr("Saved %1").arg(path);
  if (!missed.empty())
    message +=
        ". " +
        tr("%1 has gone or changed, so the note's own pictures were used.").arg(missed.join(", "));
  emit notice(message);
}

QString NoteExporter::askExportPath(const QStringList& filters) const {
  // The dialog lets the user change the format, so the name must be harmless in each.
  const auto isHarmless = [&](const QString& name) {
    return std::ranges::all_of(filters, [&](const QString& filter) {
      return names_.lossAt(name + "." + endingOf(filter)) == Loss::None;
    });
  };
  QString name = names_.suggestedPath();
  for (int number = 1; !isHarmless(name); ++number)
    name = names_.suggestedPath() +
           (number == 1 ? QString(" (Olai)") : QString(" (Olai %1)").arg(number));
  // Without an ending, Qt would take whatever follows a dot in the name for one.
  return askSavePath(window_, tr("Export…"), name + "." + endingOf(filters.front()), filters);
}

void NoteExporter::exportAs(const QStringList& filters) {
  exportTo(askExportPath(filters), 0, session_.notebook().sheets().size(), PaperShows::Pages);
}

void NoteExporter::exportOrPrint(bool forPrinting) {
  ExportDialog dialog(session_.notebook().sheets().size(), session_.notebook().pageNumber(),
                      forPrinting, window_);
  if (!forPrinting) dialog.setFormat(settings_.exportFormat);
  if (const auto* check = window_->findChild<QAction*>("check");
      check != nullptr && check->isEnabled())
    dialog.warn(check->text());
  if (dialog.exec() != QDialog::Accepted) return;
  if (!dialog.prints()) settings_.exportFormat = dialog.format();
  settings_.save();
  if (!dialog.prints())
    return exportTo(askExportPath(dialog.filters()), dialog.firstPage(), dialog.endPage(),
                    dialog.shows());
  PrintJob job;
  const auto prepare = [&](const Handover& pages, Headway& headway) {
    job = PrintJob(pages.printed(), headway);
  };
  if (handOver(dialog.firstPage(), dialog.endPage(), dialog.shows(), prepare))
    previewAndPrint(job, names_.title(), session_, window_);
}

void NoteExporter::copyNoteText() {
  CopiedText text;
  if (!handOver(0, session_.notebook().sheets().size(), PaperShows::Text,
                [&](const Handover& pages, Headway&) {
                  text = CopiedText(pages.writtenTexts(), pages.options);
                }))
    return;
  emit notice(text.putOnClipboard() ? tr("The text is on the clipboard.")
                                    : tr("There is no text yet."));
}

}  // namespace olai::ui
