#pragma once

#include "core/picture/picture_file.h"
#include "core/reading/photo_page.h"

namespace olai {

/// A page of a file of pictures, which knows its original. Unless `readsAgain`, the true text of a
/// PDF's page is taken as it is. Throws Error.
PhotoPage scanPageOf(const PictureFile& file, std::size_t number, const PhotoOptions& options,
                     bool readsAgain, Recognizers& recognizers);

}  // namespace olai
