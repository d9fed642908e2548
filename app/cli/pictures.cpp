#include "app/cli/pictures.h"

#include <fmt/core.h>

#include "app/cli/reader.h"
#include "core/formats/page_file.h"
#include "core/picture/picture_file.h"

namespace olai::cli {

PictureReader::PictureReader(const Arguments& arguments, const Recognizer* loaded)
    // Word lists, profiles and models each belong to one script.
    : picksScript_(!arguments.script && arguments.lexicon.empty() && arguments.profile.empty() &&
                   arguments.models.empty() && arguments.engine == "default"),
      script_(&arguments.chosenScript()) {
  if (loaded != nullptr && loaded->readsWholeWords()) recognizers_.offer(*loaded);
}

void PictureReader::forEachPage(const Path& path, bool keepsPictures, const Use& use) {
  const PictureFile file(path);
  for (std::size_t number = 0; number < file.pageCount(); ++number) {
    const PhotoPage page =
        photoPageOf(file.page(number), {script_, picksScript_, keepsPictures}, recognizers_);
    const std::string place = file.pageCount() > 1
                                  ? fmt::format("{}: page {}", path.string(), number + 1)
                                  : path.string();
    if (picksScript_ && !page.ink.empty() && (number == 0 || page.script != script_))
      say(place + ": read as " + page.script->name());
    if (page.advice != PhotoAdvice::None) say(place + ": " + adviceText(page.advice));
    script_ = page.script;
    use(page, number, file.pageCount());
  }
}

InkFile PictureReader::inkOf(const Path& path) {
  InkFile file;
  file.format = InkFormat::Picture;
  Progress progress;
  forEachPage(path, false, [&](const PhotoPage& page, std::size_t number, std::size_t count) {
    for (const DrawnStroke& stroke : strokesOf(page))
      file.traces.emplace_back(traceOf(stroke)).page = number;
    if (count > 1) file.notes[kPagesNote] = std::to_string(count);
    progress.show(number + 1, count);
  });
  return file;
}

}  // namespace olai::cli
