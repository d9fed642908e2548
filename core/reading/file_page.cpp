#include "core/reading/file_page.h"

#include "core/formats/document_file.h"

namespace olai {

SharedSheet sheetOf(const PhotoPage& page, const std::string& id) {
  if (!page.given.empty()) return std::make_shared<Sheet>(storedPageOf(notePageOf(page), id), id);
  NotePage blank(*page.script);
  blank.setPhoto(std::make_shared<const Photo>(page.photo));
  return std::make_shared<Sheet>(storedPageOf(blank, strokesOf(page), id), id);
}

SharedSheet sheetOf(const FilePage& page, double height, const std::string& id) {
  if (const auto* sheet = std::get_if<SharedSheet>(&page.content))
    return id.empty() ? *sheet : std::make_shared<Sheet>(storedPageOf((*sheet)->copy(), id), id);
  const std::string own = id.empty() ? Sheet::newId() : id;
  if (const auto* photo = std::get_if<PhotoPage>(&page.content)) return sheetOf(*photo, own);
  if (const auto* segments = std::get_if<Segments>(&page.content))
    return importedSheet(*segments, *page.script, height, own);
  return importedSheet(std::get<InkPage>(page.content).strokes, *page.script, height, own);
}

}  // namespace olai
