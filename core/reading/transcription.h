#pragma once

#include "core/reading/open_file.h"
#include "core/reading/page_reading.h"
#include "core/reading/reader.h"
#include "core/reading/script_check.h"

namespace olai {

/// Which pages are taken to be in one hand, which is then learnt from them.
enum class Hands { Unlearnt, OneToAFile, OneForAll };

/// Reads files one after another, and gives the text of their pages in order.
class Transcription {
 public:
  struct Options {
    ReadingMode mode{};
    /// If set, it overrules the script of a note.
    const Script* script = nullptr;
    Hands hands = Hands::Unlearnt;
    /// Told all that there is to say of the reading, in English.
    std::function<void(const std::string&)> tell = [](const std::string&) {};
    /// Told of each page of a longer file. `count` is 0 if it is unknown.
    std::function<void(std::size_t done, std::size_t count)> progress = [](std::size_t,
                                                                           std::size_t) {};
  };
  using Sink = std::function<void(ShownPage)>;

  /// The opener and the readers must outlive it.
  Transcription(FileOpener& opener, Readers& readers, Options options, Sink sink)
      : opener_(opener), readers_(readers), options_(std::move(options)), sink_(std::move(sink)) {}

  /// A page is given as soon as it is read. Pages wait for the rest of their hand, and segments
  /// until there are enough to keep every core busy. Throws Error, but keeps the pages before it.
  FileFacts add(const Path& path);
  /// Reads all that waits.
  void finish();

 private:
  /// What there is to say of one file when its last page has been read.
  struct Tally {
    Path file;
    ScriptCheck check{};
    std::size_t strokesLeftOut = 0;
    std::size_t unread = 0;
    bool isOpenVocabulary = true;
  };

  void take(FilePage page);
  void takeSegments(FilePage page);
  void endFile();
  void readWaitingSegments();
  void readWaitingHand();
  void pass(const PageReading& reading);
  void closeTally();

  FileOpener& opener_;
  Readers& readers_;
  Options options_;
  Sink sink_;
  /// At most one of these has any.
  std::vector<FilePage> segments_;
  std::vector<FilePage> hand_;
  std::size_t segmentsWaiting_ = 0;
  std::optional<Tally> tally_;
};

}  // namespace olai
