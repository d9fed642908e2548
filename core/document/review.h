#pragma once

#include <functional>

#include "core/document/note_page.h"
#include "core/page/page_reader.h"

namespace olai {

/// A doubtful word, with all that reading it again needs. It shares nothing with its page, so
/// another thread can work on it.
struct Doubt {
  WordId word = 0;
  Page page;
  WordFrame frame;
};

/// The doubtful or hastily read words that the user has not touched, the newest first.
std::vector<Doubt> doubtsOf(const NotePage& page);

/// Gives the word its new readings. False if it has gone or been touched meanwhile, or they are
/// none.
bool settleDoubt(NotePage& page, WordId word, std::vector<WordReading> readings);

/// The words that have been read or corrected, the oldest first, as lessons in their hand.
std::vector<Profile::WordSample> samplesOf(const NotePage& page);

/// What the page teaches of its writer for good: its sure words, from the stroke with this
/// serial on. Nothing if they are few.
Profile guessesOf(const NotePage& page, std::uint64_t firstSerial, const std::string& note);

/// Asked now and then, if it is set. True leaves the rest undone.
using GiveUp = std::function<bool()>;

/// Reads all that is unread, with the careful pass. A page that came from another program, and of
/// which nothing is read yet, is first turned upright.
void readThrough(NotePage& page, PageReader& reader, const GiveUp& giveUp = {});

/// The careful pass on all of them.
void reviewDoubts(NotePage& page, PageReader& reader, const GiveUp& giveUp = {});

}  // namespace olai
