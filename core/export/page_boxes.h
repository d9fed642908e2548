#pragma once

#include "core/document/note_text.h"
#include "core/document/structure.h"
#include "core/export/text_options.h"

namespace olai {

/// Takes boxes from a page to whole pixels of the picture that it came from, as a viewer shows
/// that. A page without a picture stands for one, with a pixel for each unit.
class PictureFrame {
 public:
  explicit PictureFrame(const ShownPage& page);

  const Point& size() const { return size_; }
  Box operator()(const Box& box) const;
  /// Ink runs along the middle of each line, so this is a little wider than the word's own box.
  Box operator()(const TextWord& word) const;

 private:
  Point size_;
  std::optional<Perspective> toPicture_;
};

/// A page's text as hOCR and ALTO have it. All boxes are those of its PictureFrame.
struct BoxedPage {
  struct Word {
    std::string text;
    Box box;
    /// From 0 to 1.
    double confidence = 1;
    std::string language{};
  };
  struct Line {
    Box box{};
    std::vector<Word> words{};
  };
  struct Area {
    Block::Kind kind;
    Box box{};
    /// As they are written.
    std::vector<Line> lines{};
    /// A run of rows is one area, which has no lines but these, row by row. Empty ones are left
    /// out.
    std::vector<Area> cells{};
  };

  BoxedPage(const ShownPage& page, const TextOptions& options);

  std::string source;
  std::size_t number;
  std::string language;
  Point size;
  /// In reading order.
  std::vector<Area> areas;
};

/// A file is its opening, its pages and its closing. `serial` counts the file's pages from 1.
std::string hocrOpening(const std::string& source, const std::string& language);
std::string hocrOf(const BoxedPage& page, std::size_t serial);
constexpr const char* kHocrClosing = "</body>\n</html>\n";

std::string altoOpening(const std::string& source);
std::string altoOf(const BoxedPage& page, std::size_t serial);
constexpr const char* kAltoClosing = "</Layout>\n</alto>\n";

}  // namespace olai
