#pragma once

#include "core/document/note_page.h"
#include "core/engine/recognizers.h"
#include "core/picture/plane.h"

namespace olai {

/// What would make a picture read better.
enum class PhotoAdvice { None, NoWriting, TooSmall, Blurred };
/// In English, for the command line.
std::string adviceText(PhotoAdvice advice);

/// A word whose text the file has, so that it needs no reading.
struct GivenWord {
  std::string text;
  Indices strokes;
  bool endsLine = false;

  WordReading reading() const { return {.text = text, .confidence = 1}; }
};

/// A picture's writing, upright and in page units.
struct PhotoPage {
  Ink ink;
  const Script* script = nullptr;
  PhotoAdvice advice = PhotoAdvice::None;
  /// Its JPEG is empty unless that was asked for.
  Photo photo{};
  /// In reading order. If there are any, they have all of the ink.
  std::vector<GivenWord> given{};
  /// What a pen has written over the picture.
  Drawing pen{};
  /// See Scan.
  std::string loss{};
  /// The right-hand page, if this is the left one of a spread that was parted.
  std::shared_ptr<const PhotoPage> facing{};
};

struct PhotoOptions {
  /// It is tried first.
  const Script* script = &tamil();
  bool picksScript = true;
  bool keepsPicture = true;
  /// Makes two flat pictures of facing pages, which then have no original. Else they are columns.
  bool partsSpread = false;
};

PhotoPage photoPageOf(const Picture& picture, const PhotoOptions& options,
                      Recognizers& recognizers);

/// For a picture that is known to be the page alone, upright and in that script.
PhotoPage levelPageOf(const Picture& picture, const Script& script, bool keepsPicture);

/// The page traced again within these corners, the first of which is its upper left, and read.
/// What the user has done stays. Precondition: it has a photo.
NotePage retraced(const NotePage& page, const Quad& corners, Recognizers& recognizers);

/// The traced ones first.
Drawing strokesOf(const PhotoPage& page);
/// Not yet read, but for the words that are given.
NotePage notePageOf(const PhotoPage& page);

}  // namespace olai
