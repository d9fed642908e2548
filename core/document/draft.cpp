#include "core/document/draft.h"

#include <algorithm>
#include <iterator>
#include <optional>
#include <set>
#include <unordered_map>
#include <utility>

#include "core/base/text.h"
#include "core/document/structure.h"

namespace olai {
namespace {

using Style = Passage::Kind;

std::unordered_map<WordId, Anchor> linksByWord(const WrittenText& page) {
  std::set<Anchor> used{0};
  std::unordered_map<WordId, Anchor> links;
  for (const TextLine& line : page.lines) {
    for (const TextWord& word : line) {
      if (used.insert(word.anchor).second) links[word.id] = word.anchor;
    }
  }
  for (const Passage& passage : page.passages) {
    for (const Passage::Piece& piece : passage.pieces) used.insert(piece.anchor);
  }
  Anchor next = 0;
  for (const TextLine& line : page.lines) {
    for (const TextWord& word : line) {
      if (links.contains(word.id)) continue;
      while (used.contains(next)) ++next;
      links[word.id] = next++;
    }
  }
  return links;
}

Style styleOfBlock(Block::Kind kind) {
  switch (kind) {
    case Block::Kind::Heading:
      return Style::Heading;
    case Block::Kind::Verse:
      return Style::Verse;
    case Block::Kind::Row:
      return Style::Table;
    case Block::Kind::Labels:
      return Style::Labels;
    default:
      return Style::Paragraph;
  }
}

std::string onOneLine(std::string_view text) {
  std::vector<std::string> tokens;
  while (!trim(text).empty()) tokens.emplace_back(takeToken(text));
  return join(tokens, " ");
}

/// Empty unless the line is an item.
std::string markOf(const DraftLine& line) {
  const std::string text = line.text();
  const std::size_t space = text.find(' ');
  std::string first = text.substr(0, space);
  return line.kind == Style::Paragraph && space != text.npos && itemKindOf(first) ? first : "";
}

void dropMark(DraftLine& line) {
  std::size_t bytes = markOf(line).size();
  if (bytes == 0) return;
  ++bytes;
  for (DraftSpan& span : line.spans) {
    const std::size_t own = std::min(bytes, span.text.size());
    span.text.erase(0, own);
    bytes -= own;
  }
  std::erase_if(line.spans, [](const DraftSpan& span) { return span.text.empty(); });
}

void addAsVerse(const DraftLine& line, Draft& lines) {
  lines.push_back({Style::Verse, !lines.empty()});
  for (const DraftSpan& span : line.spans) {
    std::vector<DraftSpan>& before = lines.back().spans;
    if (span.startsRow && before.size() > 1 && before.back().text == " ") {
      before.pop_back();
      lines.push_back({Style::Verse, true});
    }
    lines.back().spans.push_back(span);
  }
}

std::string newMark(Style kind, const DraftLine* above) {
  if (kind == Style::Numbered)
    return above != nullptr && styleOf(*above) == kind ? markAfter(*above) : "1.";
  return kind == Style::Bullet ? "•" : "☐";
}

}  // namespace

std::string DraftLine::text() const {
  std::string all;
  for (const DraftSpan& span : spans) all += span.text;
  return all;
}

std::string textOf(const Draft& draft) {
  std::vector<std::string> lines;
  for (const DraftLine& line : draft) lines.push_back(line.text());
  return join(lines, "\n");
}

std::map<Anchor, SharedWord> linksOf(const NotePage& page) {
  std::map<Anchor, SharedWord> words;
  for (const auto& [id, link] : linksByWord(writtenTextOf(page))) words[link] = page.find(id);
  return words;
}

Draft draftOf(const NotePage& page, bool joinsLines) {
  const WrittenText written = writtenTextOf(page);
  const std::unordered_map<WordId, Anchor> links = linksByWord(written);
  Draft draft;
  for (const Block& block : structureOf(written, joinsLines)) {
    const bool isRow = block.kind == Block::Kind::Row;
    for (const TextLine& line : block.lines) {
      const bool isFirst = &line == block.lines.data();
      if (isFirst || !isRow)
        draft.push_back(
            {styleOfBlock(block.kind), block.goesOn || (isRow ? !block.startsTable : !isFirst)});
      std::vector<DraftSpan>& spans = draft.back().spans;
      if (isRow && !isFirst) spans.push_back({"\t"});
      for (const TextWord& word : line) {
        if (&word != line.data() && !word.joinsOn) spans.push_back({" "});
        const std::string text = onOneLine(word.text);
        spans.push_back({text.empty() && !word.joinsOn ? std::string(kNotYetRead) : text,
                         word.isTyped ? 0 : links.at(word.id), word.doubtful,
                         !word.isTyped && written.lines[word.row].front().id == word.id});
      }
    }
  }
  if (draft.empty()) draft.emplace_back();
  return draft;
}

Passage::Kind styleOf(const DraftLine& line) {
  const std::optional<Block::Kind> item = itemKindOf(markOf(line));
  if (!item) return line.kind;
  return item == Block::Kind::Bullet     ? Style::Bullet
         : item == Block::Kind::Numbered ? Style::Numbered
                                         : Style::Task;
}

std::string markAfter(const DraftLine& line) {
  const std::string mark = markOf(line);
  if (styleOf(line) == Style::Numbered) return std::to_string(std::stoi(mark) + 1) + mark.back();
  return styleOf(line) == Style::Task ? "☐" : mark;
}

void restyle(Draft& draft, std::size_t first, std::size_t last, Passage::Kind kind) {
  const auto continuesVerse = [&](std::size_t row) {
    return row > 0 && row < draft.size() && draft[row].kind == Style::Verse &&
           draft[row].continues && draft[row - 1].kind == Style::Verse;
  };
  if (kind == Style::Paragraph && first == last) {
    while (continuesVerse(first)) --first;
    while (continuesVerse(last + 1)) ++last;
  }
  const bool goesOn = draft.front().continues;
  Draft lines;
  for (std::size_t row = first; row <= last; ++row) {
    DraftLine line = draft[row];
    if (styleOf(line) == kind && kind != Style::Verse) {
      lines.push_back(std::move(line));
      continue;
    }
    dropMark(line);
    if (kind == Style::Verse) {
      addAsVerse(line, lines);
    } else if (kind == Style::Paragraph && row > first && continuesVerse(row)) {
      lines.back().spans.push_back({" "});
      std::ranges::move(line.spans, std::back_inserter(lines.back().spans));
    } else {
      const DraftLine* above = !lines.empty() ? &lines.back() : row > 0 ? &draft[row - 1] : nullptr;
      if (kind != Style::Paragraph && kind != Style::Heading)
        line.spans.insert(line.spans.begin(), {newMark(kind, above) + " "});
      lines.push_back({kind == Style::Heading ? kind : Style::Paragraph, false, line.spans});
    }
  }
  if (kind == Style::Verse)
    lines.front().continues = draft[first].kind != kind || draft[first].continues;
  const auto at = [&](std::size_t row) { return draft.begin() + static_cast<std::ptrdiff_t>(row); };
  draft.insert(draft.erase(at(first), at(last + 1)), lines.begin(), lines.end());
  draft.front().continues = goesOn;
}

Draft forPasting(Draft lines, const NotePage& page, const Draft& present) {
  std::map<Anchor, SharedWord> absent = linksOf(page);
  for (const DraftLine& line : present) {
    for (const DraftSpan& span : line.spans) absent.erase(span.link);
  }
  for (DraftLine& line : lines) {
    for (DraftSpan& span : line.spans) {
      const auto word = absent.find(span.link);
      if (word == absent.end() || page.textOf(*word->second) != span.text) span = {span.text};
    }
  }
  return lines;
}

}  // namespace olai
