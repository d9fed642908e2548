#include <sys/wait.h>
#include <unistd.h>

#include "core/base/text.h"
#include "core/document/edits.h"
#include "core/document/review.h"
#include "core/formats/document_file.h"
#include "core/picture/picture_file.h"
#include "core/reading/note_index.h"
#include "core/reading/photo_page.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/photos.h"
#include "tests/support.h"

namespace olai::test {
namespace {

/// Reading is what takes time, so a long note repeats this many pages.
constexpr std::size_t kDifferentPages = 5;

const NotePage& readPageNumber(std::size_t number) {
  static std::map<std::size_t, NotePage> pages;
  const auto [page, isNew] = pages.try_emplace(number % kDifferentPages, tamil());
  if (isNew) {
    addInk(page->second, pageOf(100, kLinePitch, 100 * page->first));
    PageReader reader(recognizerFor());
    readThrough(page->second, reader);
  }
  return page->second;
}

/// Of 12 megapixels.
Picture photoWith(std::size_t words) {
  const Ink ink = shifted(pageOf(words, kLinePitch), 60, 30);
  const Picture sheet =
      paperWith(ink, {0, 0, 1000, boundsOf(ink).bottom + 60}, {.pixels = 2.6, .ruled = true});
  return onDesk(sheet, {{{260, 180}, {2760, 240}, {2880, 3860}, {130, 3800}}}, 3000, 4000);
}

void readingPhotos(benchmark::State& state) {
  const TempFolder folder;
  const Path photo = folder.write("0.jpg", jpegOf(photoWith(60)));
  for (std::int64_t copy = 1; copy < state.range(0); ++copy)
    std::filesystem::create_hard_link(photo, folder / (std::to_string(copy) + ".jpg"));
  while (state.KeepRunning()) runCli(state, "recognize --threads 1 " + shellWord(folder.path()));
}

/// In notes of ten pages, all indexed before.
void findingInPages(benchmark::State& state) {
  const TempFolder folder;
  Recognizers recognizers;
  NoteIndex index(folder / "index.sqlite", recognizers);
  const Path first = longNoteIn(folder.path(), 10);
  std::vector<Path> notes;
  while (std::ssize(notes) < state.range(0) / 10)
    std::filesystem::create_hard_link(first,
                                      notes.emplace_back(folder / std::to_string(notes.size())));
  index.update(notes, {});
  while (state.KeepRunning())
    state.counters["hits"] = static_cast<double>(index.find(Query("வேண்டும்"), notes, {}).size());
}

void makingAPdf(benchmark::State& state) {
  const TempFolder folder;
  const Path note = longNoteIn(folder.path(), state.range(0));
  while (state.KeepRunning())
    runCli(state, "convert " + shellWord(note) + " " + shellWord(folder / "a.pdf"));
  state.counters["kB_for_100_words"] =
      static_cast<double>(std::filesystem::file_size(folder / "a.pdf")) /
      static_cast<double>(1000 * state.range(0));
}

}  // namespace

Path longNoteIn(const Path& folder, std::int64_t pages) {
  Notebook::Sheets sheets;
  while (std::ssize(sheets) + 1 < pages) {
    const std::string id = Sheet::newId();
    sheets.push_back(std::make_shared<Sheet>(storedPageOf(readPageNumber(sheets.size()), id), id));
  }
  sheets.push_back(std::make_shared<Sheet>(NotePage(tamil())));
  return saveDocument(Notebook(sheets), folder / "note.inkml").path();
}

Path scannedNoteIn(const Path& folder, std::int64_t pages) {
  Recognizers recognizers;
  const Path real = corpusPath("data/kannada/photos/kn01.jpg");
  const Picture photo = std::filesystem::exists(real) ? PictureFile(real).page(0) : photoWith(60);
  NotePage page = notePageOf(photoPageOf(photo, {}, recognizers));
  PageReader reader(recognizers.of(page.script()));
  readThrough(page, reader);
  // Storing it anew for each page would take a minute.
  const std::string first = Sheet::newId();
  const std::string stored = storedPageOf(page, first).text.bytes();
  Notebook::Sheets sheets;
  while (std::ssize(sheets) < pages) {
    const std::string id = Sheet::newId();
    std::string text = stored;
    for (std::size_t at = 0; (at = text.find(first, at)) != text.npos;)
      text.replace(at, first.size(), id);
    sheets.push_back(sheetIn(std::move(text), "a scan"));
  }
  return saveDocument(Notebook(std::move(sheets)), folder / "scans.inkml").path();
}

Path madeApart(const Path& folder, Path (*make)(const Path&, std::int64_t), std::int64_t pages) {
  Path note = folder / "long.inkml";
  const pid_t maker = fork();
  if (maker == 0) {
    std::filesystem::rename(make(folder, pages), note);
    _exit(0);
  }
  waitpid(maker, nullptr, 0);
  return note;
}

void runCli(benchmark::State& state, const std::string& arguments) {
  const CommandResult result = runCommand(
      "/usr/bin/time -f %M " + shellWord(Path(OLAI_BINARY_DIR) / "olai-cli") + " " + arguments);
  if (result.status != 0) return state.SkipWithError(result.err.c_str());
  state.counters["resident_MB"] =
      std::stod(std::string(split(trim(result.err), '\n').back())) / 1000;
  state.counters["words"] = static_cast<double>(std::ranges::count_if(
      result.out, [](char letter) { return letter == ' ' || letter == '\n'; }));
}

void addNotebookBenchmarks() {
  addBenchmark("reading_photos", readingPhotos)->Arg(1)->Arg(10)->Arg(100);
  addBenchmark("finding_in_pages", findingInPages)->Arg(1000);
  addBenchmark("making_a_pdf_of", makingAPdf)->Arg(100);
}

}  // namespace olai::test
