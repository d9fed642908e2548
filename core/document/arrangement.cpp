#include "core/document/arrangement.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <utility>

#include "core/base/text.h"

namespace olai {
namespace {

/// Where typed text lies on a page without writing.
constexpr Box kPlaceOfTyping{kUsualLetter, kUsualLetter, 4 * kUsualLetter, 2 * kUsualLetter};

template <typename Items>
auto iteratorAt(Items& items, std::size_t index) {
  return items.begin() + static_cast<std::ptrdiff_t>(index);
}

class Arranger {
 public:
  explicit Arranger(const WrittenText& page) : page_(page) {
    for (const TextLine& line : page.lines) {
      for (const TextWord& word : line) {
        if (word.anchor != 0) unplaced_[word.anchor].push_back(word);
      }
    }
    for (const Passage& passage : page.passages) addPassage(passage);
  }

  void addNewWords(const std::vector<Block>& guessed) {
    for (const Block& block : guessed) {
      isInBlock_ = false;
      if (block.kind == Block::Kind::Row) {
        visitRow(block);
        continue;
      }
      for (const TextLine& line : block.lines) {
        isInLine_ = false;
        for (std::size_t i = 0; i < line.size(); ++i) visit(std::span(line).subspan(i), block.kind);
      }
    }
  }

  /// Each goes before its labels, or else before the first block that starts under it.
  void addFigures(const std::vector<Block>& guessed) {
    for (const Block& figure : guessed) {
      if (figure.kind != Block::Kind::Figure) continue;
      const Box area = figure.cutting ? figure.cutting->area : boundsOf(figure.figure);
      const auto firstThat = [&](const auto& isFit) {
        return std::ranges::find_if(blocks_, [&](const Block& block) {
          return !block.lines.empty() && !block.lines[0].empty() &&
                 (block.kind != Block::Kind::Row || block.startsTable) &&
                 isFit(block.kind, block.lines[0][0].box);
        });
      };
      auto place = firstThat([&](Block::Kind kind, const Box& word) {
        return kind == Block::Kind::Labels && area.meets(word);
      });
      if (place == blocks_.end())
        place = firstThat([&](Block::Kind, const Box& word) { return word.top > area.bottom; });
      blocks_.insert(place, figure);
    }
  }

  std::vector<Block> finish(const std::vector<Block>& guessed) && {
    if (blocks_.size() == 1 && isEmpty(blocks_[0]) && blocks_[0].kind == Block::Kind::Paragraph)
      blocks_.clear();
    for (Block& block : blocks_) {
      if (!keepsItsLines(block))
        block.kind = itemKindOf(block.lines[0]).value_or(Block::Kind::Paragraph);
    }
    if (!blocks_.empty()) blocks_.front().goesOn = page_.passages.front().goesOn;
    placeTypedWords();
    addFigures(guessed);
    return std::move(blocks_);
  }

 private:
  /// The place before a word.
  struct Slot {
    std::size_t block = 0;
    std::size_t line = 0;
    std::size_t word = 0;
  };

  static bool isEmpty(const Block& block) {
    return block.lines.size() == 1 && block.lines[0].empty();
  }
  static bool keepsItsLines(const Block& block) {
    return block.kind == Block::Kind::Heading || block.kind == Block::Kind::Verse ||
           block.kind == Block::Kind::Row || block.kind == Block::Kind::Labels;
  }
  TextLine& lineAt(const Slot& slot) { return blocks_[slot.block].lines[slot.line]; }

  /// Several if a word has been split since, and none if its ink has gone.
  TextLine wordsOf(const Passage::Piece& piece) {
    TextLine words;
    if (piece.anchor != 0) {
      words = std::exchange(unplaced_[piece.anchor], {});
      if (!words.empty()) placed_.insert(piece.anchor);
      placedAhead_ += words.size();
      return words;
    }
    for (std::string_view rest = piece.typed; !trim(rest).empty();)
      words.push_back(typedWordOf(takeToken(rest)));
    return words;
  }

