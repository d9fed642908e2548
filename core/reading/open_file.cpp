#include "core/reading/open_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "core/formats/read_ink.h"
#include "core/formats/xournal.h"
#include "core/picture/picture_file.h"
#include "core/reading/segments.h"

namespace olai {

void FileOpener::tracePages(const Path& path, bool keepsPictures, const Use& use) {
  if (!options_.goOn()) return;
  const PictureFile file(path);
  const std::size_t count = file.pageCount();
  std::size_t strokes = 0;
  for (std::size_t number = 0; number < count && (number == 0 || options_.goOn()); ++number) {
    PhotoPage page = photoPageOf(
        file.page(number), {pictureScript_, options_.picksScript, keepsPictures}, recognizers_);
    const std::string place =
        count > 1 ? fmt::format("{}: page {}", path.string(), number + 1) : path.string();
    if (options_.picksScript && !page.ink.empty() && (number == 0 || page.script != pictureScript_))
      options_.tell(place + ": read as " + page.script->name());
    if (page.advice != PhotoAdvice::None) options_.tell(place + ": " + adviceText(page.advice));
    pictureScript_ = page.script;
    const std::size_t firstStroke = std::exchange(strokes, strokes + page.ink.size());
    use({std::move(page), pictureScript_, path, number, count, firstStroke});
  }
}

InkFile FileOpener::uprightInk(std::string bytes, const Path& path) {
  InkFile file = parseInk(std::move(bytes), path);
  std::ranges::for_each(file.warnings, options_.tell);
  const auto judge = [this]() -> const Recognizer& {
    return options_.judge ? options_.judge() : recognizers_.of(*options_.script);
  };
  if (options_.yAxis == YAxis::Up) file.turnUpright();
  if (options_.yAxis == YAxis::Judged && turnOverIfYPointsUp(file, judge))
    options_.tell(path.string() +
                  ": y points up in this file, so it was turned over; --y-axis down leaves it");
  return file;
}

void FileOpener::noteUnread(UnreadInk unread, const Path& path, FileFacts& facts) const {
  for (const std::string& note : unread.sentences()) options_.tell(path.string() + ": " + note);
  // Highlights are no text, but a page keeps them.
  unread.highlights = 0;
  for (const std::string& note : unread.sentences())
    facts.losses.push_back(path.string() + ": " + note);
}

/// `place` is that of the first, and is moved on past the last.
void FileOpener::giveInkPages(const InkFile& file, FilePage& place, const Use& use) const {
  const PagedFile pages(file);
  for (std::size_t number = 0; number < pages.count(); ++number) {
    InkPage page{pages.writingOn(number), visibleStrokesOn(pages, number)};
    for (std::size_t& trace : page.writing.traces) trace += place.firstStroke;
    use({std::move(page), options_.script, place.file, place.number++, place.count});
  }
  place.firstStroke += file.traces.size();
}

bool FileOpener::streamNotebook(const Path& path, const Use& use, FileFacts& facts) const {
  FilePage place{.content = {}, .file = path};
  UnreadInk unread;
  const bool isLong = forEachXournalPage(path, [&](const InkFile& part) {
    std::ranges::for_each(part.warnings, options_.tell);
    facts.losses.insert(facts.losses.end(), part.warnings.begin(), part.warnings.end());
    unread.add(part);
    if (part.format == InkFormat::Xournal) giveInkPages(part, place, use);
  });
  noteUnread(unread, path, facts);
  return isLong;
}

FileFacts FileOpener::forEachPage(const Path& path, const Use& use) {
  FileFacts facts;
  if (options_.onlyPictures || isPictureFile(path)) {
    tracePages(path, options_.keepsPictures, use);
    return facts;
  }
  std::size_t number = 0;
  const auto giveSheet = [&](SharedSheet sheet) {
    use({std::move(sheet), nullptr, path, number++});
  };
  if (options_.yAxis != YAxis::Up) {
    if (const auto note =
            options_.prefersSegments ? std::nullopt : forEachUntouchedSheet(path, giveSheet))
      return {{}, true, note->file, true, note->id};
    if (streamNotebook(path, use, facts)) return facts;
  }
  std::string bytes = readFile(path);
  FileWatch watch(path, bytes);
  const InkFile file = uprightInk(std::move(bytes), path);
  facts = {file.warnings, isOlaiDocument(file)};
  UnreadInk unread;
  unread.add(file, options_.prefersSegments);
  noteUnread(unread, path, facts);
  if (facts.isDocument) facts.noteId = noteIdOf(file);
  if (facts.isDocument && facts.losses.empty()) facts.file = std::move(watch);
  const Notebook::Sheets sheets = facts.isDocument ? sheetsOf(file, path) : Notebook::Sheets();
  if (isReadBySegment(file, options_.prefersSegments)) {
    use({samplesOf(file), sheets.empty() ? options_.script : &sheets.front()->page()->script(),
         path, 0, 1});
  } else if (facts.isDocument) {
    std::ranges::for_each(sheets, giveSheet);
  } else {
    FilePage place{.content = {}, .file = path, .count = file.pageCount()};
    giveInkPages(file, place, use);
  }
  return facts;
}

InkFile FileOpener::inkOf(const Path& path) {
  if (!isPictureFile(path)) return uprightInk(readFile(path), path);
  InkFile file;
  file.format = InkFormat::Picture;
  tracePages(path, false, [&](const FilePage& page) {
    for (const DrawnStroke& stroke : strokesOf(std::get<PhotoPage>(page.content)))
      file.traces.emplace_back(traceOf(stroke)).page = page.number;
    if (page.count > 1) file.notes[kPagesNote] = std::to_string(page.count);
    options_.traced(page.number + 1, page.count);
  });
  return file;
}

OpenedInk openInk(const Path& path, const Script& script, double height, Recognizers& recognizers) {
  Notebook::Sheets sheets;
  FileFacts facts =
      FileOpener({.script = &script}, recognizers).forEachPage(path, [&](const FilePage& page) {
        sheets.push_back(sheetOf(page, height));
      });
  return {std::move(facts), std::move(sheets)};
}

}  // namespace olai
