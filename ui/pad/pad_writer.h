#pragma once

#include <QTimer>

#include "ui/pad/sender.h"
#include "ui/session/session.h"
#include "ui/session/settings.h"

namespace olai::ui {

/// Decides when the pad's writing is sent, and what becomes of it: it is cleared and learnt from
/// once it has arrived, and stays otherwise.
class PadWriter : public QObject {
  Q_OBJECT

 public:
  PadWriter(Session& session, Learner& learner, const Settings& settings, Sender& sender);

  void penDown();
  void penUp();
  /// Sends what is written, doubtful or not, and then the mark or the key.
  void send(const std::string& mark = {}, std::optional<Key> key = std::nullopt);
  /// After a tap on a candidate: sends unless another word is still doubtful.
  void confirm();
  void copy();
  void clear();
  /// Puts one of the last word's other readings in its place.
  void replaceLast(std::size_t reading);
  /// Finds out how text would be sent now, and to what kind of field.
  void lookAtTarget();
  /// Takes up the settings' script and engine.
  void setUp();

 signals:
  void status(const QString& message);
  void routeChanged(const QString& route);
  /// The readings of the last word sent, while it can still be replaced.
  void replaceable(const QStringList& texts, std::optional<std::size_t> current);

 private:
  struct LastWord {
    SharedWord word;
    std::vector<WordReading> readings;
    std::size_t current = 0;
    Profile lesson;
  };

  void sendIfSure();
  void dispatch(const std::string& mark, std::optional<Key> key);
  /// Takes the writing off the pad; reversed, the change puts it back.
  Change takeWriting();
  std::string text() const;
  bool hasDoubts() const;
  void toClipboard(const std::string& text, const QString& message);
  void follow(const Courier::Receipt& receipt);
  void learn(const Courier::Receipt& receipt, const Profile& unlearnt, const Profile& lesson);
  void offer(std::optional<LastWord> last);

  Session& session_;
  Learner& learner_;
  const Settings& settings_;
  Sender& sender_;
  QTimer pause_;
  bool penIsDown_ = false;
  bool wantsDigits_ = false;
  std::size_t sending_ = 0;
  std::optional<LastWord> last_;
};

/// Whether the clipboard still holds text from a pad, which would be lost with this process.
bool clipboardHoldsPadText();

}  // namespace olai::ui
