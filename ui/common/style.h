#pragma once

#include <QPalette>

class QAbstractButton;
class QFrame;
class QLabel;
class QStyle;

namespace olai::ui {

/// The one place for the look of the window and the pad.

/// In pixels: the least that a finger can hit, the corners of controls and of what floats, the room
/// between controls, and the side of an icon.
constexpr int kFingerSize = 44;
constexpr int kControlRadius = 9;
constexpr int kCardRadius = 14;
constexpr int kSpacing = 4;
constexpr int kIconSize = 22;

/// Window is the bars and panels, AlternateBase the desk under the paper, Mid the hairlines,
/// Highlight the one accent, and PlaceholderText what is said quietly.
QPalette paletteOf(bool dark);
bool isDark(const QPalette& palette);
/// Of doubtful words.
QColor warningColour(const QPalette& palette);
/// Flat controls, none of them too small for a finger.
QStyle* newFlatStyle();

enum class Emphasis { None, Main, Warning, Soft };
/// Soft is for a button that is on, but is not one of a choice.
void emphasise(QAbstractButton& button, Emphasis emphasis);
/// A rounded panel that floats over the page.
void makeCard(QFrame& frame);
/// Plain text in the quiet colour, which never widens its window.
QLabel* quietLabel(const QString& text = {});

}  // namespace olai::ui
