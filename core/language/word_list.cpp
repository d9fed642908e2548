#include "core/language/word_list.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/language/table.h"

namespace olai {
namespace {

constexpr std::size_t kSampledRows = 500;
constexpr std::size_t kMostColumns = 64;
constexpr std::size_t kMostHeadingRows = 6;

bool isAscii(std::string_view cell) {
  return std::all_of(cell.begin(), cell.end(), [](unsigned char byte) { return byte < 0x80; });
}

/// Without the bullet, the box or the number that opens an item of a list.
std::string_view withoutListMark(std::string_view entry) {
  for (const std::string_view mark : {"•", "◦", "▪", "‣", "·", "●", "○", "■", "☐", "☑", "✓",
                                      "\uf0b7", "– ", "— ", "- ", "* ", "+ "}) {
    if (entry.starts_with(mark)) return trim(entry.substr(mark.size()));
  }
  const std::size_t first = entry.starts_with('(') ? 1 : 0;
  const std::size_t end = entry.find_first_not_of("0123456789", first);
  if (end == first || end == entry.npos || end + 1 == entry.size() ||
      (entry[end] != '.' && entry[end] != ')'))
    return entry;
  // 1.5 and 1.a are entries.
  const std::string_view rest = entry.substr(end + 1);
  return rest.front() == ' ' || !isAscii(rest.substr(0, 1)) ? trim(rest) : entry;
}

/// A list as people type one, with marks before its items or all on one line, as a word a row.
TextTable asPlainList(TextTable table) {
  const auto isWord = [](const std::string& cell) { return !parseCount(cell); };
  if (table.rows.size() == 1 && std::ranges::all_of(table.rows[0].cells, isWord)) {
    const TextTable::Row only = std::exchange(table.rows, {}).front();
    for (const std::string& cell : only.cells) {
      if (!cell.empty()) table.rows.push_back({only.line, {cell}});
    }
    table.columns = 1;
  }
  for (TextTable::Row& row : table.rows)
    row.cells.front() = std::string(withoutListMark(row.cells.front()));
  return table;
}

struct ColumnFacts {
  std::size_t texts = 0;
  /// Texts that are not in Latin letters.
  std::size_t native = 0;
  std::size_t numbers = 0;
  /// Whether each number is one more than the last.
  bool serial = true;
};

std::vector<ColumnFacts> factsOf(const TextTable& table) {
  std::vector<ColumnFacts> columns(std::min(table.columns, kMostColumns));
  for (std::size_t column = 0; column < columns.size(); ++column) {
    ColumnFacts& facts = columns[column];
    std::optional<double> last;
    for (std::size_t row = 0; row < std::min(table.rows.size(), kSampledRows); ++row) {
      const std::string_view cell = table.rows[row].cell(column);
      if (const std::optional<double> number = parseCount(cell)) {
        ++facts.numbers;
        facts.serial = facts.serial && (!last || *number == *last + 1);
        last = number;
      } else if (!cell.empty()) {
        ++facts.texts;
        facts.native += isAscii(cell) ? 0 : 1;
      }
    }
  }
  return columns;
}

/// The first column that is about as full of words as any, Tamil or Kannada ones if there are such.
std::size_t wordColumn(const std::vector<ColumnFacts>& columns) {
  for (const auto measure : {&ColumnFacts::native, &ColumnFacts::texts}) {
    const std::size_t most = std::ranges::max(columns, {}, measure).*measure;
    for (std::size_t i = 0; i < columns.size(); ++i) {
      if (2 * (columns[i].*measure) > most && columns[i].*measure >= columns[i].numbers) return i;
    }
  }
  return 0;
}

std::optional<std::size_t> countColumn(const std::vector<ColumnFacts>& columns, std::size_t words) {
  for (std::size_t step = 1; step < columns.size(); ++step) {
    const std::size_t i = (words + step) % columns.size();
    if (columns[i].numbers > 0 && 2 * columns[i].numbers >= columns[i].texts &&
        (i > words || !columns[i].serial))
      return i;
  }
  return std::nullopt;
}

/// The number of rows at the top that are a title or headings.
std::size_t headingRows(const TextTable& table, const ColumnFacts& facts, std::size_t words,
                        std::optional<std::size_t> counts) {
  static const std::set<std::string> usual{"word",  "words", "name", "names", "entry", "சொல்",
                                           "சொற்கள்", "பெயர்",  "ಪದ",   "ಪದಗಳು", "ಹೆಸರು"};
  static const std::set<std::string> noValue{"nan", "na", "n/a", "null", "none", "nil", "-", "?"};
  const bool nativeList = facts.native > 0 && facts.native + kMostHeadingRows >= facts.texts &&
                          2 * facts.native >= facts.texts - 1;
  std::size_t headings = 0;
  for (std::size_t i = 0; i < kMostHeadingRows && i + 1 < table.rows.size(); ++i) {
    const TextTable::Row& row = table.rows[i];
    const std::string word = asciiLower(std::string(row.cell(words)));
    const std::string count = asciiLower(std::string(counts ? row.cell(*counts) : ""));
    if (parseCount(count)) break;
    const bool namesTheCount = !count.empty() && !noValue.contains(count) &&
                               !count.starts_with('#') && (isAscii(word) || !isAscii(count));
    const bool known = usual.contains(word) && (table.columns > 1 || (nativeList && isAscii(word)));
    if (known || namesTheCount || (table.columns > 1 && nativeList && isAscii(word))) {
      headings = i + 1;
    } else if (row.cells.size() > 1 || table.columns == 1) {
      break;
    }
  }
  return headings;
}

}  // namespace

std::vector<WeightedWord> loadWordList(const Path& path, std::vector<std::string>* notes) {
  const auto note = [&](const std::string& text) {
    if (notes != nullptr) notes->push_back(utf8Of(path) + ": " + text);
  };
  const TextTable table = asPlainList(TextTable::read(path));
  if (table.rows.empty()) throw Error(path, "has no words; it needs one word a line");
  const std::vector<ColumnFacts> columns = factsOf(table);
  const std::size_t column = wordColumn(columns);
  const std::optional<std::size_t> counts = countColumn(columns, column);
  const std::size_t first = headingRows(table, columns[column], column, counts);
  if (first > 0) note(fmt::format("line {} was taken for a heading", table.rows[first - 1].line));
  if (columns.size() > (counts ? 2 : 1) || column > 0)
    note(fmt::format("of its {} columns, the words were taken from column {}, such as {}",
                     table.columns, column + 1, excerpt(table.rows[first].cell(column))));

  std::vector<WeightedWord> words;
  std::vector<const TextTable::Row*> oddCounts;
  for (std::size_t i = first; i < table.rows.size(); ++i) {
    const TextTable::Row& row = table.rows[i];
    if (row.cell(column).empty()) continue;
    const std::string_view count = counts ? row.cell(*counts) : "";
    const double weight = count.empty() ? 1 : parseCount(count).value_or(-1);
    if (weight < 0) oddCounts.push_back(&row);
    words.push_back({std::string(row.cell(column)), weight < 0 ? 1 : weight});
  }
  if (const std::size_t empty = table.rows.size() - first - words.size(); empty > 0)
    note(counted(empty, "row") + " had no word in that column");
  if (!oddCounts.empty()) {
    note(fmt::format("{} had no usable count and counted as 1, such as {} on line {}",
                     counted(oddCounts.size(), "word"), excerpt(oddCounts.front()->cell(*counts)),
                     oddCounts.front()->line));
  }
  if (words.empty()) throw Error(path, "has no words; it needs one word a line");
  return words;
}

}  // namespace olai
