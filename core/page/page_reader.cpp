#include "core/page/page_reader.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/engine/clean_word.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/ink/word_place.h"
#include "core/page/adapting.h"
#include "core/page/loose_dots.h"
#include "core/page/reading_order.h"
#include "core/page/turning.h"

namespace olai {
namespace {

/// Ink that looks drawn is text only with this confidence in its two best readings.
constexpr float kLeastConfidenceIfDrawn = 0.35F;

bool isLegible(const std::vector<WordReading>& readings) {
  // Doubt between two good readings is no sign of a drawing.
  float confidence = 0;
  for (std::size_t i = 0; i < std::min<std::size_t>(readings.size(), 2); ++i)
    confidence += readings[i].confidence;
  return confidence >= kLeastConfidenceIfDrawn;
}

bool isSure(const std::vector<WordReading>& readings) {
  return !readings.empty() && readings.front().isSure();
}

/// One reading of one page, one way up.
class PageReading {
 public:
  PageReading(const Page& page, double turn, SpanReader* reader, unsigned threads)
      : page_(page, turn),
        layout_(findLines(page_.page(), page_.strokes())),
        lines_(layout_.lines.size()),
        turn_(turn),
        reader_(reader),
        threads_(threads) {
    forEachLine([&](std::size_t line, SpanReader* own) {
      lines_[line] = wordsOfLine(page_, layout_.lines[line], own);
      for (DraftWord& word : lines_[line]) findCandidates(word, own);
    });
    if (reader_ != nullptr) settleLooseDots(page_, lines_, *reader_);
    for (std::vector<DraftWord>& line : lines_) {
      for (DraftWord& word : line) findCandidates(word, reader_);
    }
    setDrawingsAside();
    putInOrder();
    decodeInOrder();
  }

  double legibleShare() const {
    double legible = 0;
    for (const Entry& entry : entries_) {
      if (entry.read.readings.empty() || entry.read.readings.front().symbols.size() < 2) continue;
      legible += entry.read.readings.front().confidence * lengthOf(entry.draft->inkOn(page_));
    }
    return legible / (lengthOf(page_.page().ink) + 1e-300);
  }

  void readDoubtsCarefully() {
    if (reader_ == nullptr || !reader_->recognizer().readsWholeWords()) return;
    forEachLine([&](std::size_t line, SpanReader* own) {
      for (const Entry& entry : entries_) {
        if (entry.line == line && entry.draft->known == nullptr && !entry.draft->isReadByRule &&
            !isSure(entry.read.readings)) {
          entry.draft->isReadWithCare = true;
          entry.draft->candidates = ask(*entry.draft, *own);
        }
      }
    });
    decodeInOrder();
  }

  PageText text() && {
    PageText text{{}, std::move(drawings_), turn_};
    for (const Indices& line : order_) {
      text.lines.emplace_back();
      for (const std::size_t word : line)
        text.lines.back().push_back(std::move(entries_[word].read));
    }
    return text;
  }

 private:
  struct Entry {
    DraftWord* draft;
    std::size_t line;
    PageWord read;
  };

  /// A reader serves one thread, so with more each line gets its own.
  template <typename Work>
  void forEachLine(const Work& work) {
    parallelFor(
        lines_.size(),
        [&](std::size_t line) {
          if (reader_ == nullptr || threads_ == 1) return work(line, reader_);
          SpanReader own(reader_->recognizer(), reader_->context());
          work(line, &own);
        },
        threads_);
  }

  Indices givenStrokesOf(const DraftWord& word) const {
    return word.known != nullptr ? word.known->strokes
                                 : page_.givenStrokes(word.strokes, word.held);
  }

  const std::vector<Pin>& pinsOf(const DraftWord& word) const {
    static const std::vector<Pin> none;
    return word.held ? page_.given().held[*word.held].pins : none;
  }

