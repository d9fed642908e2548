#include "ui/common/style.h"

#include <QAbstractButton>
#include <QLabel>
#include <QPainter>
#include <QProxyStyle>
#include <QScreen>
#include <QStyleOption>
#include <map>

#include "ui/common/icons.h"

namespace olai::ui {
namespace {

constexpr const char* kEmphasisProperty = "emphasis";
constexpr const char* kCardProperty = "card";
/// In pixels.
constexpr int kScrollBarWidth = 14;
constexpr int kButtonPadding = 8;
constexpr int kRoomForKeys = 110;

QColor withAlpha(QColor colour, int alpha) {
  colour.setAlpha(alpha);
  return colour;
}

void fillRounded(QPainter& painter, const QRectF& area, double radius, const QColor& fill,
                 const QColor& edge = Qt::transparent) {
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(edge.alpha() > 0 ? QPen(edge) : QPen(Qt::NoPen));
  painter.setBrush(fill);
  painter.drawRoundedRect(area.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
  painter.restore();
}

struct ButtonColours {
  QColor fill;
  QColor text;
};

ButtonColours buttonColours(const QStyleOption& option, const QWidget* widget, bool isFlat) {
  const QPalette& palette = option.palette;
  const auto emphasis =
      static_cast<Emphasis>(widget != nullptr ? widget->property(kEmphasisProperty).toInt() : 0);
  const bool isOn = option.state.testFlag(QStyle::State_On);
  const QColor accent = palette.color(QPalette::Active, QPalette::Highlight);
  const ButtonColours plain{isFlat ? Qt::transparent : palette.button().color(),
                            palette.buttonText().color()};
  if (!option.state.testFlag(QStyle::State_Enabled)) return plain;
  if (emphasis == Emphasis::Warning)
    return {withAlpha(warningColour(palette), 36), warningColour(palette)};
  if (emphasis == Emphasis::Soft)
    return isOn ? ButtonColours{withAlpha(accent, 44), plain.text} : plain;
  if (isOn || emphasis == Emphasis::Main) return {accent, palette.highlightedText().color()};
  return plain;
}

class FlatStyle final : public QProxyStyle {
 public:
  FlatStyle() : QProxyStyle("Fusion") {}

  void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
    const QPalette& palette = option->palette;
    const QColor hairline = palette.mid().color();
    switch (element) {
      case PE_PanelButtonCommand:
      case PE_PanelButtonTool:
        return paintButton(*painter, *option, widget, false);
      case PE_PanelLineEdit:
        if (const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
            frame != nullptr && frame->lineWidth > 0)
          fillRounded(
              *painter, option->rect, kControlRadius, palette.base().color(),
              option->state.testFlag(State_HasFocus) ? palette.highlight().color() : hairline);
        return;
      case PE_FrameFocusRect:
        if (option->state.testFlag(State_KeyboardFocusChange))
          fillRounded(*painter, option->rect, kControlRadius, Qt::transparent,
                      palette.text().color());
        return;
      case PE_Frame:
        if (widget != nullptr && widget->property(kCardProperty).toBool())
          return fillRounded(*painter, option->rect, kCardRadius, palette.window().color(),
                             hairline);
        return fillRounded(*painter, option->rect, 0, Qt::transparent, hairline);
      case PE_PanelItemViewItem:
        if (option->state.testFlag(State_Selected))
          fillRounded(*painter, option->rect, kControlRadius, palette.highlight().color());
        return;
      case PE_FrameStatusBarItem:
      case PE_PanelItemViewRow:
      case PE_IndicatorDockWidgetResizeHandle:
        return;
      default:
        return QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
  }

  void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                   const QWidget* widget) const override {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    if (button != nullptr && element == CE_PushButtonBevel)
      return paintButton(*painter, *option, widget,
                         button->features.testFlag(QStyleOptionButton::Flat));
    if (button != nullptr && element == CE_PushButtonLabel)
      return paintLabel(element, *button, *painter, widget);
    if (const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
        item != nullptr && element == CE_MenuItem)
      return paintMenuItem(*painter, *item);
    QProxyStyle::drawControl(element, option, painter, widget);
  }

  void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                          QPainter* painter, const QWidget* widget) const override {
    if (const auto* button = qstyleoption_cast<const QStyleOptionToolButton*>(option)) {
      paintButton(*painter, *option, widget, option->state.testFlag(State_AutoRaise));
      if (option->state.testFlag(State_HasFocus))
        drawPrimitive(PE_FrameFocusRect, option, painter, widget);
      QStyleOptionToolButton label = *button;
      if (label.toolButtonStyle == Qt::ToolButtonTextBesideIcon)
        label.rect.adjust(kButtonPadding, 0, 0, 0);
      return paintLabel(CE_ToolButtonLabel, label, *painter, widget);
    }
    if (control == CC_ScrollBar) {
      const QRectF slider = subControlRect(control, option, SC_ScrollBarSlider, widget);
      const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option);
      painter->fillRect(option->rect, option->palette.window());
      if (bar != nullptr && bar->maximum > bar->minimum)
        fillRounded(*painter, slider.adjusted(3, 3, -3, -3), 4,
                    withAlpha(option->palette.placeholderText().color(), 130));
      return;
    }
    if (const auto* box = qstyleoption_cast<const QStyleOptionSpinBox*>(option))
      return paintSpinBox(*painter, *box, widget);
    QProxyStyle::drawComplexControl(control, option, painter, widget);
  }

