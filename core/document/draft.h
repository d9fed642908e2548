#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/document/note_page.h"

namespace olai {

/// Stands for a word that has yet to be read.
constexpr std::string_view kNotYetRead = "…";

/// Letters that belong to one written word, or to none.
struct DraftSpan {
  std::string text;
  /// See linksOf().
  Anchor link = 0;
  bool isDoubtful = false;
  /// It is the first word of a written line.
  bool startsRow = false;

  bool operator==(const DraftSpan&) const = default;
};

struct DraftLine {
  /// An item is a paragraph that starts with its mark. A table's row has tabs between its cells.
  Passage::Kind kind = Passage::Kind::Paragraph;
  /// It goes on with the verse or table above it or, as a page's first line, with the page before.
  bool continues = false;
  std::vector<DraftSpan> spans{};

  std::string text() const;
  bool operator==(const DraftLine&) const = default;
};

/// A page's text as an editor holds it. It has at least one line.
using Draft = std::vector<DraftLine>;

Draft draftOf(const NotePage& page, bool joinsLines);
/// With a line feed between its lines.
std::string textOf(const Draft& draft);

/// Each word's link is its anchor, or the one that it would get. So unlike its id, a link is the
/// same whenever the same page is laid out.
std::map<Anchor, SharedWord> linksOf(const NotePage& page);

/// Makes the lines from `first` to `last` of that kind. Verse takes the written lines, a paragraph
/// runs verse together, and items gain or lose their marks.
void restyle(Draft& draft, std::size_t first, std::size_t last, Passage::Kind kind);
/// What restyle() would have made of the line.
Passage::Kind styleOf(const DraftLine& line);
/// The mark of the item that would follow this one; empty if it is none.
std::string markAfter(const DraftLine& line);

/// Lines that were taken from a draft of this page, for putting into `present`. Only whole words
/// that it lacks stay linked, so a moved word keeps its ink and a copy has none.
Draft forPasting(Draft lines, const NotePage& page, const Draft& present);

}  // namespace olai