  Candidates ask(const DraftWord& word, SpanReader& reader) const {
    const CleanWord clean(page_.given().ink, givenStrokesOf(word), page_.cleaned(), word.strokes);
    SpanReader::Question question = word.questionOn(page_);
    question.pins = clean.onCleanInk(pinsOf(word));
    Candidates candidates = reader.candidatesOf(word.inkOn(page_), question);
    clean.toGivenInk(candidates);
    return candidates;
  }

  static bool isTooMuch(const DraftWord& word) {
    return !word.held && word.strokes.size() > kMostStrokesInWord;
  }

  void findCandidates(DraftWord& word, SpanReader* reader) const {
    if (word.known != nullptr || word.candidates || isTooMuch(word)) return;
    const KnownWord* known = page_.knownWordWith(word.strokes.front());
    if (known != nullptr && known->strokes == givenStrokesOf(word)) {
      word.known = known;
    } else if (reader != nullptr) {
      word.candidates = ask(word, *reader);
    }
  }

  std::vector<WordReading> readingsOf(const DraftWord& word, Neighbours neighbours) const {
    if (word.known != nullptr) return *word.known->readings;
    if (reader_ == nullptr || !word.candidates) return {};
    Context context = reader_->context();
    context.pins = pinsOf(word);
    neighbours.spacing = word.frame.spacing;
    neighbours.isTraced = page_.given().isTraced && !word.isReadByRule;
    std::vector<WordReading> readings =
        decode(reader_->recognizer().engine(), *word.candidates, neighbours, context);
    if (!word.held && !word.isReadByRule)
      reader_->temper(
          readings, [&] { return word.inkOn(page_); }, word.questionOn(page_), neighbours);
    return readings;
  }

  void setDrawingsAside() {
    for (const std::size_t stroke : layout_.drawing)
      drawings_.push_back(page_.givenStrokes({stroke}));
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      // One word that reads well shows the whole line to be writing.
      const bool drawn = layout_.lines[line].mayBeDrawing && reader_ != nullptr &&
                         std::ranges::none_of(lines_[line], [&](DraftWord word) {
                           word.frame.spacing = 1;
                           return word.held || isLegible(readingsOf(word, {}));
                         });
      std::erase_if(lines_[line], [&](const DraftWord& word) {
        if (drawn || isTooMuch(word)) drawings_.push_back(givenStrokesOf(word));
        return drawn || isTooMuch(word);
      });
    }
  }

  void putInOrder() {
    std::vector<OrderedWord> places;
    std::vector<Indices> rows(lines_.size());
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      const auto& insertion = layout_.lines[line].insertedAt;
      const std::size_t row = insertion ? insertion->first : line;
      for (DraftWord& word : lines_[line]) {
        rows[row].push_back(entries_.size());
        places.push_back(
            {placeOfCleanInk(select(page_.page().ink, word.strokes)), word.strokes.front()});
        WordFrame frame = word.frame;
        frame.turn += turn_;
        entries_.push_back(
            {&word,
             line,
             {givenStrokesOf(word), {}, row, word.along, frame, word.known != nullptr}});
      }
    }
    std::erase(rows, Indices());
    for (Indices& row : rows)
      std::ranges::stable_sort(row, {},
                               [&](std::size_t word) { return entries_[word].read.along; });
    order_ = inReadingOrder(std::move(rows), places);
  }

  /// Each word after the one before it, across the ends of lines. What is sure then speaks for the
  /// same word where it is doubtful.
  void decodeInOrder() {
    std::vector<std::uint64_t> sureWords = page_.given().sureWords;
    for (const bool onlyDoubts : {false, true}) {
      std::ranges::sort(sureWords);
      std::vector<std::uint64_t> found = sureWords;
      std::string_view previous = page_.given().previousWord;
      for (const Indices& line : order_) {
        for (const std::size_t word : line) {
          std::vector<WordReading>& readings = entries_[word].read.readings;
          if (!onlyDoubts || (!isSure(readings) && !entries_[word].read.known))
            readings = readingsOf(*entries_[word].draft, {previous, 1, sureWords});
          previous = readings.empty() ? std::string_view() : readings.front().text;
          if (isSure(readings)) found.push_back(keyOfWord(previous));
        }
      }
      sureWords = std::move(found);
    }
  }

