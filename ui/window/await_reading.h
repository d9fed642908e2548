#pragma once

class QWidget;

namespace olai::ui {

class Session;

/// Returns once every word has been read, and lets nothing else happen to the page meanwhile. False
/// if the user would not wait.
bool awaitReading(Session& session, QWidget* window);

}  // namespace olai::ui
