#pragma once

#include "core/pdf/printed_page.h"

class QPrinter;
class QString;
class QWidget;

namespace olai::ui {

/// Each page is fitted to the printer's paper. The pages that it asks for count from 1.
void paintPages(QPrinter& printer, const std::vector<PrintedPage>& pages);
/// Shows the pages, and prints them if the user says so.
void previewAndPrint(const std::vector<PrintedPage>& pages, const QString& title, QWidget* window);

}  // namespace olai::ui
