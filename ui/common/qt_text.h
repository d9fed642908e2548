#pragma once

#include <QFile>
#include <QMimeData>
#include <QPointF>
#include <QRectF>
#include <QString>
#include <QUrl>

#include "core/base/files.h"
#include "core/ink/ink.h"

namespace olai::ui {

inline QString toQt(const std::string& text) { return QString::fromStdString(text); }
inline QString toQt(const Path& path) { return QFile::decodeName(utf8Of(path).c_str()); }
inline Path toPath(const QString& name) { return QFile::encodeName(name).toStdString(); }
inline QPointF toQt(const Point& point) { return {point.x, point.y}; }
inline QRectF toQt(const Box& box) {
  return box.empty() ? QRectF() : QRectF(box.left, box.top, box.width(), box.height());
}

inline QStringList localFilesIn(const QMimeData& data) {
  QStringList paths;
  for (const QUrl& url : data.urls()) {
    if (url.isLocalFile()) paths << url.toLocalFile();
  }
  return paths;
}

/// For buttons and menus, where a lone ampersand would vanish and become a shortcut.
inline QString literal(QString text) { return text.replace('&', "&&"); }

/// A sign by itself, shown on a dotted circle as in print.
inline QString standalone(const QString& form) {
  return !form.isEmpty() && form.front().isMark() ? QChar(0x25cc) + form : form;
}

}  // namespace olai::ui
