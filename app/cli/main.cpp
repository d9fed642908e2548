#include <CLI/CLI.hpp>

#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/engine/options.h"
#include "core/evaluation/measure.h"

namespace olai::cli {
namespace {

constexpr const char* kAnyWriting = "InkML, UNIPEN, Xournal, or a picture or a PDF";

template <typename Value>
CLI::IsMember oneOf(const std::map<std::string, Value>& choices) {
  std::vector<std::string> names;
  for (const auto& choice : choices) names.push_back(choice.first);
  return CLI::IsMember(names);
}

void addScriptOption(CLI::App& command, Arguments& arguments) {
  std::vector<std::string> names;
  for (const Script* script : Script::all()) names.push_back(script->name());
  command
      .add_option(
          "--script", arguments.script,
          "The script of the writing; default: a document's own, a photo's by its look, or tamil")
      ->check(CLI::IsMember(names));
}

void addModelOption(CLI::App& command, Arguments& arguments) {
  command
      .add_option("--model", arguments.models,
                  "A folder of models, or one model file; may be repeated")
      ->allow_extra_args(false)
      ->type_name("PATH");
}

void addForceFlag(CLI::App& command, Arguments& arguments) {
  command.add_flag("--force", arguments.force,
                   "Write the output even over a file that holds ink or a picture");
}

void addEngineOptions(CLI::App& command, Arguments& arguments) {
  addScriptOption(command, arguments);
  command.add_option("--engine", arguments.engine, "A preset for the next four options")
      ->check(oneOf(engineNames()))
      ->capture_default_str();
  command.add_option("--segmenter", arguments.segmenter, "How strokes are grouped")
      ->check(oneOf(segmenterNames()));
  command.add_option("--classifier", arguments.classifier, "How a group is read")
      ->check(oneOf(classifierNames()));
  command
      .add_option("--lm", arguments.language,
                  "The language model; none still keeps words well-formed")
      ->check(oneOf(languageNames()));
  // Given the optional itself, CLI11 would set it even when the flag is absent.
  command.add_flag_function(
      "--experts,!--no-experts",
      [&arguments](std::int64_t count) { arguments.experts = count > 0; },
      "Look again at often confused symbols");
  command.add_option("--lm-weight", arguments.languageWeight, "The language model's weight (beta)")
      ->check(CLI::Range(0.0, 10.0));
  command.add_option("--beam", arguments.beam, "Paths kept in the search")
      ->check(CLI::Range(1, 1000));
  command.add_option("--lexicon", arguments.lexicon, "Answer only with these words, one a line")
      ->type_name("FILE");
  command.add_flag("--digits", arguments.digitsOnly, "Answer only with digits")
      ->excludes("--lexicon");
  addModelOption(command, arguments);
  addForceFlag(command, arguments);
  command.add_flag("--english,!--no-english", arguments.english,
                   "Whether Tamil and Kannada pages may have English words");
  command.add_option("--profile", arguments.profile, "Use what this profile has learnt")
      ->type_name("FILE");
  command.add_flag("--symbols", arguments.symbols, "Read each segment as one symbol")
      ->excludes("--lexicon");
  command
      .add_flag("--live", arguments.live, "Feed the strokes one by one, as the window gets them")
      ->excludes("--symbols");
  command.add_flag("--quick", arguments.quick, "Leave out the careful pass on doubtful words");
  command
      .add_flag("--adapt", arguments.adapts,
                "Learn the hand of each file of pages from its own surer words, and read it again")
      ->excludes("--symbols");
  command
      .add_flag("--one-hand", arguments.oneHand, "The files are in one hand, and teach it together")
      ->needs("--adapt");
  command.add_option("--y-axis", arguments.yAxis, "Which way y points; auto tries both for UNIPEN")
      ->check(CLI::IsMember({"auto", "down", "up"}))
      ->capture_default_str();
  command.add_option("--threads", arguments.threads, "Default: one for each core")
      ->check(CLI::Range(1, 1024));
  command.add_option("--top", arguments.top, "Candidates to give for each word")
      ->check(CLI::Range(1, 100));
}

void addTextOptions(CLI::App& command, Arguments& arguments) {
  command.add_flag("--latin", arguments.text.transliterate, "Transliterate by ISO 15919");
  command.add_flag("--paragraphs", arguments.text.joinLines, "Join the lines of each paragraph");
  command.add_flag("--shri-sha", arguments.text.shriWithSha, "Write ஶ்ரீ for ஸ்ரீ");
  command.add_flag("--page-breaks", arguments.marksPages,
                   "In plain text, end each page with a form feed");
  command.add_flag("--cleaned", arguments.cleansPhotos,
                   "In a PDF of the pages, show each photo's sheet flat and on white");
  command.add_flag("--read-again", arguments.readsAgain,
                   "Read a PDF's pages even if they have text of their own");
}

void addTrainOptions(CLI::App& command, Arguments& arguments) {
  TrainingPlan& plan = arguments.training;
  addScriptOption(command, arguments);
  command.add_option("--out", plan.out, "Folder for the models")->required();
  command.add_option("--symbols", plan.symbols,
                     "Labelled symbols: files, folders or the HP Labs layout");
  command.add_option("--valid", plan.validation, "Other labelled symbols, to find confusions on");
  command.add_option("--words", plan.words,
                     "Word lists: a word, and optionally a tab and a weight");
  command.add_option("--names", plan.names, "More words, for the n-gram alone");
  command.add_option("--prose", plan.prose,
                     "Counts of the words of running text, for the n-gram alone");
  command.add_option("--pairs", plan.pairs, "Counts of its pairs: two words, a tab and the count");
  command.add_option("--only", plan.kinds, "Fit only these models")
      ->delimiter(',')
      ->check(CLI::IsMember(trainableKinds()));
  command.add_flag("--pen-order", plan.penOrder, "Learn the pen's order instead of retracing");
  command.add_option("--clusters", plan.clusters,
                     "Fit on this many means of each symbol, not on its samples");
  command.add_option("--copies", plan.copies, "Add this many distorted copies of each sample")
      ->check(CLI::Range(0, 100));
  command.add_option("--cost", plan.cost, "The SVM's C; default: the paper's")
      ->check(CLI::PositiveNumber);
  command.add_option("--gamma", plan.gamma, "The SVM's gamma; default: the paper's")
      ->check(CLI::PositiveNumber);
  command.add_flag("--search", plan.search, "Choose C and gamma by five-fold cross-validation");
  command.add_option("--gaussians", plan.gaussians, "For each HMM state")
      ->check(CLI::Range(1, 32))
      ->capture_default_str();
}

int run(int argc, char** argv) {
  Arguments arguments;
  int status = kDone;
  CLI::App app("Olai reads Tamil, Kannada and English handwriting, from a pen or from paper.",
               "olai-cli");
  app.set_version_flag("--version", "olai-cli " OLAI_VERSION);
  app.require_subcommand(1);
  const auto add = [&](const char* name, const char* purpose,
                       int (*command)(const Arguments&)) -> CLI::App& {
    return *app.add_subcommand(name, purpose)->callback([&, command] {
      status = command(arguments);
    });
  };

  CLI::App& reading = add("recognize", "Print the text of ink files and photos", recognize);
  reading.add_option("FILE", arguments.inputs, kAnyWriting)->required();
  addEngineOptions(reading, arguments);
  addTextOptions(reading, arguments);
  reading
      .add_option("--begins", arguments.begins,
                  "Each word begins so: the script's letters, or Latin ones by sound")
      ->type_name("LETTERS")
      ->excludes("--symbols");
  reading
      .add_option("--format", arguments.formats,
                  "The form of the output, or with --out-dir several, parted by commas; default: "
                  "by the output's name, or txt")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->check(oneOf(textFormatNames()) | CLI::IsMember({"pdf", "hocr", "alto"}));
  reading.add_flag("--json", arguments.json, "The same as --format json")->excludes("--format");
  reading.add_option("-o,--output", arguments.output, "Write to this file")->type_name("FILE");
  reading
      .add_option("--out-dir", arguments.outFolder,
                  "Write each input's outputs into this folder, and pass over what is finished")
      ->type_name("DIR")
      ->check([](const std::string& name) { return name.empty() ? "it names no folder" : ""; })
      ->excludes("--output", "--one-hand");

  CLI::App& scoring = add("eval", "Measure accuracy against the files' labels", evaluate);
  scoring
      .add_option("PATH", arguments.inputs,
                  "Labelled ink files, pages with a .txt beside them, or folders")
      ->required();
  addEngineOptions(scoring, arguments);
  scoring.add_flag("--json", arguments.json, "Print the figures as JSON");
  scoring.add_option("--errors", arguments.errorSheet, "Draw the misread ink in this SVG file")
      ->type_name("FILE");
  scoring
      .add_flag("--proofread", arguments.proofreads,
                "Count the taps that correct the misread words of pages")
      ->excludes("--adapt", "--live", "--symbols", "--errors");
  scoring.add_option("--limit", arguments.limit, "Use only the first so many samples");

  CLI::App& finding = add("find", "List the places where a word is written", find);
  finding.add_option("WORD", arguments.query, "A word, its beginning, or a phrase in quotes")
      ->required();
  finding.add_option("PATH", arguments.inputs, "Ink files, pictures or folders")->required();
  addScriptOption(finding, arguments);

  CLI::App& describing = add("info", "Describe ink files", info);
  describing.add_option("FILE", arguments.inputs, kAnyWriting)->required();
  describing.add_flag("--json", arguments.json, "One JSON object for each file");

  CLI::App& converting = add("convert", "Write ink or its text in another format", convert);
  converting.add_option("IN", arguments.inputs, kAnyWriting)
      ->required()
      ->expected(1)
      ->allow_extra_args(false);
  converting
      .add_option(
          "OUT", arguments.output,
          ".inkml, .unp, .svg, .pdf, .txt, .md, .html, .odt, .docx, .csv, .json, .hocr or .alto")
      ->required();
  addEngineOptions(converting, arguments);
  addTextOptions(converting, arguments);

  CLI::App& drawing = add("draw", "Write text as InkML, in strokes traced from a font", draw);
  drawing.add_option("OUT", arguments.output, "The file to write")->required();
  drawing.add_option("LINE", arguments.lines, "One for each line of text")->required();
  addScriptOption(drawing, arguments);
  addForceFlag(drawing, arguments);

  CLI::App& learning = add("learn", "Teach a profile your handwriting from labelled pages", learn);
  learning.add_option("--profile", arguments.profile, "The profile, new or old")
      ->type_name("FILE")
      ->required();
  CLI::App& cutting = add("cut-words", "Cut labelled pages into words for olai-train", cutWords);
  cutting.add_option("-o,--output", arguments.output, "The UNIPEN file to write")->required();
  addForceFlag(cutting, arguments);
  for (CLI::App* command : {&learning, &cutting}) {
    command->add_option("PAGE", arguments.inputs, "Ink, each with its text in a .txt beside it")
        ->required();
    addScriptOption(*command, arguments);
    addModelOption(*command, arguments);
  }

  addTrainOptions(add("train", "Fit every model but the networks", train), arguments);

  CLI::App& measuring = add("measure", "Measure the figures of the manual", measure);
  measuring.add_option("--data", arguments.dataFolder, "The folder of handwriting and text")
      ->required();
  measuring.add_option("--work", arguments.workFolder, "Where the full-size models are kept")
      ->required();
  measuring.add_option(
      "--folds", arguments.foldsFolder,
      "The word networks that have not seen some writers; default: word-networks beside --work");
  measuring.add_option("--table", arguments.table, "Only this table")
      ->check(CLI::IsMember(tableNames()));
  measuring.add_option("PAGE", arguments.inputs,
                       "Markdown pages whose marked tables to rewrite; with none, print");

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kDone : kBadUsage;
  }
  return status;
}

}  // namespace
}  // namespace olai::cli

int main(int argc, char** argv) try {
  return olai::cli::run(argc, argv);
} catch (const olai::UsageError& error) {
  olai::cli::say(error.what());
  return olai::cli::kBadUsage;
} catch (const std::exception& error) {
  olai::cli::say(error.what());
  return olai::cli::kBadInput;
}