  void addTable(const Passage& passage) {
    const std::size_t first = blocks_.size();
    blocks_.push_back({.kind = Block::Kind::Row, .lines = {TextLine()}, .startsTable = true});
    std::size_t columns = 1;
    bool joinsOn = false;
    for (const Passage::Piece& piece : passage.pieces) {
      if (piece == Passage::Piece::lineEnd()) {
        blocks_.push_back({Block::Kind::Row, {TextLine()}});
      } else if (piece == Passage::Piece::cellEnd()) {
        blocks_.back().lines.emplace_back();
        columns = std::max(columns, blocks_.back().lines.size());
      } else {
        TextLine& cell = blocks_.back().lines.back();
        TextLine words = wordsOf(piece);
        if (joinsOn && !cell.empty() && !words.empty()) joinOn(cell.back(), words.front());
        std::ranges::move(words, std::back_inserter(cell));
      }
      joinsOn = piece == Passage::Piece::noSpace();
    }
    for (Block& row : std::span(blocks_).subspan(first)) row.lines.resize(columns);
  }

  /// New words go to the same column of the row that has the others, or make a new row.
  void visitRow(const Block& row) {
    std::optional<std::size_t> host;
    for (const TextLine& cell : row.lines) {
      for (const TextWord& word : cell) {
        if (!host && placed_.contains(word.anchor)) host = slotBefore(word.anchor).block;
      }
    }
    if (host && blocks_[*host].kind == row.kind) {
      blocks_[*host].style = row.style;
      if (blocks_[*host].lines.size() == row.lines.size()) blocks_[*host].spans = row.spans;
    }
    for (std::size_t column = 0; column < row.lines.size(); ++column) {
      const TextLine& cell = row.lines[column];
      isInLine_ = false;
      for (std::size_t i = 0; i < cell.size(); ++i) {
        const bool isNew = cell[i].anchor == 0 && !cell[i].isTyped;
        if (isNew && !host) {
          if (last_ != nullptr && last_->anchor != 0) next_ = slotAfter(last_->anchor);
          host = startBlock(row.kind).block;
          blocks_[*host] = row;
          std::ranges::fill(blocks_[*host].lines, TextLine());
        }
        const bool isAlone = std::ranges::none_of(
            cell, [&](const TextWord& word) { return placed_.contains(word.anchor); });
        if (!isNew || !isAlone) {
          visit(std::span(cell).subspan(i), Block::Kind::Paragraph);
          continue;
        }
        next_ = {*host, std::min(column, blocks_[*host].lines.size() - 1)};
        TextLine& words = lineAt(next_);
        std::erase_if(words, [](const TextWord& word) { return word.text == kUnfilled; });
        words.push_back(cell[i]);
        words.front().joinsOn = false;
        next_.word = words.size();
        last_ = &cell[i];
      }
    }
  }

  void addPassage(const Passage& passage) {
    if (passage.kind == Passage::Kind::Table) return addTable(passage);
    const bool isVerse = passage.kind == Passage::Kind::Verse;
    Block block{isVerse                                  ? Block::Kind::Verse
                : passage.kind == Passage::Kind::Heading ? Block::Kind::Heading
                : passage.kind == Passage::Kind::Labels  ? Block::Kind::Labels
                                                         : Block::Kind::Paragraph};
    TextLine line;
    bool hasPieces = false;
    bool joinsOn = false;
    bool followsWord = false;
    // A line whose ink has all been erased leaves no blank.
    const auto endLine = [&] {
      if (!line.empty() || !hasPieces) block.lines.push_back(std::exchange(line, {}));
      hasPieces = followsWord = false;
    };
    for (const Passage::Piece& piece : passage.pieces) {
      if (piece == Passage::Piece::noSpace()) {
        joinsOn = followsWord;
      } else if (piece == Passage::Piece::lineEnd()) {
        if (isVerse) endLine();
        joinsOn = false;
      } else {
        TextLine words = wordsOf(piece);
        hasPieces = true;
        followsWord = !words.empty();
        if (std::exchange(joinsOn, false) && followsWord) joinOn(line.back(), words.front());
        std::ranges::move(words, std::back_inserter(line));
      }
    }
    endLine();
    if (!block.lines.empty()) blocks_.push_back(std::move(block));
  }

  /// Precondition: the anchor is placed.
  Slot slotBefore(Anchor anchor) {
    for (Slot slot;; ++slot.block) {
      for (slot.line = 0; slot.line < blocks_[slot.block].lines.size(); ++slot.line) {
        const TextLine& line = lineAt(slot);
        slot.word = std::ranges::find(line, anchor, &TextWord::anchor) - line.begin();
        if (slot.word < line.size()) return slot;
      }
    }
  }

