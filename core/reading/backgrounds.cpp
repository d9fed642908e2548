#include "core/reading/backgrounds.h"

#include <fstream>

#include "core/base/error.h"
#include "core/base/system.h"
#include "core/base/text.h"
#include "core/document/sheet.h"
#include "core/formats/archive.h"

namespace olai {

Backgrounds::~Backgrounds() {
  std::error_code gone;
  for (const Path& path : unpacked_) std::filesystem::remove(path, gone);
}

Backgrounds::Found Backgrounds::open(const Background& background) {
  const auto at = [](const Path& path) { return std::make_shared<const PictureFile>(path); };
  if (background.domain != "attach") {
    const Path named = notebook_.parent_path() / background.file;
    // A notebook that has come from another machine names a folder of that one.
    const Path beside =
        notebook_.parent_path() / background.file.substr(background.file.find_last_of("/\\") + 1);
    std::error_code unknown;
    const bool isBeside = !std::filesystem::is_regular_file(named, unknown);
    if (isBeside && !std::filesystem::is_regular_file(beside, unknown))
      throw Error(named, "there is no such file");
    return {at(isBeside ? beside : named)};
  }
  if (std::ifstream(notebook_, std::ios::binary).get() != 'P')
    return {at(utf8Of(notebook_) + "." + background.file)};
  makePrivateFolder(userFolder(UserFiles::Cache));
  const Path& copy = unpacked_.emplace_back(userFolder(UserFiles::Cache) / Sheet::newId());
  writeFileAtomically(copy, unzipEntry(readFile(notebook_), background.file));
  return {at(copy), 0, true};
}

Backgrounds::Found Backgrounds::of(const Background& background, std::size_t page) {
  if (!background.isPdf) {
    if (background.domain != "clone") return open(pictures_[page] = background);
    const auto earlier = pictures_.find(parseIndex(background.file).value_or(page));
    if (earlier == pictures_.end()) throw Error("it is that of a page which has none");
    return open(earlier->second);
  }
  if (pdfName_.file.empty()) pdfName_ = background;
  if (!pdf_.file) pdf_ = open(pdfName_);
  if (background.number < 1 || background.number > pdf_.file->pageCount())
    throw Error(pdf_.file->path(), "it has no page " + std::to_string(background.number));
  return {pdf_.file, background.number - 1, pdf_.isUnpacked};
}

void writeOnBackground(Drawing strokes, const Background& background, PhotoPage& page) {
  const Quad sheet = page.photo.cornersWithin(background.size);
  const Perspective toPage(sheet, quadOf(page.photo.place));
  for (DrawnStroke& stroke : strokes) {
    std::ranges::transform(stroke.points, stroke.points.begin(), toPage);
    stroke.brush.width =
        std::min(stroke.brush.width * page.photo.place.width() / sizeOf(sheet).x, kWidestLine);
  }
  page.pen = std::move(strokes);
}

}  // namespace olai
