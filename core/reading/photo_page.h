#pragma once

#include "core/document/note_page.h"
#include "core/engine/recognizers.h"
#include "core/picture/plane.h"

namespace olai {

/// What would make a picture read better.
enum class PhotoAdvice { None, NoWriting, TooSmall, Blurred };
/// In English, for the command line.
std::string adviceText(PhotoAdvice advice);

/// A picture's writing, upright and in page units.
struct PhotoPage {
  Ink ink;
  const Script* script = nullptr;
  PhotoAdvice advice = PhotoAdvice::None;
  /// Its JPEG is empty unless that was asked for.
  Photo photo{};
};

struct PhotoOptions {
  /// It is tried first.
  const Script* script = &tamil();
  bool picksScript = true;
  bool keepsPicture = true;
};

PhotoPage photoPageOf(const Picture& picture, const PhotoOptions& options,
                      Recognizers& recognizers);

/// The page traced again within these corners, the first of which is its upper left, and read.
/// What the user has done stays. Precondition: it has a photo.
NotePage retraced(const NotePage& page, const Quad& corners, Recognizers& recognizers);

Drawing strokesOf(const PhotoPage& page);
/// Not yet read.
NotePage notePageOf(const PhotoPage& page);

}  // namespace olai
