#pragma once

#include <string>

#include "core/picture/plane.h"

namespace olai {

/// A word that a PDF holds as text.
struct TrueWord {
  std::string text;
  Box box;
  bool endsLine = false;
};
/// In reading order.
using TrueText = std::vector<TrueWord>;

enum class Soundness {
  Sound,
  /// Its Latin letters make no words, as when an old font draws Tamil for them. A formula or a
  /// program may look the same.
  Suspect,
  /// Letters are missing, or stand in the order in which they are drawn.
  Garbled
};
Soundness soundnessOf(const TrueText& text);

/// Whether most of the page's letters lie in the text's boxes. A scanner's stamp does not do that.
bool coversTheWriting(const TrueText& text, const Picture& page);

}  // namespace olai
