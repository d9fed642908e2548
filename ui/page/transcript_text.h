#pragma once

#include <QColor>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>
#include <limits>
#include <optional>

#include "core/document/draft.h"
#include "core/document/notebook.h"

namespace olai::ui {

/// Keeps the drafts of a note's pages in one text document, with an empty block between each two.
/// A page takes a single line until it is filled in.
class TranscriptText {
 public:
  /// A place in a page's text.
  struct Spot {
    static constexpr int kEnd = std::numeric_limits<int>::max();

    std::size_t page = 0;
    int line = 0;
    int column = 0;
  };

  /// The size of a table's text, which is small so that more columns fit.
  static constexpr int kRowPixels = 16;

  explicit TranscriptText(QTextDocument& document);

  void setDoubtColour(const QColor& colour) { doubt_ = colour; }
  /// Whether the user is not the one who is changing the document.
  bool isFilling() const { return isFilling_; }

  std::size_t pageCount() const { return pages_.size(); }
  bool hasPages(const Notebook::Sheets& sheets) const;
  void setPages(const Notebook::Sheets& sheets);
  void clear();
  /// Whether fill() was last called with that sheet.
  bool isOf(std::size_t page, const SharedSheet& sheet) const;
  bool isFilled(std::size_t page) const { return pages_[page].isFilled; }
  /// Lays out again only the lines that differ. A damaged page has no draft.
  void fill(std::size_t page, const SharedSheet& sheet, std::optional<Draft> draft);
  /// As it was filled in.
  const Draft& draft(std::size_t page) const { return pages_[page].draft; }

  /// The user may change that page, and no other, until it is next filled.
  void release(std::size_t page) { released_ = page; }
  /// As the document has it now. Precondition: both are on one page.
  Draft read(const Spot& from, const Spot& to) const;
  Draft read(std::size_t page) const { return read({page}, {page, Spot::kEnd, Spot::kEnd}); }
  void insert(QTextCursor& cursor, const std::vector<DraftSpan>& spans) const;
  static QTextBlockFormat formatOf(const DraftLine& line);
  static bool isRow(const QTextBlock& block);

  int lineCount(std::size_t page) const;
  /// The block before a page counts as its start.
  Spot spotAt(int position) const;
  /// The nearest that there is on its page.
  int positionOf(const Spot& spot) const;
  /// The page that the block stands before, if it is between two.
  std::optional<std::size_t> pageAfter(const QTextBlock& block) const;
  /// 0 unless the place touches a written word.
  Anchor linkAt(int position) const;
  /// Selects that word; null if the page's text lacks it.
  QTextCursor find(std::size_t page, Anchor link) const;

 private:
  struct Page {
    std::string id;
    std::weak_ptr<const Sheet> of{};
    bool isFilled = false;
    Draft draft{{.spans = {{std::string(kNotYetRead)}}}};
  };

  int firstBlock(std::size_t page) const;
  /// Precondition: neither `count` nor `lines` is none.
  void replace(int first, int count, const Draft& lines);

  QTextDocument& document_;
  std::vector<Page> pages_;
  std::optional<std::size_t> released_;
  QColor doubt_;
  bool isFilling_ = false;
};

}  // namespace olai::ui
