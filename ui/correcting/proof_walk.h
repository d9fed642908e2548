#pragma once

#include <QObject>
#include <map>

#include "core/document/proofreading.h"
#include "ui/session/session.h"

namespace olai::ui {

/// One walk through the doubtful words of the whole note.
class ProofWalk : public QObject {
  Q_OBJECT

 public:
  explicit ProofWalk(Session& session);

  /// Of a long note, this counts only the pages that have been looked at so far.
  std::size_t wordsToCheck() const;
  /// Selects the next doubtful word, on whichever page and round the note's end. False if there is
  /// none.
  bool next();
  /// The same backward, where a word that has been corrected is a stop too.
  bool back();

  /// How many other words of the note are still read so.
  std::size_t wordsLike(const std::string& misread) const;
  void correctWordsLike(const std::string& misread, const std::string& right);

 signals:
  void countChanged();

 private:
  bool step(bool forward);
  void notePlace();
  /// Looks through the pages that are not open, in the background.
  void survey();
  /// Null until it has been looked at.
  const ProofSheet* proofOf(const SharedSheet& sheet) const;
  template <typename Count>
  std::size_t sumOf(const Count& count) const;

  Session& session_;
  /// Where the last selected word stood on the open page, which outlasts the word.
  std::optional<std::size_t> place_;
  bool hasStarted_ = false;
  bool isSurveying_ = false;
  std::map<std::weak_ptr<const Sheet>, ProofSheet, std::owner_less<>> proofs_;
};

}  // namespace olai::ui
