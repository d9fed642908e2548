#include "ui/window/view_menu.h"

#include <QDockWidget>

#include "ui/common/actions.h"
#include "ui/page/canvas.h"

namespace olai::ui {

ViewMenu::ViewMenu(Settings& settings, Canvas& canvas, QWidget* window)
    : QMenu(tr("&View"), window), settings_(settings) {
  constexpr double kZoomStep = 1.25;
  addCommand(this, "zoomIn", tr("Zoom in"), QKeySequence::ZoomIn, [&canvas] {
    canvas.setZoom(canvas.zoom() * kZoomStep);
  })->setShortcuts({QKeySequence::ZoomIn, QKeySequence("Ctrl+=")});
  addCommand(this, "zoomOut", tr("Zoom out"), QKeySequence::ZoomOut,
             [&canvas] { canvas.setZoom(canvas.zoom() / kZoomStep); });
  addCommand(this, "zoomReset", tr("Actual size"), QKeySequence("Ctrl+0"),
             [&canvas] { canvas.setZoom(1); });
  addSeparator();
  addOptions<int>(addMenu(tr("Ruling")), "ruling", settings.ruling,
                  {{40, tr("Narrow")},
                   {60, tr("Medium")},
                   {80, tr("Wide")},
                   {120, tr("Very wide")},
                   {0, tr("None")}});
  addSetting(this, "groups", tr("Show the groups of strokes"), settings.showGroups);
  addSetting(this, "groupColours", tr("Colour and label the symbols"), settings.coloursGroups);
  addSetting(this, "allWords", tr("Label every word"), settings.labelsAllWords);
  addSetting(this, "showsPhotos", tr("Show photos under their ink"), settings.showsPhotos);
  for (const char* dock : {"pages", "transcript"})
    addAction(window->findChild<QDockWidget*>(dock)->toggleViewAction());
  addCommand(this, "pad", tr("Pad"), QKeySequence("Ctrl+Shift+P"), [this] {
    emit padWanted();
  })->setVisible(OLAI_PAD != 0);
  addSeparator();
  addPenMenu();
  addOptions<QString>(
      addMenu(tr("Theme")), "theme", settings.theme,
      {{"system", tr("As the desktop")}, {"light", tr("Light")}, {"dark", tr("Dark")}});
  QMenu* languages = addMenu("Language / மொழி");
  addOptions<QString>(languages, "language", settings.language,
                      {{"system", tr("As the desktop")}, {"en", "English"}, {"ta", "தமிழ்"}});
  connect(languages, &QMenu::triggered, this,
          [this] { emit notice(tr("The language changes when Olai next starts.")); });
}

void ViewMenu::addPenMenu() {
  QMenu* menu = addMenu(tr("Pen and hand"));
  addOptions<QString>(menu, "fingers", settings_.fingers,
                      {{"auto", tr("A finger draws until a stylus has been seen")},
                       {"draw", tr("A finger draws")},
                       {"scroll", tr("A finger scrolls")}});
  menu->addSeparator();
  addOptions<QString>(
      menu, "barrel", settings_.barrel,
      {{"erase", tr("The barrel button erases")}, {"lasso", tr("The barrel button lassoes")}});
  menu->addSeparator();
  addSetting(menu, "leftHanded", tr("Left-handed layout"), settings_.leftHanded);
}

void ViewMenu::addSetting(QMenu* menu, const char* name, const QString& text, bool& value) {
  addSwitch(
      menu, name, text, [&value] { return value; },
      [this, &value](bool on) {
        value = on;
        emit settingsChanged();
      });
}

template <typename Value>
void ViewMenu::addOptions(QMenu* menu, const QString& name, Value& setting,
                          const std::vector<std::pair<Value, QString>>& options) {
  std::vector<Choice> choices;
  for (const auto& option : options) {
    const Value value = option.first;
    choices.push_back({name + "-" + QVariant(value).toString(), option.second,
                       [&setting, value] { return setting == value; },
                       [this, &setting, value] {
                         setting = value;
                         emit settingsChanged();
                       }});
  }
  addChoices(menu, choices);
}

}  // namespace olai::ui
