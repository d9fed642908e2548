#include "core/export/typeset.h"

#include <algorithm>
#include <numeric>
#include <span>
#include <utility>

#include "core/base/text.h"
#include "core/export/figure_picture.h"

namespace olai {
namespace {

Typescript::Runs runsOf(std::span<const TextWord> words, const Script& page,
                        const TextOptions& options) {
  Typescript::Runs runs;
  const auto add = [&](const Script& script, const std::string& text) {
    if (runs.empty() || runs.back().script != &script) runs.push_back({&script, ""});
    runs.back().text += text;
  };
  for (const TextWord& word : words) {
    if (&word != words.data() && !word.joinsOn) add(page, " ");
    const Script* script = &scriptOf(word.text, page);
    for (const char32_t point : toCodePoints(word.text)) {
      const std::string letter = toUtf8({&point, 1});
      add(*(script = &scriptOf(letter, *script)), letter);
    }
  }
  for (Typescript::Run& run : runs) run.text = spelt(run.text, *run.script, options);
  return runs;
}

void continuePart(Typescript::Part& part, const Block& block, const Script& page,
                  const TextOptions& options) {
  Typescript::Runs& open = part.lines.back();
  open.push_back({&page, " "});
  for (Typescript::Run& run : runsOf(block.lines.front(), page, options))
    open.push_back(std::move(run));
  for (const TextLine& line : std::span(block.lines).subspan(1))
    part.lines.push_back(runsOf(line, page, options));
  if (part.lines.size() == 1 || part.kind == Block::Kind::Verse) return;
  // Only verse has several lines, and it has no mark.
  part.kind = Block::Kind::Verse;
  if (!part.mark.empty())
    part.lines[0].insert(part.lines[0].begin(), {&page, std::exchange(part.mark, {}) + " "});
}

void addRow(Typescript::Table& table, const Block& row, const Script& page,
            const TextOptions& options) {
  if (table.rows.empty()) table.style = row.style;
  std::vector<Typescript::Cell>& cells = table.rows.emplace_back();
  for (std::size_t i = 0; i < row.lines.size(); ++i)
    cells.push_back(
        {runsOf(row.lines[i], page, options), row.spans.empty() ? Block::Span() : row.spans[i]});
}

/// The user may have typed in a place that another cell covers, or moved a row away. Then no cell
/// is merged.
void squareOff(Typescript::Table& table) {
  const std::size_t columns =
      std::ranges::max_element(table.rows, {}, &std::vector<Typescript::Cell>::size)->size();
  for (std::vector<Typescript::Cell>& row : table.rows) row.resize(columns);
  std::size_t covered = 0;
  bool isSound = true;
  for (std::size_t at = 0; at < table.rows.size() * columns; ++at) {
    const std::size_t row = at / columns;
    const std::size_t column = at % columns;
    const auto& [runs, span] = table.rows[row][column];
    covered += span.rows * span.columns;
    isSound = isSound && (span.rows > 0 || runs.empty()) && row + span.rows <= table.rows.size() &&
              column + span.columns <= columns;
    for (std::size_t i = 1; isSound && i < span.rows * span.columns; ++i)
      isSound = table.rows[row + i / span.columns][column + i % span.columns].isCovered();
  }
  if (isSound && covered == table.rows.size() * columns) return;
  for (std::vector<Typescript::Cell>& row : table.rows) {
    for (Typescript::Cell& cell : row) cell.span = {};
  }
}

}  // namespace

std::vector<double> Typescript::Table::widths() const {
  /// In points: a letter's share of a line, a cell's margins, and the most that a cell asks for.
  constexpr double kLetterWidth = 11;
  constexpr double kCellMargins = 22;
  constexpr double kWidestCell = 260;
  std::vector<double> widths(rows.front().size(), kCellMargins + 2 * kLetterWidth);
  for (const std::vector<Cell>& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const auto letters = static_cast<double>(toCodePoints(plainOf(row[i].runs)).size());
      if (row[i].span.columns == 1)
        widths[i] = std::clamp(kCellMargins + kLetterWidth * letters, widths[i], kWidestCell);
    }
  }
  const double scale = std::min(1.0, kTextWidth / std::reduce(widths.begin(), widths.end()));
  for (double& width : widths) width *= scale;
  return widths;
}

