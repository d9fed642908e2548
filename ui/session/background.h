#pragma once

#include <QObject>
#include <QPointer>

#include "core/reading/errands.h"

namespace olai::ui {

/// Errands whose results come back to the window's thread.
class Background : public QObject {
  Q_OBJECT

 public:
  /// `work` gets the bench, and must share nothing with the window. `done` gets what it returned,
  /// or nothing if it threw, unless `owner` has gone by then.
  template <typename Work, typename Done>
  void run(QObject* owner, bool waitedFor, Work work, Done done) {
    errands_.add(
        [this, owner = QPointer(owner), work = std::move(work),
         done = std::move(done)](Errands::Bench& bench) mutable {
          auto result = std::make_shared<std::optional<decltype(work(bench))>>();
          QString problem;
          try {
            result->emplace(work(bench));
          } catch (const std::exception& error) {
            problem = error.what();
          }
          post([this, owner, done, result, problem] {
            if (!problem.isEmpty()) emit failed(problem);
            if (owner) done(std::move(*result));
          });
        },
        waitedFor);
  }

  /// For good; see Errands.
  void stop() { errands_.stop(); }

  /// Runs the action on the window's thread. Any thread may call it.
  void post(const std::function<void()>& action) {
    QMetaObject::invokeMethod(this, action, Qt::QueuedConnection);
  }

 signals:
  void failed(const QString& message);

 private:
  Errands errands_;
};

}  // namespace olai::ui
