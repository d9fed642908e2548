#pragma once

#include <QTimer>

#include "ui/pad/sender.h"
#include "ui/pad/sent_ink.h"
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
  /// Sends one of the words that nextWords() offered.
  void sendNextWord(std::size_t index);
  /// The user's word on whether a space goes before the next text.
  void setSpaceBefore(bool space);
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
  /// In a user's words, and by its own name.
  void routeChanged(const QString& route, const QString& name);
  /// Whether the next text gets a space. It is `guessed` where the text before the cursor is
  /// unknown.
  void spaceChanged(bool space, bool guessed);
  /// What the user has often written after the last word; none while there is writing.
  void nextWords(const QStringList& words);
  /// The readings of the last word sent, while it can still be replaced.
  void replaceable(const QStringList& texts, std::optional<std::size_t> current);

 private:
  struct LastWord {
    SharedWord word;
    std::vector<WordReading> readings;
    std::size_t current = 0;
    Profile lesson;
  };

  /// Writing on its way to another program.
  struct Delivery {
    Courier::Parcel parcel;
    /// Reversed, it puts the writing back.
    Change taken{};
    Profile lesson{};
    std::optional<LastWord> last{};
    std::optional<SentInk> sent{};
  };
  enum class Cause { Pause, Tap, Copy };
  using Words = std::vector<SharedWord>;

  /// In reading order.
  Words writing() const;
  std::string textOf(const Words& words) const;
  void readLoneMark();
  void sendWhatIsSure(Cause cause);
  void dispatch(const Words& words, Courier::Parcel parcel, Cause cause);
  void deliver(const Delivery& delivery);
  void toClipboard(const Delivery& delivery, const QString& message);
  void onArrival(const Delivery& delivery, const Courier::Receipt& receipt);
  void settle(const Delivery& delivery, bool hasLeft);
  /// Nothing that has left the pad can come back by undo, or stays in memory.
  void wipeIfDue();
  void follow(const Courier::Receipt& receipt);
  void showNextWords();
  void learn(const Profile& unlearnt, const Profile& lesson);
  void offer(std::optional<LastWord> last);

  Session& session_;
  Learner& learner_;
  const Settings& settings_;
  Sender& sender_;
  QTimer pause_;
  bool penIsDown_ = false;
  bool wipeIsDue_ = false;
  bool wantsDigits_ = false;
  std::size_t sending_ = 0;
  std::optional<LastWord> last_;
  std::optional<SentInk> sent_;
  /// Where the focus was when the writing began.
  Courier::Place writtenFor_;
  /// The user has been told that the text could not go there, so only a tap sends it.
  bool isHeldBack_ = false;
  std::optional<bool> chosenSpace_;
  std::string previousWord_;
  std::vector<std::string> nextWords_;
};

/// Whether the clipboard still holds text from a pad, which would be lost with this process.
bool clipboardHoldsPadText();

}  // namespace olai::ui
