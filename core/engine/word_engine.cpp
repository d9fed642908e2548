#include "core/engine/word_engine.h"

#include "core/engine/column_symbols.h"
#include "core/engine/network_reader.h"
#include "core/language/ngram.h"
#include "core/script/latin.h"

namespace olai {
namespace {

constexpr float kWordLanguageWeight = 0.78F;
/// In nats.
constexpr float kWordSymbolBonus = 2.4F;
constexpr float kLatinCost = 4;
constexpr float kLargeMarkBonus = 1.2F;
constexpr float kSecondOpinionSlack = 8;
constexpr std::size_t kSecondOpinionBeam = 10;
constexpr std::size_t kWordBeam = 24;
/// How much wider the careful pass searches.
constexpr std::size_t kCarefulBeam = 3;

std::unique_ptr<const LanguageModel> loadEnglish(const ModelStore& store, LanguageKind kind) {
  if (kind == LanguageKind::None) return std::make_unique<NoLanguage>();
  return store.beside(english()).load<NgramModel>(
      [](const auto& model) { return std::make_unique<Ngram>(model, english()); });
}

}  // namespace

bool isAllLatin(const Script& script) {
  return std::ranges::all_of(script.forms(),
                             [](const Form& form) { return form.latin || !form.isAlphabetic(); });
}

WordEngine::Shipped::Shipped(const WordModel& model, const Script& script)
    : network(model), glyphs(script, model.glyphs) {
  for (const Script* other : Script::all()) {
    if (other != &script) otherScripts.emplace_back(*other, model.glyphs);
  }
}

WordEngine::WordEngine(const ModelStore& store, const EngineOptions& options)
    : Engine(options),
      language_(store, options),
      latinLanguage_(options.english && !isAllLatin(script()) ? loadEnglish(store, options.language)
                                                              : nullptr),
      shapes_(isAllLatin(script()) ? nullptr
                                   : std::make_unique<ShapeModels>(store, options, language_)),
      shipped_(store.load<WordModel>([&](const auto& model) { return Shipped(model, script()); })),
      search_{.language = language_.model.get(),
              .latinLanguage = shapes_ ? latinLanguage_.get() : language_.model.get(),
              .latinCost = shapes_ ? kLatinCost : 0,
              .largeMarkBonus = kLargeMarkBonus,
              .languageWeight = language_.search.languageWeight,
              .innerVowelCost = language_.search.innerVowelCost,
              .alternatives = 6,
              .margin = 14,
              .beam = options.beam > 0 ? static_cast<std::size_t>(options.beam) : kWordBeam} {
  if (options.language != LanguageKind::Ngram) return;
  search_.languageWeight = options.languageWeight.value_or(kWordLanguageWeight);
  search_.symbolBonus = kWordSymbolBonus;
  if (!shapes_) return;
  // As a second opinion, the lattice need not search as widely.
  shapes_->search.slack = kSecondOpinionSlack;
  shapes_->search.alternatives = kSecondOpinionBeam;
  if (options.beam == 0) shapes_->search.beam = kSecondOpinionBeam;
}

std::vector<WordReading> WordEngine::read(const Ink& ink, const Context& context) const {
  std::vector<WordReading> words = NetworkReader(*this, ink, context).read(context.pins);
  if (shapes_) shapes_->inspect(ink, context, words);
  return words;
}

SearchSettings WordEngine::searchIn(const Context& context) const {
  SearchSettings settings = settingsIn(context, search_);
  if (context.careful) settings.beam *= kCarefulBeam;
  if (settings.lexicon == nullptr && !settings.numeric) return settings;
  settings.alternatives = 24;
  settings.margin = 20;
  settings.beam = std::max<std::size_t>(settings.beam, 48);
  return settings;
}

Engine::SymbolChoices WordEngine::readSymbol(const Ink& ink, const Context& context) const {
  if (shapes_) return shapes_->readSymbol(ink, context);
  SymbolChoices choices;
  const auto view = WordView::of(*this, ink, context);
  ColumnSymbols symbols(*this, *view, ink);
  for (Symbol form = 0; form < static_cast<Symbol>(script().symbolCount()); ++form) {
    if (lowerCase(script(), form) != form || glyphs().of(form).empty()) continue;
    const std::vector<SymbolReading> read = symbols.of({form});
    if (!read.empty())
      choices.forms.emplace_back(textScore(view->columns, glyphs().of(form)), read.front().form);
  }
  return choices;
}

OwnHand WordEngine::handOf(const Profile& profile, ScoreCache* cache) const {
  return shapes_ ? shapes_->handOf(profile, cache) : OwnHand();
}

const LanguageModel* WordEngine::ngram(bool latin) const {
  if (options().language != LanguageKind::Ngram) return nullptr;
  return latin ? search_.latinLanguage : search_.language;
}

}  // namespace olai
