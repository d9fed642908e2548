#pragma once

#include "core/document/edits.h"

namespace olai {

/// What happens to a page as a whole. All that the user has done on it stays in its place on the
/// paper: corrections, breaks, deletions, regions and the pen's own ink.

/// Turns all the ink clockwise, and leaves its upper left corner where it was.
Change turnPage(NotePage& page, double radians);
/// Turns a photo and its ink a quarter to the right. Precondition: the page has a photo.
Change turnPhoto(NotePage& page);

/// The page with a new tracing of its photo, whose corners may differ, yet to be read. Words
/// beyond those corners come back when later ones take them in again.
NotePage withNewTracing(const NotePage& earlier, Photo photo, Ink traced);

}  // namespace olai
