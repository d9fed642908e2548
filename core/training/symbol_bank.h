#pragma once

#include <functional>

#include "core/base/files.h"
#include "core/base/random.h"
#include "core/formats/ink_file.h"
#include "core/script/script.h"

namespace olai {

struct LabelledInk {
  Symbol form = 0;
  Ink ink;
  std::string writer{};
};

/// Isolated forms to learn from or to compose words of.
class SymbolBank {
 public:
  explicit SymbolBank(const Script& script);

  /// Reads files and folders, and files each sample under the form that it is drawn as. Labels
  /// that are no form of the script are passed over.
  static SymbolBank load(const Script& script, const std::vector<Path>& paths);

  void add(LabelledInk sample);
  void add(const SymbolBank& other);
  /// Adds the letter and the sign of each compound whose writer kept the two apart.
  void deriveParts();
  void addFont(const std::string& family);

  const Script& script() const { return *script_; }
  const std::vector<LabelledInk>& samples() const { return samples_; }
  /// Indices into samples() of the ink that is drawn like `form`.
  const Indices& samplesOf(Symbol form) const { return byForm_[script_->form(form).drawnAs]; }
  /// Writers who gave many samples are picked less often for each. Precondition: there is one.
  const Ink& pick(Symbol form, Random& random) const;
  /// The forms that have samples of their own.
  Symbols forms() const;
  SymbolBank filtered(const std::function<bool(const LabelledInk&)>& keep) const;

 private:
  const Script* script_;
  std::vector<LabelledInk> samples_;
  std::vector<Indices> byForm_;
  std::map<std::string, double> writerCounts_;
};

}  // namespace olai
