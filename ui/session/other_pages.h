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
  /// Those that could not be read do not count.
  std::size_t unread() const;

 signals:
  void read();

 private:
  bool waits(const SharedSheet& sheet) const;

  Session& session_;
  Learner& learner_;
  bool busy_ = false;
  /// By revision.
  std::set<std::uint64_t> unreadable_;
};

}  // namespace olai::ui
