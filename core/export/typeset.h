#pragma once

#include "core/document/structure.h"
#include "core/export/text_options.h"

namespace olai {

/// The structure of some pages, with its words spelt as the options ask.
class Typescript {
 public:
  /// Its language is the first page's or, with no page, `script`'s.
  Typescript(const std::vector<WrittenText>& pages, const Script& script,
             const TextOptions& options);

  /// A stretch of text in one language.
  struct Run {
    const Script* script;
    std::string text;
  };
  using Runs = std::vector<Run>;
  struct Cell {
    Runs runs{};
    Block::Span span{};

    bool isCovered() const { return span.rows == 0; }
  };
  struct Table {
    /// All of one length.
    std::vector<std::vector<Cell>> rows{};
    TableStyle style = TableStyle::Ruled;

    /// Of each column, in points. Together they fit a page.
    std::vector<double> widths() const;
  };
  /// A whole table is one part, of the kind Row. A figure's lines are its labels.
  struct Part {
    Block::Kind kind;
    /// An item's, as it was written; it is in none of the lines.
    std::string mark;
    std::vector<Runs> lines;
    Drawing figure;
    std::shared_ptr<const Cutting> cutting{};
    Table table{};

    /// Of a figure, for those who cannot see it.
    std::string labels() const;
    int number() const { return std::stoi(mark); }
  };

  const std::vector<Part>& parts() const { return parts_; }
  const Script& script() const { return *script_; }
  bool isTransliterated(const Script& script) const {
    return transliterates_ && &script != &english();
  }
  /// Such as "ta" or "kn-Latn".
  std::string languageOf(const Script& script) const;
  /// The start of its first line.
  std::string title() const;
  /// Whether the part carries on the list of the one before it.
  bool continuesList(std::size_t part) const;

 private:
  std::vector<Part> parts_;
  const Script* script_;
  bool transliterates_;
};

/// The script of the first letter that belongs to one; for other text, `otherwise`.
const Script& scriptOf(const std::string& text, const Script& otherwise);
/// A family that shows the script.
std::string fontFor(const Script& script);
std::string plainOf(const Typescript::Runs& runs);

/// For the clipboard too: a spreadsheet takes each cell as text.
std::string htmlOf(const Typescript::Table& table, const Script& script,
                   const std::function<std::string(const Script&)>& languageOf);

/// Each gives the bytes of a file.
std::string plainOf(const Typescript& text);
std::string htmlOf(const Typescript& text);
std::string markdownOf(const Typescript& text);
std::string odtOf(const Typescript& text);
std::string docxOf(const Typescript& text);

}  // namespace olai
