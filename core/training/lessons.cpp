#include "core/training/lessons.h"

#include "core/base/error.h"
#include "core/ink/geometry.h"
#include "core/training/distort.h"

namespace olai {
namespace {

constexpr double kWrongGroupingShare = 0.27;
constexpr double kScribbleShare = 0.008;

SymbolBank pooled(const std::vector<Lessons::Source>& sources) {
  SymbolBank all(sources.at(0).bank.script());
  for (const Lessons::Source& source : sources) all.add(source.bank);
  return all;
}

/// The engine's floor for enlarging small groups is about this, in x-heights.
double randomMinExtent(Random& random) { return random.uniform(0.5, 1.0); }

Indices randomRun(const Ink& ink, Random& random) {
  std::vector<std::pair<double, std::size_t>> order;
  for (std::size_t i = 0; i < ink.size(); ++i) {
    order.emplace_back(boundsOf(ink[i]).midX() + random.normal(0.15), i);
  }
  std::sort(order.begin(), order.end());
  const std::size_t first = random.below(ink.size());
  const std::size_t count = 1 + random.below(std::min<std::size_t>(6, ink.size() - first));
  Indices run;
  for (std::size_t i = first; i < first + count; ++i) run.push_back(order[i].second);
  std::sort(run.begin(), run.end());
  return run;
}

/// Whether the group is a true symbol but for dots, marks on top or crumbs. Such ink is often
/// another true symbol, as க is of க், so it must not be taught as a wrong grouping.
bool nearlyASymbol(const Sample& word, const Indices& group) {
  return std::any_of(word.parts.begin(), word.parts.end(), [&](const Sample::Part& part) {
    Indices shared;
    Indices odd;
    std::set_intersection(group.begin(), group.end(), part.strokes.begin(), part.strokes.end(),
                          std::back_inserter(shared));
    std::set_symmetric_difference(group.begin(), group.end(), part.strokes.begin(),
                                  part.strokes.end(), std::back_inserter(odd));
    const Ink body = select(word.ink, shared);
    const Box box = boundsOf(body);
    return !shared.empty() && std::all_of(odd.begin(), odd.end(), [&](std::size_t stroke) {
      const Box mark = boundsOf(word.ink[stroke]);
      const double length = lengthOf(word.ink[stroke]);
      const bool missing = !std::binary_search(group.begin(), group.end(), stroke);
      const bool near = mark.overlapX(box) > (missing || mark.bottom < box.top ? -0.25 : 0);
      const bool onTop = missing ? mark.top < box.top - 0.2 : mark.bottom < box.top;
      return near && (length < 0.1 * lengthOf(body) || (onTop && length < lengthOf(body)));
    });
  });
}

/// A slice between two vertical cuts that is far from every true symbol; else nothing.
Ink wrongSlice(const Sample& word, Random& random) {
  const Box whole = boundsOf(word.ink);
  const double left = std::max(whole.left, random.uniform(whole.left - 1, whole.right - 0.4));
  const double right = std::min(whole.right, left + random.uniform(0.4, 3));
  for (const Sample::Part& part : word.parts) {
    const Box box = boundsOf(select(word.ink, part.strokes));
    const double slack = 0.15 + 0.1 * box.width();
    if (std::abs(box.left - left) < slack && std::abs(box.right - right) < slack) return {};
  }
  Ink slice;
  for (const Stroke& stroke : word.ink) append(slice, clipToColumn(stroke, left, right));
  return slice;
}

/// What two vertical cuts leave of a symbol that touches its neighbours: most of it, and crumbs of
/// them.
Ink cutOut(const Sample& word, std::size_t symbol, Random& random) {
  const Box box = boundsOf(select(word.ink, word.parts[symbol].strokes));
  const double slack = std::min(0.1, 0.08 * box.width());
  const double left = box.left + random.uniform(-0.12, slack);
  const double right = box.right - random.uniform(-0.12, slack);
  Ink slice;
  for (const Stroke& stroke : word.ink) append(slice, clipToColumn(stroke, left, right));
  return slice;
}

/// The symbol with a stretch of a box's edge, or a corner, clear of it.
Ink besideARule(Ink ink, Random& random) {
  const Box box = boundsOf(ink).grown(random.uniform(0.25, 1));
  const Stroke corners{
      {box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}};
  const std::size_t side = random.below(4);
  const auto corner = [&](std::size_t step) { return corners[(side + step) % 4]; };
  ink.push_back({interpolate(corner(0), corner(1), random.uniform(0, 0.5)), corner(1)});
  if (random.chance(0.3))
    ink.back().push_back(interpolate(corner(1), corner(2), random.uniform(0.2, 1)));
  return ink;
}

}  // namespace

Lessons::Lessons(std::vector<Source> sources, const LayoutModel& layout, std::vector<Symbols> words,
                 double roughness)
    : sources_(std::move(sources)),
      all_(pooled(sources_)),
      composer_(all_, layout),
      words_(std::move(words)),
      classes_(all_.forms()),
      answers_(all_.script().forms().size()),
      roughness_(roughness) {
  const bool noneWritable =
      std::erase_if(words_, [&](const Symbols& word) { return !composer_.canWrite(word); }) > 0 &&
      words_.empty();
  if (noneWritable) throw Error("no word of the word list can be written with these symbols");
  for (std::size_t i = 0; i < classes_.size(); ++i) answers_[classes_[i]] = i;
  std::copy_if(classes_.begin(), classes_.end(), std::back_inserter(marks_),
               [&](Symbol form) { return all_.script().form(form).kind == FormKind::Punctuation; });
  for (const Source& source : sources_) sourceForms_.push_back(source.bank.forms());
}

Lessons::Lesson Lessons::next(Random& random) const {
  if (!words_.empty() && random.chance(kScribbleShare)) {
    return {distort(scribble(random), 1, random), 0, classes_.size()};
  }
  if (words_.empty() || !random.chance(kWrongGroupingShare))
    return symbolLesson(random.uniform(0.5, 1.25), random);
  while (true) {
    if (const std::optional<Lesson> lesson = groupingLesson(random)) return *lesson;
  }
}

Lessons::Lesson Lessons::symbolLesson(double strength, Random& random) const {
  double total = 0;
  for (const Source& source : sources_) total += source.weight;
  double draw = random.uniform(0, total);
  std::size_t index = 0;
  while (index + 1 < sources_.size() && (draw -= sources_[index].weight) > 0) ++index;
  // By form and not by sample, so that no form is favoured for being plentiful.
  const Symbol form = random.pick(sourceForms_[index]);
  Ink ink = composer_.place(form, sources_[index].bank.pick(form, random), 2, random);
  const bool punctuation = all_.script().form(form).kind == FormKind::Punctuation;
  if (!punctuation && random.chance(roughness_)) ink = addAccidents(std::move(ink), random);
  if (punctuation) {
    // The corpus draws its dots as little blots, where a pen on glass more often just taps.
    for (Stroke& stroke : ink) {
      if (boundsOf(stroke).extent() < 0.17 && random.chance(0.5)) stroke = {centroidOf(stroke)};
    }
  }
  const double minExtent = random.chance(punctuation ? 0.1 : 0.4) ? 0 : randomMinExtent(random);
  return {distort(std::move(ink), punctuation ? 0.5 : strength, random), minExtent, answers_[form]};
}

std::optional<Lessons::Lesson> Lessons::groupingLesson(Random& random) const {
  const Script& script = all_.script();
  const Symbols& spelling = random.pick(words_);
  const std::size_t first = random.below(spelling.size());
  Symbols forms(spelling.data() + first, spelling.data() + std::min(first + 3, spelling.size()));
  if (random.chance(0.25)) {
    // Rare letters, digits and punctuation have wrong groupings too.
    const bool numeric = random.chance(0.4);
    for (Symbol& form : forms) {
      do {
        form = random.pick(classes_);
      } while (numeric && script.form(form).isAlphabetic() && random.chance(0.99));
    }
  }
  if (!marks_.empty() && random.chance(0.15))
    forms[random.below(forms.size())] = random.pick(marks_);
  const bool touching =
      random.chance(0.4) && std::all_of(forms.begin(), forms.end(), [&](Symbol form) {
        return script.form(form).isAlphabetic() && script.form(form).kind != FormKind::Subscript;
      });
  if (touching && forms.size() > 2 && random.chance(0.7)) forms.pop_back();
  const Handwriting hand = touching
                               ? Handwriting{.gap = random.uniform(-0.12, 0.1), .unevenness = 1.6}
                               : Handwriting{.gap = random.uniform(-0.05, 0.35)};
  const Sample word = composer_.write(forms, hand, random);
  Ink ink;
  std::size_t answer = classes_.size();
  if (touching && random.chance(0.25)) {
    const std::size_t symbol = random.below(forms.size());
    ink = cutOut(word, symbol, random);
    answer = answers_[script.form(forms[symbol]).drawnAs];
  } else if (random.chance(touching ? 0.25 : 0.1)) {
    ink = wrongSlice(word, random);
  } else if (const Indices group =
                 touching ? allIndices(word.ink.size()) : randomRun(word.ink, random);
             !nearlyASymbol(word, group)) {
    ink = select(word.ink, group);
    Symbols whole;
    std::size_t strokes = 0;
    for (std::size_t i = 0; i < forms.size(); ++i) {
      const Indices& part = word.parts[i].strokes;
      if (!std::includes(group.begin(), group.end(), part.begin(), part.end())) continue;
      whole.push_back(forms[i]);
      strokes += part.size();
    }
    // Two whole symbols together may be a compound form.
    const auto compound = script.find(script.toText(whole));
    if (compound && strokes == group.size() && script.form(*compound).symbols == whole &&
        !all_.samplesOf(*compound).empty()) {
      answer = answers_[*compound];
    }
  }
  if (random.chance(0.05)) {
    ink = besideARule(select(word.ink, word.parts.front().strokes), random);
    answer = classes_.size();
  }
  if (ink.empty() || boundsOf(ink).extent() < 0.3) return std::nullopt;
  return Lesson{distort(std::move(ink), 0.8, random), randomMinExtent(random), answer};
}

}  // namespace olai