  /// What was typed after a word was there before the pen went on.
  Slot slotAfter(Anchor anchor) {
    Slot slot = slotBefore(anchor);
    const TextLine& line = lineAt(slot);
    while (slot.word < line.size() &&
           (line[slot.word].anchor == anchor || line[slot.word].isTyped || line[slot.word].joinsOn))
      ++slot.word;
    return slot;
  }

  Slot startBlock(Block::Kind kind) {
    std::size_t at = placedAhead_ == 0 ? blocks_.size() : last_ != nullptr ? next_.block + 1 : 0;
    // The user has made room for it.
    if (at == blocks_.size() && at > 0 && isEmpty(blocks_.back())) return {--at};
    blocks_.insert(iteratorAt(blocks_, at), {kind, {TextLine()}});
    return {at};
  }

  /// For the first of these words, which are the rest of a guessed line.
  Slot slotFor(std::span<const TextWord> words, Block::Kind kind) {
    const std::size_t row = words.front().row;
    if (last_ != nullptr && last_->anchor != 0) next_ = slotAfter(last_->anchor);
    if (isInLine_ && last_->row == row) return next_;
    for (const TextWord& word : words) {
      if (word.row == row && placed_.contains(word.anchor)) return slotBefore(word.anchor);
    }
    if (isInLine_ && !keepsItsLines(blocks_[next_.block])) return next_;
    if (!isInBlock_ || blocks_[next_.block].kind != Block::Kind::Verse) return startBlock(kind);
    std::vector<TextLine>& lines = blocks_[next_.block].lines;
    lines.emplace(iteratorAt(lines, next_.line + 1));
    return {next_.block, next_.line + 1};
  }

  void visit(std::span<const TextWord> words, Block::Kind kind) {
    const TextWord& word = words.front();
    if (word.isTyped || (word.anchor != 0 && !placed_.contains(word.anchor))) return;
    if (word.anchor == 0) {
      next_ = slotFor(words, kind);
      TextLine& line = lineAt(next_);
      line.insert(iteratorAt(line, next_.word++), word);
      line.front().joinsOn = false;
    } else {
      --placedAhead_;
    }
    last_ = &word;
    isInLine_ = isInBlock_ = true;
  }

  /// Each lies on the written word before it, or else on the page's first.
  void placeTypedWords() {
    TextWord near{"", kPlaceOfTyping, kUsualLetter};
    if (!page_.lines.empty() && !page_.lines[0].empty()) near = page_.lines[0][0];
    const TextWord* written = &near;
    for (Block& block : blocks_) {
      for (TextLine& line : block.lines) {
        const auto first = std::ranges::find(line, false, &TextWord::isTyped);
        if (first != line.end()) written = &*first;
        for (TextWord& word : line) {
          if (!word.isTyped) written = &word;
          word.box = written->box;
          word.unit = written->unit;
          word.row = written->row;
        }
      }
    }
  }

  const WrittenText& page_;
  std::vector<Block> blocks_;
  std::map<Anchor, TextLine> unplaced_;
  std::set<Anchor> placed_;
  /// How many placed words come later in the ink than the one that was visited last.
  std::size_t placedAhead_ = 0;
  /// The last visited word that is in the text, the place after it, and whether the guess has it
  /// in the same line and block as the word at hand.
  const TextWord* last_ = nullptr;
  Slot next_;
  bool isInLine_ = false;
  bool isInBlock_ = false;
};

}  // namespace

std::vector<Block> arrangedBlocks(const WrittenText& page, const std::vector<Block>& guessed) {
  Arranger arranger(page);
  arranger.addNewWords(guessed);
  return std::move(arranger).finish(guessed);
}

std::vector<TextLine> editedLines(const WrittenText& page) {
  // Typed text has no lines of its own, and gets some of a written one's length.
  constexpr std::size_t kWordsInTypedLine = 10;
  if (page.passages.empty()) return page.lines;
  std::vector<TextLine> lines;
  for (Block& block : structureOf(page, true)) {
    const std::size_t before = lines.size();
    for (TextLine& line : block.lines) {
      for (TextWord& word : line) {
        const bool startsLine =
            (block.kind == Block::Kind::Row ? lines.size() == before : &word == line.data()) ||
            (!word.joinsOn && (word.row != lines.back().back().row ||
                               (word.isTyped && lines.back().size() >= kWordsInTypedLine)));
        if (startsLine) lines.emplace_back();
        lines.back().push_back(std::move(word));
      }
    }
  }
  return lines;
}

}  // namespace olai
