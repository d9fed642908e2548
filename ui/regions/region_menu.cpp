#include "ui/regions/region_menu.h"

#include "ui/common/actions.h"
#include "ui/common/qt_text.h"
#include "ui/page/canvas.h"
#include "ui/regions/region_layer.h"

namespace olai::ui {

RegionMenu::RegionMenu(Session& session, Canvas& canvas, QWidget* window)
    : QMenu(tr("Regions"), window),
      session_(session),
      canvas_(canvas),
      layer_(new RegionLayer(session, canvas)),
      ofRegion_(new QMenu(tr("This region"), this)) {
  shows_ = addSwitch(
      this, "showRegions", tr("Show and change the regions"),
      [this] { return !layer_->isHidden(); }, [this](bool on) { showRegions(on); });
  shows_->setShortcut(QKeySequence("Ctrl+L"));
  addCommandsOfRegion();
  addMenu(ofRegion_);
  addCommand(this, "forgetRegions", tr("Let Olai find all the regions again"), {},
             [this] { edit(forgetRegions); });
  connect(this, &QMenu::aboutToShow, this, &RegionMenu::offerCommands);
  connect(layer_, &RegionLayer::chosenChanged, this, &RegionMenu::offerCommands);
  connect(layer_, &RegionLayer::menuWanted, ofRegion_,
          [this](const QPoint& place) { ofRegion_->popup(place); });
  connect(layer_, &RegionLayer::done, this, [this] { showRegions(false); });
  connect(layer_, &RegionLayer::drawn, this, [this](const Box& area) {
    edit([&](NotePage& page) { return drawRegion(page, {area}); });
  });
}

void RegionMenu::addCommandsOfRegion() {
  const auto isChosen = [this](const std::function<bool(const ShownRegion&)>& holds) {
    return [this, holds] {
      const std::optional<std::size_t> number = layer_->chosen();
      return number && holds(layer_->regions()[*number]);
    };
  };
  std::vector<Choice> kinds;
  for (const auto& entry : {std::pair("regionText", Region::Kind::Text),
                            {"regionTable", Region::Kind::Table},
                            {"regionFigure", Region::Kind::Figure},
                            {"regionIgnored", Region::Kind::Ignored}}) {
    const Region::Kind kind = entry.second;
    kinds.push_back({entry.first, RegionLayer::nameOf(kind),
                     isChosen([kind](const ShownRegion& region) { return region.kind == kind; }),
                     [this, kind] {
                       editChosen([&](NotePage& page, std::size_t number) {
                         return setRegionKind(page, number, kind);
                       });
                     }});
  }
  addChoices(ofRegion_, kinds);
  ofRegion_->addSeparator();
  std::vector<Choice> scripts;
  for (const Script* script : Script::all())
    scripts.push_back(
        {"regionIn-" + toQt(script->name()), toQt(script->ownName()),
         isChosen([script](const ShownRegion& region) { return region.script == script; }),
         [this, script] {
           editChosen([&](NotePage& page, std::size_t number) {
             return setRegionScript(page, number, *script);
           });
         }});
  addChoices(ofRegion_, scripts);
  ofRegion_->addSeparator();
  for (const bool earlier : {true, false})
    addCommand(ofRegion_, earlier ? "regionEarlier" : "regionLater",
               earlier ? tr("Read it earlier") : tr("Read it later"), {}, [this, earlier] {
                 editChosen([&](NotePage& page, std::size_t number) {
                   return moveRegion(page, number, earlier);
                 });
               });
  addCommand(ofRegion_, "forgetRegion", tr("Let Olai find it again"), {},
             [this] { editChosen(forgetRegion); });
  ofRegion_->addSeparator();
  addCommand(ofRegion_, "hideRegions", tr("Back to writing"), {}, [this] { showRegions(false); });
}

void RegionMenu::showRegions(bool shown) {
  layer_->setVisible(shown);
  shows_->setChecked(shown);
  offerCommands();
  if (!shown) return canvas_.setFocus();
  session_.select(0);
  emit notice(tr("Tap a region to change it, or drag to draw one. Esc goes back to writing."));
}

void RegionMenu::offerCommands() {
  const std::optional<std::size_t> number = layer_->isHidden() ? std::nullopt : layer_->chosen();
  const auto offer = [this](const char* name, bool offered) {
    findChild<QAction*>(name)->setEnabled(offered);
  };
  ofRegion_->menuAction()->setEnabled(number.has_value());
  offer("regionEarlier", number && *number > 0);
  offer("regionLater", number && *number + 1 < layer_->regions().size());
  offer("forgetRegion", number && layer_->regions()[*number].isGiven);
  offer("forgetRegions", !session_.page().overlay().regions.empty());
}

void RegionMenu::edit(const std::function<Change(NotePage&)>& action) {
  session_.finishTyping();
  session_.edit(action);
  if (!session_.page().overlay().passages.empty())
    emit notice(
        tr("This page's text keeps the order that you gave it. Edit > Structure can take it from "
           "the ink again."));
}

void RegionMenu::editChosen(const std::function<Change(NotePage&, std::size_t)>& action) {
  if (const std::optional<std::size_t> number = layer_->chosen())
    edit([&](NotePage& page) { return action(page, *number); });
}

}  // namespace olai::ui
