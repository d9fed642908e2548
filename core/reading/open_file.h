#pragma once

#include "core/formats/document_file.h"
#include "core/reading/file_page.h"

namespace olai {

class Backgrounds;
class PictureFile;

/// What there is to know of a file once its pages have been given.
struct FileFacts {
  /// What the file holds that the pages lack, in sentences that name it.
  std::vector<std::string> losses{};
  bool isDocument = false;
  /// Watches the file if it is a document that lost nothing, and so may be saved over.
  FileWatch file{};
  /// The file is just as this Olai saved it, so each page can be found there by its id.
  bool isUntouched = false;
  /// Empty unless it is a document.
  std::string noteId{};
};

enum class YAxis { Judged, Down, Up };

/// The one way from a path to its pages. It traces pictures and turns ink the right way up, but
/// reads no text. It serves one thread, and everything throws Error for a file that is no good.
class FileOpener {
 public:
  struct Options {
    /// Of files that do not say their script.
    const Script* script = &tamil();
    /// A picture's script is judged, starting from that of the picture before.
    bool picksScript = true;
    bool keepsPictures = true;
    /// A PDF's page is read even if it has true text.
    bool readsAgain = false;
    /// Any other file is an error.
    bool onlyPictures = false;
    /// A file's segments, if it has any, are wanted instead of its pages.
    bool prefersSegments = false;
    YAxis yAxis = YAxis::Judged;
    /// Judges which way y points, in place of the shipped engine.
    std::function<const Recognizer&()> judge{};
    /// Told all that there is to say of a file, in English.
    std::function<void(const std::string&)> tell = [](const std::string&) {};
    /// Told of each page that inkOf() has traced.
    std::function<void(std::size_t done, std::size_t count)> traced = [](std::size_t, std::size_t) {
    };
    /// Asked before each picture is decoded. False leaves out the rest of its file.
    std::function<bool()> goOn = [] { return true; };
  };
  using Use = std::function<void(FilePage)>;

  /// The recognizers must outlive it.
  FileOpener(Options options, Recognizers& recognizers)
      : options_(std::move(options)), recognizers_(recognizers), pictureScript_(options_.script) {}

  /// One at a time, so that a long file is never all in memory.
  FileFacts forEachPage(const Path& path, const Use& use);
  /// One page of a file of pictures, for those who share its pages out. `before` is the script of
  /// an earlier one, if there is any. Its strokes count from 0.
  FilePage pageOf(const PictureFile& file, std::size_t number, const Script* before);
  /// The whole file with its labels, for what works on ink. A picture gives what is traced from it.
  InkFile inkOf(const Path& path);

  /// Of the last picture with writing; before any, the one of the options.
  const Script& pictureScript() const { return *pictureScript_; }
  /// Later pictures are taken to be in that script too.
  void keepScript() { options_.picksScript = false; }
  /// For what must lie on the original picture. Else a photo of facing pages gives two.
  void keepSpreadsWhole() { partsSpreads_ = false; }

 private:
  /// What is wanted of a picture: what the options say, its traced ink alone, or all of it.
  enum class Wanted { Page, Ink, Picture };
  PhotoPage trace(const PictureFile& file, std::size_t number, Wanted wanted,
                  bool partsSpread = false);
  void tracePages(const Path& path, Wanted wanted, const Use& use, FileFacts& facts);
  bool streamNotebook(const Path& path, const Use& use, FileFacts& facts);
  void giveInkPages(const InkFile& file, FilePage& place, Backgrounds& backgrounds, const Use& use,
                    FileFacts& facts);
  std::optional<PhotoPage> traceBackground(const Background& background, const FilePage& place,
                                           Backgrounds& backgrounds, FileFacts& facts);
  InkFile uprightInk(std::string bytes, const Path& path);
  void noteUnread(UnreadInk unread, const Path& path, FileFacts& facts) const;

  Options options_;
  Recognizers& recognizers_;
  const Script* pictureScript_;
  bool partsSpreads_ = true;
};

/// Any file as the pages of a note, none of them read here.
struct OpenedInk : FileFacts {
  Notebook::Sheets sheets;
};

/// Another program's ink is taken to be in `script`, and its letters are made `height` high.
OpenedInk openInk(const Path& path, const Script& script, double height, Recognizers& recognizers);

}  // namespace olai
