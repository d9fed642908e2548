#pragma once

#include <QImage>

#include "core/pdf/printed_page.h"

class QPrinter;
class QString;
class QWidget;

namespace olai::ui {

class Session;
struct Headway;

/// Pages ready for the printer, and a picture of each for the preview. Any thread may make it.
struct PrintJob {
  PrintJob() = default;
  PrintJob(std::vector<PrintedPage> printed, Headway& headway);

  std::vector<PrintedPage> pages;
  std::vector<QImage> previews;
};

/// Prints the pages that the printer asks for, each fitted to its paper, on another thread. False
/// if that failed, which the session reports, or was cancelled.
bool print(const PrintJob& job, QPrinter& printer, Session& session, QWidget* window);
/// Shows the pages, and prints them if the user says so.
void previewAndPrint(const PrintJob& job, const QString& title, Session& session, QWidget* window);

}  // namespace olai::ui
