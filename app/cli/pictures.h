#pragma once

#include <functional>

#include "app/cli/commands.h"
#include "core/formats/erasures.h"
#include "core/reading/photo_page.h"

namespace olai::cli {

/// Turns picture files into pages of ink, one at a time, and passes on what there is to say of
/// each.
class PictureReader {
 public:
  /// `loaded`, if it is not null, saves loading the default engine of its script.
  PictureReader(const Arguments& arguments, const Recognizer* loaded);

  using Use = std::function<void(const PhotoPage& page, std::size_t number, std::size_t count)>;
  void forEachPage(const Path& path, bool keepsPictures, const Use& use);
  InkFile inkOf(const Path& path);
  /// Of the last page with writing; before any, the one that the arguments ask for.
  const Script& script() const { return *script_; }
  /// Later pictures are taken to be in that script too.
  void keepScript() { picksScript_ = false; }

 private:
  bool picksScript_;
  const Script* script_;
  Recognizers recognizers_;
};

}  // namespace olai::cli
