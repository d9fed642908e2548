#include "core/reading/open_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/read_ink.h"
#include "core/formats/xournal.h"
#include "core/picture/picture_file.h"
#include "core/reading/backgrounds.h"
#include "core/reading/scan_page.h"
#include "core/reading/segments.h"

namespace olai {
namespace {

/// So that it is refused as a picture, and not as ink.
bool isBrokenPicture(const Path& path) try {
  if (hasPictureExtension(path) && std::filesystem::is_regular_file(path)) readInk(path);
  return false;
} catch (const std::exception&) {
  return true;
}

}  // namespace

PhotoPage FileOpener::trace(const PictureFile& file, std::size_t number, Wanted wanted,
                            bool partsSpread) {
  const bool keepsPicture = wanted == Wanted::Page ? options_.keepsPictures : wanted != Wanted::Ink;
  PhotoPage page =
      scanPageOf(file, number, {pictureScript_, options_.picksScript, keepsPicture, partsSpread},
                 options_.readsAgain || wanted == Wanted::Ink, recognizers_);
  const auto tell = [&](const std::string& text) {
    options_.tell(file.nameOf(number) + ": " + text);
  };
  if (!page.loss.empty()) options_.tell(page.loss);
  if (!page.given.empty()) {
    if (number == 0) tell("it has text of its own, which is used as it is");
    return page;
  }
  if (page.photo.original.text == Original::Text::Replaced && !options_.readsAgain &&
      wanted != Wanted::Ink)
    tell("its own text is garbled or in an old font encoding, so it is read");
  if (options_.picksScript && !page.ink.empty() && (number == 0 || page.script != pictureScript_))
    tell("read as " + page.script->name());
  // A notebook's background is often plain paper.
  if (page.advice != PhotoAdvice::None && wanted != Wanted::Picture) tell(adviceText(page.advice));
  pictureScript_ = page.script;
  return page;
}

FilePage FileOpener::pageOf(const PictureFile& file, std::size_t number, const Script* before) {
  pictureScript_ = before != nullptr ? before : options_.script;
  PhotoPage page = trace(file, number, Wanted::Page);
  const Script* script = page.script;
  return {std::move(page), script, file.path(), number, file.pageCount()};
}

void FileOpener::tracePages(const Path& path, Wanted wanted, const Use& use, FileFacts& facts) {
  if (!options_.goOn()) return;
  const PictureFile file(path);
  const std::size_t count = file.pageCount();
  std::size_t strokes = 0;
  for (std::size_t number = 0; number < count && (number == 0 || options_.goOn()); ++number) {
    // The pages of a scanned book keep their numbers.
    PhotoPage page =
        trace(file, number, wanted, partsSpreads_ && count == 1 && file.format() != "pdf");
    if (!page.loss.empty()) facts.losses.push_back(page.loss);
    const std::shared_ptr<const PhotoPage> facing = std::exchange(page.facing, {});
    const auto give = [&](PhotoPage own, std::size_t place) {
      const Script* script = own.script;
      const std::size_t firstStroke = std::exchange(strokes, strokes + own.ink.size());
      use({std::move(own), script, path, place, facing ? 2 : count, firstStroke});
    };
    give(std::move(page), number);
    if (facing) give(*facing, 1);
  }
}

/// Empty if it has no writing, or cannot be had.
std::optional<PhotoPage> FileOpener::traceBackground(const Background& background,
                                                     const FilePage& place,
                                                     Backgrounds& backgrounds, FileFacts& facts) {
  try {
    const Backgrounds::Found found = backgrounds.of(background, place.number);
    if (!options_.goOn()) return std::nullopt;
    PhotoPage page = trace(*found.file, found.page, Wanted::Picture);
    if (!page.loss.empty()) facts.losses.push_back(page.loss);
    if (found.isUnpacked) page.photo.original.file.clear();
    if (!page.ink.empty()) return page;
  } catch (const Error& error) {
    const std::string loss = utf8Of(place.file) + ": its background went unread: " + error.what();
    if (std::ranges::count(facts.losses, loss) == 0) options_.tell(facts.losses.emplace_back(loss));
  }
  return std::nullopt;
}

InkFile FileOpener::uprightInk(std::string bytes, const Path& path) {
  InkFile file = parseInk(std::move(bytes), path);
  std::ranges::for_each(file.warnings, options_.tell);
  const auto judge = [this]() -> const Recognizer& {
    return options_.judge ? options_.judge() : recognizers_.of(*options_.script);
  };
  if (options_.yAxis == YAxis::Up) file.turnUpright();
  if (options_.yAxis == YAxis::Judged && turnOverIfYPointsUp(file, judge))
    options_.tell(utf8Of(path) +
                  ": y points up in this file, so it was turned over; --y-axis down leaves it");
  return file;
}

void FileOpener::noteUnread(UnreadInk unread, const Path& path, FileFacts& facts) const {
  for (const std::string& note : unread.sentences()) options_.tell(utf8Of(path) + ": " + note);
  // Highlights are no text, but a page keeps them.
  unread.highlights = 0;
  for (const std::string& note : unread.sentences())
    facts.losses.push_back(utf8Of(path) + ": " + note);
}

/// `place` is that of the first, and is moved on past the last.
void FileOpener::giveInkPages(const InkFile& file, FilePage& place, Backgrounds& backgrounds,
                              const Use& use, FileFacts& facts) {
  const PagedFile pages(file);
  auto background = file.backgrounds.begin();
  for (std::size_t number = 0; number < pages.count(); ++number, ++place.number) {
    InkPage page{pages.writingOn(number), visibleStrokesOn(pages, number)};
    if (background != file.backgrounds.end() && background->page == number) {
      const Background& own = *background++;
      if (std::optional<PhotoPage> photo = traceBackground(own, place, backgrounds, facts)) {
        writeOnBackground(std::move(page.strokes), own, *photo);
        const Script* script = photo->script;
        use({std::move(*photo), script, place.file, place.number, place.count, place.firstStroke});
        continue;
      }
    }
    for (std::size_t& stroke : page.writing.traces) stroke += place.firstStroke;
    use({std::move(page), options_.script, place.file, place.number, place.count});
  }
  place.firstStroke += file.traces.size();
}

bool FileOpener::streamNotebook(const Path& path, const Use& use, FileFacts& facts) {
  FilePage place{.content = {}, .file = path};
  Backgrounds backgrounds(path);
  UnreadInk unread;
  const bool isLong = forEachXournalPage(path, [&](const InkFile& part) {
    std::ranges::for_each(part.warnings, options_.tell);
    facts.losses.insert(facts.losses.end(), part.warnings.begin(), part.warnings.end());
    unread.add(part);
    if (part.format == InkFormat::Xournal) giveInkPages(part, place, backgrounds, use, facts);
  });
  noteUnread(unread, path, facts);
  return isLong;
}

FileFacts FileOpener::forEachPage(const Path& path, const Use& use) {
  FileFacts facts;
  if (options_.onlyPictures || isPictureFile(path) || isBrokenPicture(path)) {
    tracePages(path, Wanted::Page, use, facts);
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
    Backgrounds backgrounds(path);
    giveInkPages(file, place, backgrounds, use, facts);
  }
  return facts;
}

InkFile FileOpener::inkOf(const Path& path) {
  InkFile file;
  if (!isPictureFile(path)) {
    file = uprightInk(readFile(path), path);
    if (!file.backgrounds.empty())
      options_.tell(utf8Of(path) + ": the backgrounds of " +
                    counted(file.backgrounds.size(), "page") + " are no ink, and are left out");
    return file;
  }
  file.format = InkFormat::Picture;
  const auto take = [&](const FilePage& page) {
    for (const DrawnStroke& stroke : strokesOf(std::get<PhotoPage>(page.content)))
      file.traces.emplace_back(traceOf(stroke)).page = page.number;
    if (page.count > 1) file.notes[kPagesNote] = std::to_string(page.count);
    options_.traced(page.number + 1, page.count);
  };
  FileFacts facts;
  tracePages(path, Wanted::Ink, take, facts);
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