  QRect subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                       const QWidget* widget) const override {
    if (const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option);
        bar != nullptr && control == CC_ScrollBar)
      return partOfScrollBar(*bar, part);
    if (control != CC_SpinBox) return QProxyStyle::subControlRect(control, option, part, widget);
    const QRect all = option->rect;
    if (part == SC_SpinBoxDown) return {all.left(), all.top(), kFingerSize, all.height()};
    if (part == SC_SpinBoxUp)
      return {all.right() + 1 - kFingerSize, all.top(), kFingerSize, all.height()};
    return part == SC_SpinBoxEditField ? all.adjusted(kFingerSize, 2, -kFingerSize, -2) : all;
  }

  QRect subElementRect(SubElement element, const QStyleOption* option,
                       const QWidget* widget) const override {
    const QRect area = QProxyStyle::subElementRect(element, option, widget);
    return element == SE_LineEditContents ? area.adjusted(kButtonPadding, 0, -kButtonPadding, 0)
                                          : area;
  }

  QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                         const QWidget* widget) const override {
    constexpr QSize kFinger(kFingerSize, kFingerSize);
    const QSize usual = QProxyStyle::sizeFromContents(type, option, contents, widget);
    const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
    if (item != nullptr && item->menuItemType == QStyleOptionMenuItem::Separator) return usual;
    switch (type) {
      case CT_PushButton:
      case CT_ToolButton:
        return (contents + QSize(2 * kButtonPadding, 0)).expandedTo(kFinger);
      case CT_MenuItem:
        // A text that is too long for the screen takes two lines.
        return {
            std::min(contents.width() + 2 * kFingerSize,
                     widget != nullptr ? widget->screen()->availableSize().width() - kRoomForKeys
                                       : usual.width()),
            kFingerSize};
      case CT_SpinBox:
        return (contents + QSize(2 * (kFingerSize + kButtonPadding), 0)).expandedTo(kFinger);
      case CT_CheckBox:
      case CT_ComboBox:
      case CT_ItemViewItem:
      case CT_LineEdit:
      case CT_RadioButton:
      case CT_TabBarTab:
        return usual.expandedTo(kFinger);
      default:
        return usual;
    }
  }

  int pixelMetric(PixelMetric metric, const QStyleOption* option,
                  const QWidget* widget) const override {
    switch (metric) {
      case PM_ScrollBarExtent:
        return kScrollBarWidth;
      case PM_MenuScrollerHeight:
      case PM_ToolBarExtensionExtent:
        return kFingerSize;
      case PM_ButtonIconSize:
      case PM_SmallIconSize:
        return kIconSize;
      case PM_MenuButtonIndicator:
      case PM_ButtonShiftHorizontal:
      case PM_ButtonShiftVertical:
        return 0;
      default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
  }

  QIcon standardIcon(StandardPixmap icon, const QStyleOption* option,
                     const QWidget* widget) const override {
    static const std::map<StandardPixmap, const char*> own{{SP_ArrowBack, "left"},
                                                           {SP_FileDialogToParent, "up"},
                                                           {SP_FileDialogNewFolder, "addPage"},
                                                           {SP_DirIcon, "folder"},
                                                           {SP_FileIcon, "new"}};
    return own.contains(icon) ? drawnIcon(own.at(icon))
                              : QProxyStyle::standardIcon(icon, option, widget);
  }

  int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                QStyleHintReturn* answer) const override {
    if (hint == SH_Menu_Scrollable) return 1;
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText) return 0;
    return QProxyStyle::styleHint(hint, option, widget, answer);
  }

 private:
  static void paintButton(QPainter& painter, const QStyleOption& option, const QWidget* widget,
                          bool isFlat) {
    const ButtonColours colours = buttonColours(option, widget, isFlat);
    const QRect area = option.rect.adjusted(1, 1, -1, -1);
    fillRounded(painter, area, kControlRadius, colours.fill);
    if (option.state.testFlag(State_Enabled) &&
        option.state.testAnyFlags(State_Sunken | State_MouseOver))
      fillRounded(painter, area, kControlRadius,
                  withAlpha(colours.text, option.state.testFlag(State_Sunken) ? 48 : 16));
  }

  template <typename Option>
  void paintLabel(ControlElement element, Option label, QPainter& painter,
                  const QWidget* widget) const {
    const QColor colour = buttonColours(label, widget, false).text;
    if (colour == label.palette.highlightedText().color() && !label.icon.isNull())
      label.icon =
          label.icon.pixmap(label.iconSize, painter.device()->devicePixelRatioF(), QIcon::Selected);
    label.palette.setColor(QPalette::ButtonText, colour);
    QProxyStyle::drawControl(element, &label, &painter, widget);
  }

  static void paintMenuItem(QPainter& painter, const QStyleOptionMenuItem& item) {
    const QRect area = item.rect;
    if (item.menuItemType == QStyleOptionMenuItem::Separator)
      return painter.fillRect(area.left(), area.center().y(), area.width(), 1, item.palette.mid());
    const bool isEnabled = item.state.testFlag(State_Enabled);
    const QColor text =
        item.palette.color(isEnabled ? QPalette::Active : QPalette::Disabled, QPalette::Text);
    if (isEnabled && item.state.testFlag(State_Selected))
      fillRounded(painter, area.adjusted(2, 1, -2, -1), kControlRadius, withAlpha(text, 24));
    const QRect mark(
        area.topLeft() + QPoint(kFingerSize - kIconSize, area.height() - kIconSize) / 2,
        QSize(kIconSize, kIconSize));
    if (item.checked && !item.icon.isNull())
      fillRounded(painter, mark.adjusted(-6, -6, 6, 6), kControlRadius,
                  withAlpha(item.palette.highlight().color(), 60));
    (item.checked && item.icon.isNull() ? drawnIcon("tick") : item.icon)
        .paint(&painter, mark, Qt::AlignCenter, isEnabled ? QIcon::Normal : QIcon::Disabled);
    const QString aside =
        item.menuItemType == QStyleOptionMenuItem::SubMenu ? "›" : item.text.section('\t', 1);
    const QRect words = area.adjusted(kFingerSize, 0, -kButtonPadding, 0);
    painter.save();
    painter.setFont(item.font);
    painter.setPen(item.palette.placeholderText().color());
    painter.drawText(words, Qt::AlignRight | Qt::AlignVCenter, aside);
    painter.setPen(text);
    painter.drawText(words.adjusted(0, 0, -painter.fontMetrics().horizontalAdvance(aside), 0),
                     Qt::AlignVCenter | Qt::TextWordWrap | Qt::TextHideMnemonic,
                     item.text.section('\t', 0, 0));
    painter.restore();
  }

  void paintSpinBox(QPainter& painter, const QStyleOptionSpinBox& box,
                    const QWidget* widget) const {
    fillRounded(painter, box.rect, kControlRadius, box.palette.base().color(),
                box.palette.mid().color());
    painter.setPen(box.palette.text().color());
    painter.drawText(subControlRect(CC_SpinBox, &box, SC_SpinBoxDown, widget), Qt::AlignCenter,
                     "−");
    painter.drawText(subControlRect(CC_SpinBox, &box, SC_SpinBoxUp, widget), Qt::AlignCenter, "+");
  }

  /// It has no arrows.
  static QRect partOfScrollBar(const QStyleOptionSlider& bar, SubControl part) {
    const bool isUpright = bar.orientation == Qt::Vertical;
    const int length = isUpright ? bar.rect.height() : bar.rect.width();
    const double share =
        bar.pageStep / std::max(1.0 * bar.maximum - bar.minimum + bar.pageStep, 1.0);
    const int slider = std::min(length, std::max(kFingerSize, static_cast<int>(share * length)));
    const int start = sliderPositionFromValue(bar.minimum, bar.maximum, bar.sliderPosition,
                                              length - slider, bar.upsideDown);
    const auto span = [&](int from, int to) {
      return isUpright ? QRect(0, from, bar.rect.width(), to - from)
                       : QRect(from, 0, to - from, bar.rect.height());
    };
    if (part == SC_ScrollBarSlider) return span(start, start + slider);
    if (part == SC_ScrollBarSubPage) return span(0, start);
    if (part == SC_ScrollBarAddPage) return span(start + slider, length);
    return part == SC_ScrollBarGroove ? bar.rect : QRect();
  }
};

}  // namespace

