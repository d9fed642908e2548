#pragma once

#include "ui/files/note_names.h"

namespace olai::ui {

enum class PaperShows;
struct Handover;
struct Headway;

/// Exports, prints and copies the open note's pages.
class NoteExporter : public QObject {
  Q_OBJECT

 public:
  NoteExporter(Session& session, Settings& settings, const NoteNames& names, QWidget* window);

  void exportOrPrint(bool forPrinting);
  /// Exports all pages, to a file that the user names.
  void exportAs(const QStringList& filters);
  void copyNoteText();

 signals:
  void notice(const QString& message);

 private:
  QString askExportPath(const QStringList& filters) const;
  void exportTo(const QString& path, std::size_t first, std::size_t end, PaperShows shows);
  /// Reads those pages, and lets `work` use them in the background.
  bool handOver(std::size_t first, std::size_t end, PaperShows shows,
                const std::function<void(const Handover&, Headway&)>& work);

  Session& session_;
  Settings& settings_;
  const NoteNames& names_;
  QWidget* window_;
};

}  // namespace olai::ui
