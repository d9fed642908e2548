#include <fmt/core.h>

#include <utility>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/unipen.h"
#include "core/formats/unipen_ranges.h"

namespace olai {
namespace {

constexpr std::size_t kMostPointsExpected = 10'000;

class UnipenReader {
 public:
  explicit UnipenReader(const Path& path) : path_(path) { file_.format = InkFormat::Unipen; }

  InkFile read(std::string_view text) && {
    readText(text, path_);
    closeSet(true);
    if (!sawInk_) throw Error(path_, "has no .PEN_DOWN block, so it holds no UNIPEN ink");
    try {
      file_.completeHierarchy();
    } catch (const Error& error) {
      throw Error(path_, error.what());
    }
    file_.normalisePressure();
    return std::move(file_);
  }

 private:
  /// A keyword with everything up to the next keyword.
  struct Statement {
    std::string keyword;
    std::string_view arguments;
    const Path* path;
    std::size_t line;

    std::string place(std::size_t linesFurther = 0) const {
      return fmt::format("{}: line {}", path->string(), line + linesFurther);
    }
  };

  static bool startsKeyword(std::string_view line) {
    line = trim(line);
    return line.size() > 1 && line[0] == '.' && std::isalpha(static_cast<unsigned char>(line[1]));
  }

  void readText(std::string_view text, const Path& path) {
    std::optional<Statement> open;
    std::size_t number = 0;
    for (std::string_view rest = text; !rest.empty();) {
      std::string_view line = rest.substr(0, rest.find('\n'));
      rest.remove_prefix(std::min(line.size() + 1, rest.size()));
      ++number;
      if (startsKeyword(line)) {
        if (open) obey(*open);
        const std::string keyword = asciiLower(std::string(takeToken(line)));
        open = Statement{keyword, line, &path, number};
      } else if (open) {
        open->arguments = {open->arguments.begin(), line.end()};
      }
    }
    if (!open) return;
    if (open->keyword == ".pen_down" && (closesStrokes_ || (!sawInk_ && !text.ends_with('\n')))) {
      file_.warnings.push_back(open->place() +
                               ": the file ends inside this stroke, and may be cut off");
      // A last line without its end may have lost digits.
      if (const std::size_t end = open->arguments.rfind('\n');
          !text.ends_with('\n') && end != text.npos && end > 0)
        open->arguments = open->arguments.substr(0, end);
    }
    obey(*open);
  }

  void obey(const Statement& statement) {
    const std::string& keyword = statement.keyword;
    if (keyword == ".pen_down" || keyword == ".pen_up") return readBlock(statement);
    if (keyword == ".include") return include(statement);
    if (keyword == ".start_set") return closeSet();
    std::string_view arguments = statement.arguments;
    try {
      if (keyword == ".segment") {
        UnipenSegment& segment = segments_.emplace_back(parseUnipenSegment(arguments));
        segment.place = statement.place();
        segment.blocksBefore = blocks_.size();
      } else if (keyword == ".coord") {
        readChannels(arguments);
      } else if (keyword == ".hierarchy") {
        file_.hierarchy.clear();
        while (!trim(arguments).empty() && file_.hierarchy.size() < limits::kNesting) {
          file_.hierarchy.push_back(printable(takeToken(arguments)));
        }
      } else if (keyword == ".writer_id") {
        file_.notes["writer"] = printable(trim(arguments));
      } else if (keyword == ".comment") {
        readComment(arguments);
      }
    } catch (const Error& error) {
      throw Error(statement.place(), error.what());
    }
  }

  /// Olai's own comments carry what UNIPEN has no keyword for.
  void readComment(std::string_view text) {
    const std::string_view subject = takeToken(text);
    const std::string value = asciiLower(std::string(trim(text)));
    if (subject == "Y_AXIS" && (value == "up" || value == "down")) file_.notes["y-axis"] = value;
    if (subject == "TOOL" && value == "highlighter") nextTool_ = Tool::Highlighter;
    if (subject == "TOOL" && value == "eraser") nextTool_ = Tool::Eraser;
    if (subject == "ERASER_WIDTH") eraserWidth_ = std::max(parseNumber(value).value_or(0), 0.0);
    if (subject == "MADE_BY") file_.notes[kMadeByNote] = value;
    if (subject == "PAGES") file_.notes[kPagesNote] = value;
    if (subject == "PAGE") page_ = std::min(parseIndex(value).value_or(page_), limits::kPages - 1);
  }

  void readChannels(std::string_view names) {
    channels_.clear();
    while (!trim(names).empty()) {
      const std::string name = asciiLower(std::string(takeToken(names)));
      channels_.push_back(name == "x"   ? &Point::x
                          : name == "y" ? &Point::y
                          : name == "t" ? &Point::time
                          : name == "p" ? &Point::pressure
                                        : nullptr);
    }
    const auto has = [&](double Point::*channel) {
      return std::count(channels_.begin(), channels_.end(), channel) == 1;
    };
    if (!has(&Point::x) || !has(&Point::y)) throw Error(".COORD must name X and Y once each");
    file_.hasTime |= has(&Point::time);
    file_.hasPressure |= has(&Point::pressure);
  }

