#pragma once

#include <QObject>
#include <map>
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
  /// A hand has been learnt, with which the pages are to be read again: in the background, or else
  /// when they are shown.
  void outdateHand(bool inBackground);
  bool takeReadWithOldHand(const Sheet& sheet) { return withOldHand_.erase(sheet.id()) > 0; }

 signals:
  /// It `isReadAnew` if it had a text, and has another now.
  void read(const olai::SharedSheet& old, const olai::SharedSheet& fresh, bool isReadAnew);

 private:
  bool waits(const SharedSheet& sheet) const;
  bool waitsForNewHand(const SharedSheet& sheet) const;
  SharedSheet nearest(bool (OtherPages::*isWanted)(const SharedSheet&) const) const;

  Session& session_;
  Learner& learner_;
  bool busy_ = false;
  std::set<SharedSheet> unreadable_;
  /// By id.
  std::set<std::string> outdated_;
  /// With whether that is to be mended in the background.
  std::map<std::string, bool> withOldHand_;
};

}  // namespace olai::ui
