#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/export/text_options.h"
#include "core/training/train_models.h"

namespace olai::cli {

/// The command line as given. Names are checked before any command runs.
struct Arguments {
  std::vector<Path> inputs;
  Path output;
  Path outFolder;
  std::string query;

  std::optional<std::string> script;
  bool english = true;
  std::string engine = "default";
  std::optional<std::string> segmenter;
  std::optional<std::string> classifier;
  std::optional<std::string> language;
  std::optional<bool> experts;
  std::optional<float> languageWeight;
  std::optional<int> beam;
  std::vector<Path> models;
  Path lexicon;
  Path profile;
  bool digitsOnly = false;
  bool symbols = false;
  bool live = false;
  bool quick = false;
  bool adapts = false;
  bool oneHand = false;
  bool proofreads = false;
  std::string begins;
  bool readsAgain = false;
  bool force = false;
  std::string yAxis = "auto";
  unsigned threads = 0;

  std::optional<std::size_t> top;
  bool json = false;
  std::vector<std::string> formats;
  bool marksPages = false;
  bool cleansPhotos = false;
  TextOptions text;
  Path errorSheet;
  std::size_t limit = 0;

  TrainingPlan training;
  std::vector<std::string> lines;
  std::string table;
  Path dataFolder;
  Path workFolder;
  Path foldsFolder;

  const Script& chosenScript() const { return script ? Script::named(*script) : tamil(); }
  bool namesFilesOfOneScript() const {
    return !lexicon.empty() || !profile.empty() || !models.empty();
  }
};

constexpr int kDone = 0;
constexpr int kBadInput = 1;
constexpr int kBadUsage = 2;

/// Each returns the exit status, or throws Error or UsageError.
int recognize(const Arguments& arguments);
int evaluate(const Arguments& arguments);
int find(const Arguments& arguments);
int info(const Arguments& arguments);
int convert(const Arguments& arguments);
int draw(const Arguments& arguments);
int learn(const Arguments& arguments);
int cutWords(const Arguments& arguments);
int train(const Arguments& arguments);
int measure(const Arguments& arguments);

/// One line on standard error.
void say(const std::string& message);
/// To standard output; throws Error if that fails.
void print(const std::string& text);

}  // namespace olai::cli
