#pragma once

#include "core/training/composer.h"

namespace olai {

/// An endless supply of ink for the network: distorted symbols, and wrong groupings of
/// composed words as examples of "not a symbol".
class Lessons {
 public:
  struct Source {
    SymbolBank bank;
    /// Its share of the symbol lessons, against the other sources.
    double weight = 1;
  };
  struct Lesson {
    Ink ink;
    /// See rasterise().
    double minExtent;
    /// An index into classes(), or classes().size() for "not a symbol".
    std::size_t answer;
  };

  /// `words` are spellings in which neighbouring symbols are seen; with none, every lesson is a
  /// symbol. `roughness` is the share of symbols open to accidents; a script whose letters differ
  /// by a dot or a tick wants less than 1.
  Lessons(std::vector<Source> sources, const LayoutModel& layout, std::vector<Symbols> words,
          double roughness = 1);
  Lessons(const Lessons&) = delete;
  Lessons& operator=(const Lessons&) = delete;

  const Symbols& classes() const { return classes_; }
  /// Precondition: the form is among classes().
  std::size_t answerFor(Symbol form) const { return answers_[form]; }
  Lesson next(Random& random) const;

 private:
  Lesson symbolLesson(double strength, Random& random) const;
  std::optional<Lesson> groupingLesson(Random& random) const;

  std::vector<Source> sources_;
  std::vector<Symbols> sourceForms_;
  SymbolBank all_;
  Composer composer_;
  std::vector<Symbols> words_;
  Symbols classes_;
  Symbols marks_;
  Indices answers_;
  double roughness_;
};

}  // namespace olai
