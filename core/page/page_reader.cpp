#include "core/page/page_reader.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/engine/clean_word.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/ink/word_place.h"
#include "core/page/adapting.h"
#include "core/page/loose_dots.h"
#include "core/page/other_scripts.h"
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
class PagePass {
 public:
  /// `foreign` are passages in other scripts, besides the page's own regions.
  PagePass(const Page& page, double turn, SpanReader* reader, unsigned threads,
           std::vector<Region> foreign = {})
      : page_(page, turn),
        layout_(findLines(page_.page(), page_.strokes())),
        lines_(layout_.lines.size()),
        turn_(turn),
        reader_(reader),
        threads_(threads) {
    std::ranges::copy(page_.page().regions, std::back_inserter(foreign));
    for (const WrittenLine& line : layout_.lines)
      readers_.push_back(
          reader == nullptr ? nullptr : &reader->inScript(scriptAt(line.track.box(), foreign)));
    forEachLine([&](std::size_t line, SpanReader* own) {
      lines_[line] = wordsOfLine(page_, layout_.lines[line], own);
      for (DraftWord& word : lines_[line]) {
        if (readers_[line] != reader_) word.frame.script = &own->recognizer().script();
        findCandidates(word, own);
      }
    });
    if (reader_ != nullptr) settleLooseDots(page_, lines_, *reader_);
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      for (DraftWord& word : lines_[line]) findCandidates(word, readers_[line]);
    }
    setDrawingsAside();
    putInOrder();
    decodeInOrder();
  }

  double turn() const { return turn_; }

  double legibleShare() const {
    double legible = 0;
    for (const Entry& entry : entries_) {
      if (entry.read.readings.empty() || entry.read.readings.front().symbols.size() < 2) continue;
      legible += entry.read.readings.front().confidence * lengthOf(entry.draft->inkOn(page_));
    }
    return legible / (lengthOf(page_.page().ink) + 1e-300);
  }

  std::vector<Region> passagesInOtherScripts() const {
    std::vector<LineAsRead> lines;
    for (const Indices& line : order_) {
      LineAsRead& own = lines.emplace_back();
      for (const std::size_t word : line) {
        const Entry& entry = entries_[word];
        const Box box = boundsOf(select(page_.page().ink, entry.draft->strokes));
        if (entry.read.known || entry.draft->held || entry.draft->isUnread ||
            scriptAt(box, page_.page().regions) != nullptr)
          continue;
        own.box.add(box);
        own.words.push_back({entry.draft->inkOn(page_), entry.read.frame.letterHeight,
                             entry.read.readings.empty() ? nullptr : entry.read.readings.data()});
      }
    }
    return foreignPassagesAmong(lines, *reader_);
  }

  void readDoubtsCarefully() {
    if (reader_ == nullptr || !reader_->recognizer().readsWholeWords()) return;
    forEachLine([&](std::size_t line, SpanReader* own) {
      for (const Entry& entry : entries_) {
        if (entry.line == line && entry.draft->known == nullptr && !entry.draft->isReadByRule &&
            !entry.draft->isUnread && !isSure(entry.read.readings)) {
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
          if (reader_ == nullptr || threads_ == 1) return work(line, readers_[line]);
          SpanReader own(readers_[line]->recognizer(), readers_[line]->context());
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
    if (word.frame.script == nullptr) question.pins = clean.onCleanInk(pinsOf(word));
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
    if (reader_ == nullptr || !word.candidates || word.isUnread) return {};
    SpanReader& reader = reader_->inScript(word.frame.script);
    Context context = reader.context();
    if (&reader == reader_) context.pins = pinsOf(word);
    neighbours.spacing = word.frame.spacing;
    neighbours.isTraced = page_.given().isTraced && !word.isReadByRule;
    std::vector<WordReading> readings =
        decode(reader.recognizer().engine(), *word.candidates, neighbours, context);
    if (!word.held && !word.isReadByRule)
      reader.temper(
          readings, [&] { return word.inkOn(page_); }, word.questionOn(page_), neighbours);
    return &reader == reader_ ? readings : asForeignText(std::move(readings));
  }

  void setDrawingsAside() {
    drawn_ = layout_.drawing;
    for (const std::size_t stroke : layout_.drawing)
      drawings_.push_back(page_.givenStrokes({stroke}));
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      // One word that reads well shows the whole line to be writing.
      const bool drawn = layout_.lines[line].mayBeDrawing && reader_ != nullptr &&
                         std::ranges::none_of(lines_[line], [&](DraftWord word) {
                           word.frame.spacing = 1;
                           return word.held || isLegible(readingsOf(word, {}));
                         });
      for (DraftWord& word : lines_[line]) {
        word.isUnread = layout_.lines[line].resemblesWriting && (drawn || isTooMuch(word));
        // That keeps the careful pass from it too.
        if (word.isUnread) word.frame.letterHeight = 0;
      }
      std::erase_if(lines_[line], [&](const DraftWord& word) {
        if (word.isUnread || (!drawn && !isTooMuch(word))) return false;
        drawings_.push_back(givenStrokesOf(word));
        drawn_.insert(drawn_.end(), word.strokes.begin(), word.strokes.end());
        return true;
      });
    }
  }

  void putInOrder() {
    PageMarks marks{
        .writing = {}, .given = page_.page().regions, .hasOrder = !page_.given().isTraced};
    for (const std::size_t stroke : drawn_) marks.drawn.push_back(&page_.page().ink[stroke]);
    std::vector<Indices> rows(lines_.size());
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      const auto& insertion = layout_.lines[line].insertedAt;
      const std::size_t row = insertion ? insertion->first : line;
      for (DraftWord& word : lines_[line]) {
        rows[row].push_back(entries_.size());
        marks.writing.push_back(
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
    order_ = inReadingOrder(rows, marks).lines;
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
  /// For each line, that of its script.
  std::vector<SpanReader*> readers_;
  unsigned threads_;
  /// The same strokes: the clean ones, and the given ones by what they make.
  Indices drawn_;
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
  std::optional<PagePass> reading(std::in_place, page, 0, spans_.get(), options.threads);
  if (options.turns && reading->legibleShare() < kLegibleShare) {
    if (const double turn = turnNeeded(page.ink); turn != 0)
      reading.emplace(page, turn, spans_.get(), options.threads);
  }
  if (options.picksScripts && !page.isHasty && spans_ && mayReadOtherScripts(*spans_)) {
    if (std::vector<Region> foreign = reading->passagesInOtherScripts(); !foreign.empty()) {
      const double turn = reading->turn();
      reading.emplace(page, turn, spans_.get(), options.threads, std::move(foreign));
    }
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
      if (!isSure(word.readings) && word.frame.letterHeight > 0) {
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
  const CleanWord clean(word.ink, {}, frame.letterHeight, word.isTraced);
  const auto level = [&] { return rotated(clean.ink(), frame.turn); };
  const SpanReader::Question question{.letterHeight = frame.letterHeight, .careful = true};
  SpanReader& reader = spans_->inScript(frame.script);
  Candidates candidates = reader.candidatesOf(level(), question);
  clean.toGivenInk(candidates);
  std::vector<std::uint64_t> sureWords = word.sureWords;
  std::ranges::sort(sureWords);
  const Neighbours neighbours{word.previousWord, frame.spacing, sureWords, word.isTraced};
  std::vector<WordReading> readings =
      decode(reader.recognizer().engine(), std::move(candidates), neighbours, reader.context());
  reader.temper(readings, level, question, neighbours);
  return &reader == spans_.get() ? readings : asForeignText(std::move(readings));
}

}  // namespace olai
