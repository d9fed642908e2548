#pragma once

#include <QStringList>
#include <functional>

#include "core/script/script.h"

class QPixmap;
class QRect;
class QSize;
class QWidget;

namespace olai::ui {

void resizeWithinScreen(QWidget& window, const QSize& wanted);

/// Whether a modal dialog blocks the widget's window.
bool isBehindDialog(const QWidget& widget);

/// Returns at once; the message is plain text.
void showProblem(QWidget* parent, const QString& message, const QString& remedy = {},
                 const std::function<void()>& tryRemedy = {});
/// The index of the answer chosen. The first is the default, and closing the box gives the last.
int ask(QWidget* parent, const QString& question, const QStringList& answers);

/// Typed or written. Empty when cancelled.
QString askName(QWidget* parent, const QString& title, const QString& name);
QString askFolder(QWidget* parent, const QString& title, const QString& near);

/// The first that a file dialog's filter names, without its dot.
QString endingOf(const QString& filter);
/// Empty when cancelled. A name without one of the filters' endings gets the chosen filter's.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const QStringList& filters);
QString askOpenPath(QWidget* parent, const QString& title, const QString& near,
                    const QStringList& filters);

QStringList askOpenPaths(QWidget* parent, const QString& title, const QString& near,
                         const QStringList& filters);

}  // namespace olai::ui
