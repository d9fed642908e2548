#include "core/reading/page_reading.h"

#include <utility>

#include "core/base/parallel.h"
#include "core/document/gestures.h"
#include "core/document/review.h"
#include "core/document/tidy.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/page/adapting.h"
#include "core/page/rereading.h"
#include "core/reading/segments.h"

namespace olai {
namespace {

/// So many of the first strokes are in words that are given.
InkPage bareInkOf(Drawing strokes, std::shared_ptr<const Photo> photo, std::size_t firstStroke,
                  std::size_t given = 0) {
  PageInk writing;
  for (std::size_t i = given; i < strokes.size(); ++i) {
    if (strokes[i].brush.kind != Brush::Kind::Writing) continue;
    writing.ink.push_back(strokes[i].points);
    writing.traces.push_back(firstStroke + i);
    writing.isTraced |= strokes[i].brush.isTraced;
  }
  return {std::move(writing), std::move(strokes), std::move(photo)};
}

std::vector<TranscriptLine> readSegments(const Segments& segments, const Recognizer& recognizer,
                                         const Context& context, ReadingMode mode) {
  const unsigned threads = std::exchange(mode.threads, 1U);
  std::vector<TranscriptLine> lines(segments.size());
  parallelFor(
      segments.size(),
      [&](std::size_t i) { lines[i] = transcribe(segments[i], recognizer, context, mode); },
      threads);
  return lines;
}

std::vector<TranscriptLine> linesIn(const PageText& text, const Ink& ink) {
  std::vector<TranscriptLine> lines;
  for (const std::vector<PageWord>& line : text.lines) {
    lines.emplace_back();
    for (const PageWord& word : line)
      lines.back().words.push_back({select(ink, word.strokes), word.strokes, word.readings});
  }
  return lines;
}

std::vector<TranscriptLine> givenLinesOf(const FilePage& page) {
  std::vector<TranscriptLine> lines;
  const auto* photo = std::get_if<PhotoPage>(&page.content);
  for (std::size_t i = 0; photo != nullptr && i < photo->given.size(); ++i) {
    const GivenWord& given = photo->given[i];
    if (i == 0 || photo->given[i - 1].endsLine) lines.emplace_back();
    lines.back().words.push_back(
        {select(photo->ink, given.strokes), given.strokes, {given.reading()}});
    for (std::size_t& stroke : lines.back().words.back().strokes) stroke += page.firstStroke;
  }
  return lines;
}

}  // namespace

PageReading::PageReading(FilePage page, const Recognizer& recognizer, const Context& context,
                         const ReadingMode& mode)
    : page_(std::move(page)), script_(&recognizer.script()) {
  if (const auto* segments = std::get_if<Segments>(&page_.content)) {
    read_ = readSegments(*segments, recognizer, context, mode);
    return;
  }
  if (const auto* sheet = std::get_if<SharedSheet>(&page_.content)) {
    NotePage note = (*sheet)->copy();
    if (mode.stored != StoredText::Ignored && !mode.symbols && &note.script() == script_) {
      readNote(std::move(note), PageReader(recognizer, context), mode);
      return;
    }
    bare_ = bareInkOf(note.strokes(), note.photo(), page_.firstStroke);
  } else if (const auto* photo = std::get_if<PhotoPage>(&page_.content)) {
    bare_ = bareInkOf(strokesOf(*photo), std::make_shared<const Photo>(photo->photo),
                      page_.firstStroke, photo->given.empty() ? 0 : photo->ink.size());
  }
  const PageInk& writing = ink()->writing;
  if (writing.ink.empty()) return;
  showsHand_ = !mode.symbols;
  if (mode.symbols) {
    const TranscriptWord symbol{writing.ink, allIndices(writing.ink.size()),
                                recognizer.recognizeSymbol(writing.ink, context)};
    read_ = std::vector{TranscriptLine{{symbol}}};
  } else if (mode.live) {
    readLive(PageReader(recognizer, context), mode);
  } else {
    // A photo has been turned already, and its ink must stay on it.
    read_ = PageReader(recognizer, context)
                .read({.ink = writing.ink, .isTraced = writing.isTraced},
                      {.careful = mode.careful, .turns = !ink()->photo, .threads = mode.threads});
    turn_ = std::get<PageText>(read_).turn;
  }
}

void PageReading::readNote(NotePage note, PageReader reader, const ReadingMode& mode) {
  if (mode.stored == StoredText::OnlyCorrectionsKept) note.forgetReadings();
  showsHand_ = !note.untidyPlaces().empty();
  if (showsHand_) {
    note.joinUntidyPlaces();
    tidy(note, reader);
    if (mode.careful) reviewDoubts(note, reader);
  }
  read_ = std::move(note);
}

void PageReading::readLive(PageReader reader, const ReadingMode& mode) {
  const PageInk& writing = ink()->writing;
  NotePage note(*script_);
  if (!ink()->photo) turn_ = reader.turnNeeded(writing.ink);
  const Ink strokes = rotated(writing.ink, turn_);
  for (std::size_t i = 0; i < strokes.size(); ++i) {
    // A gesture leaves no stroke, so serials are not stroke numbers.
    if (applyPen(note, strokes[i], kNoEdge, {.isTraced = writing.isTraced}).meaning ==
        PenMeaning::Ink)
      liveStrokes_.push_back(i);
    tidy(note, reader);
  }
  if (mode.careful) reviewDoubts(note, reader);
  read_ = std::move(note);
}

std::vector<Profile::WordSample> PageReading::samples() const {
  if (const auto* note = std::get_if<NotePage>(&read_)) return samplesOf(*note);
  return samplesOf(ink()->writing.ink, std::get<PageText>(read_));
}

void PageReading::readAnew(PageReader reader, const ReadingMode& mode) {
  if (auto* note = std::get_if<NotePage>(&read_)) {
    rereadPage(*note, reader, mode.careful);
    return;
  }
  const PageInk& writing = ink()->writing;
  auto& text = std::get<PageText>(read_);
  text = reread({.ink = writing.ink, .known = knownWordsOf(text), .isTraced = writing.isTraced},
                reader, {.careful = mode.careful, .turns = turn_ != 0, .threads = mode.threads});
  turn_ = text.turn;
}

std::vector<TranscriptLine> PageReading::liveLines(const NotePage& note) const {
  std::vector<TranscriptLine> lines = note.transcript().lines;
  for (std::size_t row = 0; row < lines.size(); ++row) {
    for (std::size_t column = 0; column < lines[row].words.size(); ++column) {
      TranscriptWord& word = lines[row].words[column];
      for (std::size_t i = 0; i < word.strokes.size(); ++i)
        word.strokes[i] = liveStrokes_[note.lines()[row][column]->serials[i]];
      word.ink = select(ink()->writing.ink, word.strokes);
    }
  }
  return lines;
}

ReadPage PageReading::lines() const {
  const auto* given = std::get_if<std::vector<TranscriptLine>>(&read_);
  if (ink() == nullptr) return given != nullptr ? ReadPage{*given} : ReadPage();
  const PageInk& writing = ink()->writing;
  const auto* text = std::get_if<PageText>(&read_);
  ReadPage read{given != nullptr  ? *given
                : text != nullptr ? linesIn(*text, writing.ink)
                                  : liveLines(std::get<NotePage>(read_)),
                writing.ink.size(), turn_};
  for (TranscriptLine& line : read.lines) {
    for (TranscriptWord& word : line.words) {
      read.strokesLeftOut -= word.strokes.size();
      for (std::size_t& stroke : word.strokes) stroke = writing.traces[stroke];
    }
  }
  const std::vector<TranscriptLine> own = givenLinesOf(page_);
  read.lines.insert(read.lines.begin(), own.begin(), own.end());
  return read;
}

ShownPage PageReading::textOf(ReadPage read) const {
  const auto* note = std::get_if<NotePage>(&read_);
  ShownPage shown = ink() != nullptr  ? shownPageOf(*script_, std::move(read.lines), ink()->strokes,
                                                    turn_, ink()->photo)
                    : note != nullptr ? shownPageOf(*note, page_.firstStroke)
                                      : shownListOf(*script_, std::move(read.lines));
  shown.text.source = utf8Of(page_.file);
  shown.text.number = page_.number;
  return shown;
}

ReadPage transcribe(const PageInk& page, const Recognizer& recognizer, const Context& context,
                    const ReadingMode& mode) {
  return PageReading({InkPage{page}}, recognizer, context, mode).lines();
}

TranscriptLine transcribe(const Sample& sample, const Recognizer& recognizer,
                          const Context& context, const ReadingMode& mode) {
  TranscriptLine line;
  if (mode.symbols || (sample.isOneWord && !mode.live)) {
    line = unreadLineOf(sample, mode.symbols);
    readWordByWord(line, recognizer, context, mode.symbols);
    if (mode.careful && !mode.symbols && recognizer.readsWholeWords() && !line.words.empty() &&
        (line.words[0].readings.empty() || !line.words[0].readings[0].isSure())) {
      Context careful = context;
      careful.careful = true;
      readWordByWord(line, recognizer, careful);
    }
    return line;
  }
  const PageInk page{sample.ink,
                     sample.traces.empty() ? allIndices(sample.ink.size()) : sample.traces};
  for (TranscriptLine& own : transcribe(page, recognizer, context, mode).lines)
    std::move(own.words.begin(), own.words.end(), std::back_inserter(line.words));
  return line;
}

}  // namespace olai
