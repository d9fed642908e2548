#pragma once

#include "core/training/train_models.h"

namespace olai {

struct MeasureSettings {
  /// Laid out as models/README.md describes.
  Path data;
  /// Full-size models are trained here, once.
  Path work;
  Report report;
  /// Holds SCRIPT/NUMBER/words.olm and unseen-pages.txt, as models/rebuild-words leaves them.
  Path folds{};
};

const std::vector<std::string>& tableNames();
/// A Markdown table of figures, measured now.
std::string measureTable(const std::string& name, const MeasureSettings& settings);

/// A page holds a table between "<!-- table: NAME -->" and "<!-- end -->".
bool hasTableMarks(const std::string& page, const std::string& name);
std::string withTable(std::string page, const std::string& name, const std::string& table);

}  // namespace olai
