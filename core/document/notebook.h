#pragma once

#include "core/document/sheet.h"

namespace olai {

/// A note at one moment, for saving or for the journal. Any thread may use it.
struct NoteSnapshot {
  using Sheets = std::vector<SharedSheet>;
  /// The place in the history, and a count of the changes that are no steps of it.
  using Version = std::pair<std::uint64_t, std::uint64_t>;

  std::string id;
  Sheets sheets;
  std::size_t open = 0;
  /// Of the open page.
  const Script* script = nullptr;
  Version version{};
  bool isModified = false;
  /// The pages that the note's file holds; may be null.
  std::shared_ptr<const Sheets> inFile{};
};

/// The pages of a note, of which one is open, and one history for them all. Every change puts a new
/// sheet in the place of an old one, and undo puts the old one back.
class Notebook {
 public:
  using Sheets = NoteSnapshot::Sheets;

  /// A page is a notebook of one.
  Notebook(NotePage page);  // NOLINT(google-explicit-constructor)
  /// Precondition: there is a sheet. Throws Error if the one to open is damaged. Without an id it
  /// gets a new one.
  explicit Notebook(Sheets sheets, std::size_t open = 0, std::string id = {});
  Notebook(Notebook&&) = default;
  Notebook& operator=(Notebook&&) = default;

  /// Random letters and digits, which its file and its journal keep.
  const std::string& id() const { return id_; }
  const Sheets& sheets() const { return sheets_; }
  std::size_t pageNumber() const { return number_; }
  const SharedSheet& sheet() const { return sheets_[number_]; }
  /// Whichever page is open, as it is now.
  const NotePage& page() const { return page_; }
  /// One page, with nothing on it.
  bool isBlank() const;
  /// Throws Error if that page is damaged.
  void open(std::size_t number);
  NoteSnapshot snapshot() const;

  /// Each of these is one step of the history, if it changes anything.
  Change edit(const std::function<Change(NotePage&)>& action);
  /// Puts `added` in the place of `removed` pages from `first` on, and opens the first of them. A
  /// blank page takes the place of the last one to go.
  void splice(std::size_t first, std::size_t removed, Sheets added);
  void movePage(std::size_t from, std::size_t to);

  /// Both open the page that they change, and return what they did to its words.
  Change undo();
  Change redo();
  bool canUndo() const { return done_ > 0; }
  bool canRedo() const { return done_ < history_.size(); }
  std::size_t stepsDone() const { return done_; }
  std::size_t stepsKnown() const { return history_.size(); }
  /// The steps that were done after the first so many are one deed to the user.
  void joinStepsAfter(std::size_t steps);
  /// Whether undo or redo has stopped within such a deed.
  bool isMidway() const { return canRedo() && history_[done_].goesWithLast; }
  void forgetRedo() { history_.resize(done_); }
  /// Whether the history has an edit of that page.
  bool hasEdited(const Sheet& sheet) const;

  /// What reading does is no step of the history, and nothing that has to be saved. To the open
  /// page:
  void revise(const std::function<void(NotePage&)>& action);
  /// To another, unless that has changed, gone or been opened meanwhile.
  void revise(const SharedSheet& old, SharedSheet fresh);

  /// These change the open page, and are no steps of the history.
  void changeScript(const Script& script);
  void setLength(PageLength length);
  /// An edit of the open page that the user has yet to finish, or else nothing. Snapshots have it.
  void setPendingEdit(std::function<void(NotePage&)> edit);

  bool isModified() const { return saved_ != version_; }
  /// The note's file now holds that snapshot.
  void markSaved(const NoteSnapshot& saved);
  void markSaved() { markSaved(snapshot()); }
  /// Reading has changed the text that the user sees, which is worth a save.
  void markReadAnew() { ++version_.second; }
  /// No file can be relied on to hold any of it.
  void markModified();

 private:
  /// The other side of a step: what was there before it or, once it is undone, what it made.
  struct Step {
    enum class Kind { Edit, Splice, Move };

    Kind kind = Kind::Edit;
    /// The page that is open on that side, and on this one. A move goes from the one to the other.
    std::size_t open = 0;
    std::size_t openNow = 0;
    /// They take the place of `count` sheets from `first` on.
    Sheets sheets{};
    std::size_t first = 0;
    std::size_t count = 0;
    /// Keeps an edited page laid out, and so its words' ids the same.
    SharedPage edited{};
    std::uint64_t stamp = newStamp();
    bool goesWithLast = false;
  };

  Change cross(Step& step);
  void take(Step step);
  void publish();

  std::string id_;
  Sheets sheets_;
  std::size_t number_ = 0;
  /// The open sheet's page, and a copy of it for changes to work on.
  SharedPage published_;
  NotePage page_{tamil()};
  std::function<void(NotePage&)> pendingEdit_;
  std::vector<Step> history_;
  std::size_t done_ = 0;
  NoteSnapshot::Version version_{};
  std::optional<NoteSnapshot::Version> saved_ = version_;
  std::shared_ptr<const Sheets> inFile_;
};

}  // namespace olai
