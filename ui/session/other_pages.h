#pragma once

#include <QObject>
#include <set>

#include "core/document/sheet.h"

namespace olai::ui {

class Learner;
class Session;

/// Reads the pages that are not open, the nearest first, once the open one is read.
class OtherPages : public QObject {
  Q_OBJECT

 public:
  OtherPages(Session& session, Learner& learner) : session_(session), learner_(learner) {}

  void goOn();
  /// The note has become another.
  void startOver();
  /// Those that could not be read do not count.
  std::size_t unread() const;
  /// The user has chosen another way of reading, so no page is to keep what an earlier word list,
  /// engine or "Only digits" made of it.
  void outdateSpecialReadings();
  /// Whether that concerns the page, which is then the caller's to read again.
  bool takeOutdated(const Sheet& sheet) { return outdated_.erase(sheet.id()) > 0; }

 signals:
  void read(const olai::SharedSheet& old, const olai::SharedSheet& fresh);

 private:
  bool waits(const SharedSheet& sheet) const;

  Session& session_;
  Learner& learner_;
  bool busy_ = false;
  std::set<SharedSheet> unreadable_;
  /// By id.
  std::set<std::string> outdated_;
};

}  // namespace olai::ui
