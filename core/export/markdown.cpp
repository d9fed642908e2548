#include "core/base/base64.h"
#include "core/base/text.h"
#include "core/export/figure_picture.h"
#include "core/export/typeset.h"

namespace olai {
namespace {

/// Users' text must start no markup, within a line or at its start.
std::string markdownLine(const Typescript& text, const Typescript::Runs& runs) {
  constexpr std::string_view kAlwaysMarkup = "\\`*_[]<>#|&~$";
  std::string line;
  bool onlyDigits = true;
  for (const auto& [script, run] : runs) {
    // Latin letters say what they are.
    const bool tagged = script != &text.script() && script != &english();
    if (tagged) line += "<span lang=\"" + text.languageOf(*script) + "\">";
    for (const char letter : printable(run)) {
      const bool startsBlock = line.empty() ? letter == '-' || letter == '+' || letter == '='
                                            : onlyDigits && (letter == '.' || letter == ')');
      if (startsBlock || kAlwaysMarkup.find(letter) != kAlwaysMarkup.npos) line += '\\';
      line += letter == '\n' || letter == '\t' ? ' ' : letter;
      onlyDigits = onlyDigits && letter >= '0' && letter <= '9';
    }
    if (tagged) line += "</span>";
  }
  return line;
}

std::string markdownMark(const Typescript::Part& part, const std::string& bullet) {
  switch (part.kind) {
    case Block::Kind::Heading:
      return "# ";
    case Block::Kind::Bullet:
      return bullet + " ";
    case Block::Kind::Numbered:
      return part.mark + " ";
    case Block::Kind::Task:
      return bullet + (part.mark == "☑" ? " [x] " : " [ ] ");
    default:
      return "";
  }
}

std::string markdownFigure(const Typescript::Part& part, const std::string& labels) {
  const FigurePicture picture(part.figure, part.cutting.get());
  return "![" + labels + "](data:image/" + picture.format + ";base64," + toBase64(picture.bytes) +
         ")\n";
}

/// A pipe table has no merged cells, and must have a heading. A form's is left empty.
std::string markdownTable(const Typescript& text, const Typescript::Table& table) {
  const auto rowOf = [&](const std::string& cell) {
    return "|" + join(std::vector(table.rows.front().size(), cell), "|") + "|\n";
  };
  const bool isForm = table.style == TableStyle::Form;
  std::string markdown = isForm ? rowOf(" ") + rowOf("---") : "";
  for (const std::vector<Typescript::Cell>& row : table.rows) {
    for (const Typescript::Cell& cell : row) markdown += "| " + markdownLine(text, cell.runs) + " ";
    markdown += "|\n" + (&row == table.rows.data() && !isForm ? rowOf("---") : "");
  }
  return markdown;
}

bool hasBullet(const Typescript::Part& part) {
  return part.kind == Block::Kind::Bullet || part.kind == Block::Kind::Task;
}

/// A blank line does not end a list. Another bullet does, and between numbers a comment.
std::string markdownParting(const Typescript::Part& before, const Typescript::Part& part,
                            std::string& bullet) {
  bullet = hasBullet(before) && hasBullet(part) && bullet == "-" ? "*" : "-";
  const bool countsAnew = before.kind == Block::Kind::Numbered && part.kind == before.kind &&
                          part.mark.back() == before.mark.back();
  return countsAnew ? "\n<!-- -->\n\n" : "\n";
}

}  // namespace

std::string markdownOf(const Typescript& text) {
  std::string markdown;
  std::string bullet = "-";
  for (std::size_t i = 0; i < text.parts().size(); ++i) {
    const Typescript::Part& part = text.parts()[i];
    std::vector<std::string> lines;
    for (const Typescript::Runs& runs : part.lines) lines.push_back(markdownLine(text, runs));
    if (i > 0 && !text.continuesList(i))
      markdown += markdownParting(text.parts()[i - 1], part, bullet);
    markdown += part.kind == Block::Kind::Row ? markdownTable(text, part.table)
                : part.kind == Block::Kind::Figure
                    ? markdownFigure(part, markdownLine(text, {{&text.script(), part.labels()}}))
                    : markdownMark(part, bullet) + join(lines, "  \n") + "\n";
  }
  return markdown;
}

}  // namespace olai
