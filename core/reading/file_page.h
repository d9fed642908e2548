#pragma once

#include <variant>

#include "core/document/sheet.h"
#include "core/formats/erasures.h"
#include "core/reading/photo_page.h"

namespace olai {

/// A page of another program's, in its own units.
struct InkPage {
  PageInk writing;
  /// All that shows: the writing, and also drawings and highlights.
  Drawing strokes{};
  std::shared_ptr<const Photo> photo{};
};

/// Separate samples, all written in one place.
using Segments = std::vector<Sample>;

/// One page of any file, not yet read.
struct FilePage {
  std::variant<InkPage, SharedSheet, PhotoPage, Segments> content;
  /// What it is taken to be written in. Null for a note's page, which knows that itself.
  const Script* script = nullptr;
  Path file{};
  std::size_t number = 0;
  /// Of the file's pages; 0 if that is not known yet.
  std::size_t count = 0;
  /// How many strokes the file's earlier pages have, for a photo or a note's page.
  std::size_t firstStroke = 0;
};

/// As a page of a note. Another program's letters are made `height` high. Without an id, a note's
/// page keeps its own and any other gets a new one.
SharedSheet sheetOf(const FilePage& page, double height, const std::string& id = {});
/// Stored, so that many pages take little room.
SharedSheet sheetOf(const PhotoPage& page, const std::string& id = Sheet::newId());

}  // namespace olai