Typescript::Typescript(const std::vector<WrittenText>& pages, const Script& script,
                       const TextOptions& options)
    : script_(pages.empty() ? &script : pages.front().script),
      transliterates_(options.transliterate) {
  // The last part with text, and the page that it is from.
  std::size_t last = 0;
  const WrittenText* lastPage = nullptr;
  for (const WrittenText& page : pages) {
    for (Block& block : structureOf(page, options.joinLines)) {
      const Block::Kind before = parts_.empty() ? Block::Kind::Paragraph : parts_.back().kind;
      const bool goesOn = block.goesOn && lastPage != nullptr && lastPage->source == page.source;
      if (block.kind == Block::Kind::Row) {
        if (before != block.kind || (block.startsTable && !goesOn))
          parts_.push_back({block.kind, "", {}, {}});
        addRow(parts_.back().table, block, *page.script, options);
        last = parts_.size() - 1;
        lastPage = &page;
        continue;
      }
      if (block.kind == Block::Kind::Labels && before == Block::Kind::Figure) {
        parts_.back().lines.push_back(runsOf(block.lines[0], *page.script, options));
        continue;
      }
      if (block.kind == Block::Kind::Labels) block.kind = Block::Kind::Paragraph;
      if (goesOn && !parts_[last].lines.empty()) {
        continuePart(parts_[last], block, *page.script, options);
        continue;
      }
      if (!block.lines.empty()) {
        last = parts_.size();
        lastPage = &page;
      }
      Part& part = parts_.emplace_back(Part{block.kind,
                                            block.isItem() ? block.lines[0][0].text : "",
                                            {},
                                            std::move(block.figure),
                                            block.cutting});
      for (const TextLine& line : block.lines)
        part.lines.push_back(
            runsOf(std::span(line).subspan(block.isItem() ? 1 : 0), *page.script, options));
    }
  }
  for (Part& part : parts_) {
    if (part.kind == Block::Kind::Row) squareOff(part.table);
  }
}

std::string Typescript::Part::labels() const {
  std::vector<std::string> all;
  for (const Runs& line : lines) all.push_back(plainOf(line));
  return join(all, " ");
}

std::string Typescript::languageOf(const Script& script) const {
  return script.languageTag() + (isTransliterated(script) ? "-Latn" : "");
}

std::string Typescript::title() const {
  constexpr std::size_t kLongestTitle = 200;
  const auto first =
      std::ranges::find_if(parts_, [](const Part& part) { return !part.lines.empty(); });
  const std::string line = first != parts_.end() ? plainOf(first->lines.front()) : "Olai";
  return line.substr(0, line.find(' ', kLongestTitle));
}

bool Typescript::continuesList(std::size_t part) const {
  if (part == 0 || part >= parts_.size() || parts_[part].mark.empty() ||
      parts_[part].kind != parts_[part - 1].kind)
    return false;
  return parts_[part].kind != Block::Kind::Numbered ||
         (parts_[part].number() == parts_[part - 1].number() + 1 &&
          parts_[part].mark.back() == parts_[part - 1].mark.back());
}

const Script& scriptOf(const std::string& text, const Script& otherwise) {
  for (const char32_t point : toCodePoints(text)) {
    for (const Script* script : {&english(), &tamil(), &kannada()}) {
      const std::optional<Symbol> form = script->find(toUtf8({&point, 1}));
      if (form && script->form(*form).isAlphabetic()) return *script;
    }
  }
  return otherwise;
}

std::string fontFor(const Script& script) {
  return &script == &tamil()     ? "Noto Sans Tamil"
         : &script == &kannada() ? "Noto Sans Kannada"
                                 : "Noto Sans";
}

std::string plainOf(const Typescript::Runs& runs) {
  std::string text;
  for (const Typescript::Run& run : runs) text += run.text;
  return text;
}

std::string plainOf(const Typescript& text) {
  std::string plain;
  for (const Typescript::Part& part : text.parts()) {
    for (const Typescript::Runs& line : part.lines)
      plain += (part.mark.empty() ? "" : part.mark + " ") + plainOf(line) + "\n";
    for (const std::vector<Typescript::Cell>& row : part.table.rows) {
      for (const Typescript::Cell& cell : row)
        plain += plainOf(cell.runs) + (&cell == &row.back() ? '\n' : '\t');
    }
  }
  return plain;
}

}  // namespace olai