  void readPoints(std::string_view line, Stroke& stroke) {
    Point point;
    std::size_t values = 0;
    for (std::string_view token; !(token = takeToken(line)).empty();) {
      const std::optional<double> value = parseNumber(token);
      if (!value) throw Error(excerpt(token) + " is not a finite number with a decimal point");
      if (const auto channel = channels_[values % channels_.size()]) point.*channel = *value;
      if (++values % channels_.size() == 0) budget_.spend(stroke.emplace_back(point));
    }
    if (values % channels_.size() != 0) {
      throw Error(fmt::format("a point has {} values by .COORD, and this line has {}",
                              channels_.size(), values));
    }
  }

  void readBlock(const Statement& statement) {
    UnipenBlock block{statement.keyword == ".pen_down", std::nullopt};
    Trace trace{{}, block.penDown ? std::exchange(nextTool_, Tool::Pen) : Tool::Hover};
    trace.page = page_;
    if (trace.tool == Tool::Eraser) trace.width = std::exchange(eraserWidth_, 0);
    std::size_t line = 0;
    try {
      const std::vector<std::string_view> lines = split(statement.arguments, '\n');
      // Most files have a point on each line after the keyword's.
      trace.points.reserve(std::min(lines.size() - 1, kMostPointsExpected));
      for (; line < lines.size(); ++line) readPoints(lines[line], trace.points);
      line = 0;
      if (!trace.points.empty()) budget_.spendStroke();
    } catch (const Error& error) {
      throw Error(statement.place(line), error.what());
    }
    sawInk_ |= block.penDown;
    closesStrokes_ = !block.penDown && trace.points.empty();
    if (!trace.points.empty()) {
      block.trace = file_.traces.size();
      trace.points.shrink_to_fit();
      file_.traces.push_back(std::move(trace));
    }
    blocks_.push_back(block);
  }

  void include(const Statement& statement) {
    namespace fs = std::filesystem;
    std::string_view name = trim(split(statement.arguments, '\n').front());
    if (name.size() > 1 && name.front() == '"') name = name.substr(1, name.size() - 2);
    const auto refusal = [&](const std::string& cause) {
      return Error(statement.place(), ".INCLUDE " + excerpt(name) + " " + cause);
    };
    std::error_code failed;
    const auto resolved = [&](const Path& path) {
      return fs::weakly_canonical(fs::absolute(path, failed), failed);
    };
    const Path folder = resolved(fs::absolute(path_, failed).parent_path());
    const Path target = resolved(statement.path->parent_path() / name);
    const Path relative = target.lexically_relative(folder);
    if (failed || relative.empty() || *relative.begin() == "..") {
      throw refusal("is outside the data set's folder");
    }
    if (++includes_ > limits::kIncludes) {
      throw refusal(fmt::format("is past the limit of {} includes", limits::kIncludes));
    }
    if (!fs::is_regular_file(target, failed)) {
      // Data sets often travel without the header file that they all include.
      file_.warnings.emplace_back(refusal("is missing and was skipped").what());
      return;
    }
    if (target == resolved(path_) || std::count(including_.begin(), including_.end(), target) > 0) {
      throw refusal("makes a loop");
    }
    const std::string text = decodeText(readFile(target));
    if ((includedBytes_ += text.size()) > limits::kFileBytes)
      throw refusal("is past the size limit");
    including_.push_back(target);
    readText(text, target);
    including_.pop_back();
  }

  /// Each set numbers its blocks from zero.
  void closeSet(bool last = false) {
    // Segments may come before the .START_SET of their strokes.
    if (blocks_.empty() && !last) return;
    resolveUnipenSegments(segments_, blocks_, file_, budget_);
    segments_.clear();
    blocks_.clear();
  }

  Path path_;
  InkFile file_;
  InkBudget budget_;
  std::vector<double Point::*> channels_{&Point::x, &Point::y};
  std::vector<UnipenBlock> blocks_;
  std::vector<UnipenSegment> segments_;
  std::vector<Path> including_;
  std::size_t includes_ = 0;
  std::size_t includedBytes_ = 0;
  Tool nextTool_ = Tool::Pen;
  double eraserWidth_ = 0;
  std::size_t page_ = 0;
  bool sawInk_ = false;
  /// Whether the last stroke was closed by an empty .PEN_UP, as the next one then should be.
  bool closesStrokes_ = false;
};

}  // namespace

InkFile parseUnipen(std::string_view text, const Path& path) {
  return UnipenReader(path).read(text);
}

}  // namespace olai