  const CleanPage page_;
  const PageLayout layout_;
  std::vector<std::vector<DraftWord>> lines_;
  double turn_;
  SpanReader* reader_;
  unsigned threads_;
  std::vector<Indices> drawings_;
  std::vector<Entry> entries_;
  /// Lines of entries.
  std::vector<Indices> order_;
};

}  // namespace

PageReader::PageReader(const Recognizer& recognizer, Context context)
    : spans_(std::make_unique<SpanReader>(recognizer, std::move(context))) {
  if (recognizer.options().hmm && spans_->context().lexicon == nullptr)
    throw UsageError("the HMM engine needs a word list");
}

PageReader::PageReader() = default;
PageReader::PageReader(PageReader&&) noexcept = default;
PageReader& PageReader::operator=(PageReader&&) noexcept = default;
PageReader::~PageReader() = default;

const Recognizer* PageReader::recognizer() const {
  return spans_ ? &spans_->recognizer() : nullptr;
}

double PageReader::turnNeeded(const Ink& ink) { return spans_ ? turnToRead(ink, *spans_) : 0; }

bool PageReader::isAnotherHand(const Ink& ink) const {
  const PersonalLayer* personal = spans_ ? spans_->context().personal : nullptr;
  if (personal == nullptr || !personal->head || !recognizer()->readsWholeWords()) return false;
  return !isSameHand(*recognizer()->wordEngine(), personal->head,
                     samplesOf(ink, PageReader().read({ink})))
              .value_or(true);
}

PageText PageReader::read(const Page& page, const PageOptions& options) {
  if (options.weighsHand && isAnotherHand(page.ink)) {
    Context context = spans_->context();
    const PersonalLayer words = withoutHand(*context.personal);
    context.personal = &words;
    return PageReader(*recognizer(), context).read(page, options);
  }
  std::optional<PageReading> reading(std::in_place, page, 0, spans_.get(), options.threads);
  if (options.turns && reading->legibleShare() < kLegibleShare) {
    if (const double turn = turnNeeded(page.ink); turn != 0)
      reading.emplace(page, turn, spans_.get(), options.threads);
  }
  if (options.careful) reading->readDoubtsCarefully();
  return std::move(*reading).text();
}

void PageReader::readDoubtsAgain(const Ink& page, PageText& text) {
  Page doubt;
  for (const std::vector<PageWord>& line : text.lines) {
    for (const PageWord& word : line) {
      if (isSure(word.readings)) doubt.sureWords.push_back(keyOfWord(word.readings.front().text));
    }
  }
  for (std::vector<PageWord>& line : text.lines) {
    for (PageWord& word : line) {
      if (!isSure(word.readings)) {
        doubt.ink = select(page, word.strokes);
        if (std::vector<WordReading> again = readAgain(doubt, word.frame); !again.empty())
          word.readings = std::move(again);
      }
      doubt.previousWord = word.readings.empty() ? "" : word.readings.front().text;
    }
  }
}

std::vector<WordReading> PageReader::readAgain(const Page& word, const WordFrame& frame) {
  if (!spans_ || word.ink.empty()) return {};
  const CleanWord clean(word.ink, {}, frame.letterHeight);
  const auto level = [&] { return rotated(clean.ink(), frame.turn); };
  const SpanReader::Question question{.letterHeight = frame.letterHeight, .careful = true};
  Candidates candidates = spans_->candidatesOf(level(), question);
  clean.toGivenInk(candidates);
  std::vector<std::uint64_t> sureWords = word.sureWords;
  std::ranges::sort(sureWords);
  const Neighbours neighbours{word.previousWord, frame.spacing, sureWords, word.isTraced};
  std::vector<WordReading> readings =
      decode(spans_->recognizer().engine(), std::move(candidates), neighbours, spans_->context());
  spans_->temper(readings, level, question, neighbours);
  return readings;
}

}  // namespace olai
