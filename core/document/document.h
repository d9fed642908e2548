#pragma once

#include <map>
#include <unordered_map>

#include "core/document/transcript.h"
#include "core/document/word.h"

namespace olai {

/// A page of ink with its readings, its corrections and their history. edits.h makes the changes.
class Document {
 public:
  explicit Document(const Script& script) : script_(&script) {}

  const Script& script() const { return *script_; }
  const std::map<WordId, SharedWord>& words() const { return words_; }
  /// Null when it is no longer on the page.
  SharedWord find(WordId id) const;
  /// In reading order.
  std::vector<std::vector<SharedWord>> lines() const;
  Box bounds() const;
  /// In the order in which it was written.
  Ink ink() const;
  std::uint64_t nextSerial() const { return nextSerial_; }

  /// The same ink and corrected text, to be read as another script. It has no history.
  Document inScript(const Script& script) const;

  /// Gives the word its id and its place. Precondition: it has ink.
  SharedWord make(Word word);
  /// Applies the change as a step that can be undone.
  void apply(const Change& change);
  /// Adds a word that was there when the document was opened.
  SharedWord restore(Word word);
  /// Both return what they did, which is nothing at the end of the history.
  Change undo();
  Change redo();
  bool canUndo() const { return done_ > 0; }
  bool canRedo() const { return done_ < history_.size(); }

  bool isModified() const { return savedAt_ != done_; }
  void markSaved() { savedAt_ = done_; }
  void markModified() { savedAt_.reset(); }

  /// Best first; null until the word has been read. Readings are not part of the history.
  const std::vector<WordReading>* readings(WordId id) const;
  void setReadings(WordId id, std::vector<WordReading> readings);
  /// For when the engine changes. Corrections stay.
  void forgetReadings() { readings_.clear(); }
  /// The correction, or else the best reading; null if there is neither.
  const WordReading* chosen(const Word& word) const;
  std::string textOf(const Word& word) const;
  bool isDoubtful(const Word& word) const;
  Transcript transcript() const;

 private:
  void perform(const Change& change);

  const Script* script_;
  std::map<WordId, SharedWord> words_;
  std::unordered_map<WordId, std::vector<WordReading>> readings_;
  std::vector<Change> history_;
  std::size_t done_ = 0;
  std::optional<std::size_t> savedAt_ = 0;
  std::uint64_t nextSerial_ = 0;
};

}  // namespace olai
