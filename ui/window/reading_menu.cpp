#include "ui/window/reading_menu.h"

#include "ui/common/actions.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/session/setups.h"

namespace olai::ui {

ReadingMenu::ReadingMenu(Session& session, QWidget* parent)
    : QMenu(tr("&Reading"), parent), session_(session) {
  addScripts();
  addSwitch(
      this, "withEnglish", tr("English words among them"),
      [this] { return session_.setup().engine.english; },
      [this](bool on) { change([on](ReadingSetup& setup) { setup.engine.english = on; }); });
  addSeparator();
  addChoices(this,
             {{"anyWords", tr("Any words"),
               [this] { return session_.setup().lexicon.empty() && !session_.setup().digitsOnly; },
               [this] { change([](ReadingSetup& setup) { setup = {setup.engine}; }); }},
              {"lexicon", tr("Only words from a list…"),
               [this] { return !session_.setup().lexicon.empty(); },
               [this] { change([this](ReadingSetup& setup) { chooseLexicon(setup); }); }},
              {"digits", tr("Only digits"), [this] { return session_.setup().digitsOnly; },
               [this] { change([](ReadingSetup& setup) {
                          setup = {setup.engine, {}, true};
                        }); }}});
  addSeparator();
  advanced_ = addMenu(tr("Advanced"));
  addEngines();
}

EngineOptions ReadingMenu::presetOf(EngineKind kind) const {
  EngineOptions options = EngineOptions::preset(kind, session_.script());
  options.english = session_.setup().engine.english;
  return options;
}

QString ReadingMenu::summary() const {
  const ReadingSetup& setup = session_.setup();
  QStringList parts;
  if (setup.digitsOnly) parts << tr("Only digits");
  if (!setup.lexicon.empty()) parts << tr("List: %1").arg(toQt(setup.lexicon.filename()));
  if (setup.engine != presetOf(EngineKind::Default)) parts << tr("Not the default engine");
  return parts.join(" · ");
}

void ReadingMenu::change(const std::function<void(ReadingSetup&)>& edit) {
  ReadingSetup setup = session_.setup();
  edit(setup);
  if (setup.lexicon.empty()) setup.engine.hmm = false;
  // The same list may have been edited since it was last read, and a page may have been saved as it
  // was read in another way.
  if (setup != session_.setup() || !setup.lexicon.empty() ||
      std::ranges::any_of(session_.notebook().sheets(), &Sheet::isReadSpecially))
    session_.setUp(setup);
}

bool ReadingMenu::chooseLexicon(ReadingSetup& setup) {
  const QString list = askOpenPath(parentWidget(), tr("A list with one word on each line"),
                                   toQt(setup.lexicon), {tr("Text") + " (*.txt *.tsv *.csv)"});
  if (!list.isEmpty()) setup = {setup.engine, toPath(list)};
  return !list.isEmpty();
}

void ReadingMenu::addScripts() {
  std::vector<Choice> choices;
  for (const Script* script : Script::all()) {
    const auto isChosen = [this, script] { return &session_.script() == script; };
    const QString name = toQt(script->name());
    choices.push_back({name,
                       script == &english() ? toQt(script->ownName())
                                            : toQt(script->ownName()) + " (" +
                                                  name.front().toUpper() + name.mid(1) + ")",
                       isChosen, [this, script, isChosen] {
                         // Word lists and some engines belong to one script.
                         if (!isChosen()) session_.setUp(plainSetup(*script, session_.setup()));
                       }});
  }
  addChoices(this, choices);
}

template <typename Kind>
void ReadingMenu::addStage(QMenu* menu, const QString& title, Kind EngineOptions::*stage,
                           const std::map<std::string, Kind>& names, const QStringList& texts) {
  std::vector<Choice> choices(names.size());
  for (const auto& entry : names) {
    const Kind kind = entry.second;
    choices[static_cast<int>(kind)] = {
        toQt(entry.first), texts[static_cast<int>(kind)],
        [this, stage, kind] { return session_.setup().engine.*stage == kind; },
        [this, stage, kind] {
          change([&](ReadingSetup& setup) {
            setup.engine.*stage = kind;
            setup.engine.hmm = false;
          });
        }};
  }
  addChoices(menu->addMenu(title), choices);
}

void ReadingMenu::addEngines() {
  QMenu* menu = advanced_->addMenu(tr("Engine"));
  const auto preset = [this](const char* name, const QString& text, EngineKind kind) {
    return Choice{name, text, [this, kind] { return session_.setup().engine == presetOf(kind); },
                  [this, kind] {
                    change([&](ReadingSetup& setup) {
                      if (kind == EngineKind::Hmm && setup.lexicon.empty() && !chooseLexicon(setup))
                        return;
                      setup.engine = presetOf(kind);
                    });
                  }};
  };
  addChoices(menu, {preset("defaultEngine", tr("Default (most accurate)"), EngineKind::Default),
                    preset("paperEngine", tr("The papers' engine"), EngineKind::Paper),
                    preset("hmmEngine", tr("HMM over a word list"), EngineKind::Hmm)});
  menu->addSeparator();
  addStage(menu, tr("Segmenter"), &EngineOptions::segmenter, segmenterNames(),
           {tr("Lattice"), tr("Overlap"), tr("Attention feedback")});
  addStage(menu, tr("Classifier"), &EngineOptions::classifier, classifierNames(),
           {tr("Network"), "SVM", "2DPCA"});
  addStage(
      menu, tr("Language model"), &EngineOptions::language, languageNames(),
      {tr("N-gram"), tr("None"), tr("Unigram"), tr("Biclass"), tr("Bigram"), tr("Prefix tree")});
  addSwitch(
      menu, "experts", tr("Experts"), [this] { return session_.setup().engine.experts; },
      [this](bool on) { change([on](ReadingSetup& setup) { setup.engine.experts = on; }); });
}

}  // namespace olai::ui