QPalette paletteOf(bool dark) {
  const auto either = [dark](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
  QPalette palette(either(0xeff0ec, 0x33373a), either(0xffffff, 0x232629));
  const QColor quiet = either(0x6b6f76, 0x9ca1a8);
  for (const auto role : {QPalette::Text, QPalette::ButtonText, QPalette::WindowText}) {
    palette.setColor(role, either(0x1f2023, 0xeceef0));
    palette.setColor(QPalette::Disabled, role, either(0xa9acb0, 0x6a6f75));
  }
  palette.setColor(QPalette::Base, palette.window().color());
  palette.setColor(QPalette::AlternateBase, either(0xebece8, 0x141618));
  palette.setColor(QPalette::Mid, either(0xd9dbd6, 0x44494d));
  palette.setColor(QPalette::Highlight, either(0x1f6f5c, 0x62c4a8));
  palette.setColor(QPalette::HighlightedText, either(0xffffff, 0x0c211b));
  palette.setColor(QPalette::Link, palette.highlight().color());
  palette.setColor(QPalette::PlaceholderText, quiet);
  return palette;
}

bool isDark(const QPalette& palette) { return palette.color(QPalette::Base).lightness() < 128; }

QColor warningColour(const QPalette& palette) { return isDark(palette) ? 0xffb454 : 0xb45309; }

QStyle* newFlatStyle() { return new FlatStyle; }

void emphasise(QAbstractButton& button, Emphasis emphasis) {
  button.setProperty(kEmphasisProperty, static_cast<int>(emphasis));
}

void makeCard(QFrame& frame) {
  frame.setFrameShape(QFrame::StyledPanel);
  frame.setProperty(kCardProperty, true);
}

QLabel* quietLabel(const QString& text) {
  auto* label = new QLabel(text);
  label->setTextFormat(Qt::PlainText);
  label->setForegroundRole(QPalette::PlaceholderText);
  label->setWordWrap(true);
  label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
  return label;
}

}  // namespace olai::ui
