#pragma once

#include "core/document/sheet.h"

namespace olai {

/// The pages of a note, of which one is open, and one history for them all.
class Notebook {
 public:
  using Sheets = std::vector<SharedSheet>;

  /// A page is a notebook of one.
  Notebook(NotePage page);  // NOLINT(google-explicit-constructor)
  /// Precondition: there is a sheet. Throws Error if the one to open is damaged.
  explicit Notebook(Sheets sheets, std::size_t open = 0);
  Notebook(Notebook&&) = default;
  Notebook& operator=(Notebook&&) = default;

  const Sheets& sheets() const { return sheets_; }
  std::size_t pageNumber() const { return number_; }
  const SharedSheet& sheet() const { return sheets_[number_]; }
  /// The open one. Changes to it that can be undone go through edit().
  NotePage& page() { return sheet()->open(); }
  const NotePage& page() const { return sheet()->open(); }
  /// One page, with nothing on it.
  bool isBlank() const { return sheets_.size() == 1 && page().words().empty() && !page().photo(); }
  /// Throws Error if that page is damaged.
  void open(std::size_t number);

  /// Each of these is one step of the history.
  Change edit(const std::function<Change(NotePage&)>& action);
  /// Puts `added` in the place of `removed` pages from `first` on, and opens the first of them. A
  /// blank page takes the place of the last one to go.
  void splice(std::size_t first, std::size_t removed, const Sheets& added);
  void movePage(std::size_t from, std::size_t to);

  /// Both open the page that they change, and return what they did to its words.
  Change undo();
  Change redo();
  bool canUndo() const { return done_ > 0; }
  bool canRedo() const { return done_ < history_.size(); }
  std::size_t stepsDone() const { return done_; }
  std::size_t stepsKnown() const { return history_.size(); }
  void forgetRedo();

  /// These two change the open page, and are no steps of the history.
  void changeScript(const Script& script);
  void setLength(PageLength length);

  bool isModified() const { return savedAt_ != done_; }
  /// The note's file now holds every page as it is.
  void markSaved();
  /// No file can be relied on to hold any of it.
  void markModified();
  bool isInFile(const Sheet& sheet) const;

 private:
  struct Order {
    Sheets sheets;
    std::size_t open = 0;
  };
  /// An edit of one page, or else a change of which pages there are.
  struct Step {
    SharedSheet edited{};
    Order before{};
    Order after{};
  };

  void add(Step step);
  void reorder(const Order& order);
  NotePage& openEdited(const Step& step);

  Sheets sheets_;
  std::size_t number_ = 0;
  std::vector<Step> history_;
  std::size_t done_ = 0;
  std::optional<std::size_t> savedAt_ = 0;
  std::map<std::string, std::uint64_t> savedRevisions_;
};

}  // namespace olai
