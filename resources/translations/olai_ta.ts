<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ta">
<context>
    <name>CornerView</name>
    <message>
        <source>Corners of the page</source>
        <translation>பக்கத்தின் மூலைகள்</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>மீண்டும் படி</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>கைவிடு</translation>
    </message>
    <message>
        <source>Drag each corner to a corner of the paper.</source>
        <translation>ஒவ்வொரு மூலையையும் தாளின் மூலைக்கு இழுங்கள்.</translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>Close</source>
        <translation>மூடு</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation>%1 ஏற்கனவே உள்ளது. அதை மாற்றவா?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>மாற்று</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>கைவிடு</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>எல்லாக் கோப்புகளும்</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>இடைவெளி</translation>
    </message>
    <message>
        <source>Reading the page…</source>
        <translation>பக்கம் படிக்கப்படுகிறது…</translation>
    </message>
    <message>
        <source>Printing could not be started.</source>
        <translation>அச்சிடத் தொடங்க முடியவில்லை.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>அச்சிடப்படுகிறது…</translation>
    </message>
    <message>
        <source>Before its consonant, as it is written</source>
        <translation>எழுதுவது போல, மெய்க்கு முன்</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>பெயர்</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>கோப்புறை</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>வடிவம்</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>பக்கம்</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>அளவு</translation>
    </message>
    <message>
        <source>More</source>
        <translation>மேலும்</translation>
    </message>
</context>
<context>
    <name>NoteNames</name>
    <message>
        <source>Untitled</source>
        <translation>பெயரிடாதது</translation>
    </message>
    <message>
        <source>%1 is the file that this page came from, and holds things that would be lost. Choose another name.</source>
        <translation>இந்தப் பக்கம் %1 என்ற கோப்பிலிருந்து வந்தது; அதன்மேல் சேமித்தால் அதிலுள்ளவை அழியும். வேறு பெயரைத் தேர்ந்தெடுங்கள்.</translation>
    </message>
    <message>
        <source>%1 holds handwriting, which would be destroyed.</source>
        <translation>%1 கோப்பில் கையெழுத்து உள்ளது; அது அழிந்துவிடும்.</translation>
    </message>
    <message>
        <source>%1 holds a picture or a scan, which would be destroyed.</source>
        <translation>%1 கோப்பில் படம் அல்லது ஸ்கேன் உள்ளது; அது அழிந்துவிடும்.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>மாற்று</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>கைவிடு</translation>
    </message>
</context>
<context>
    <name>PhotoImport</name>
    <message>
        <source>Reading the pictures…</source>
        <translation>படங்கள் படிக்கப்படுகின்றன…</translation>
    </message>
    <message>
        <source>Read as %1.</source>
        <translation>%1 எழுத்தாகப் படிக்கப்பட்டது.</translation>
    </message>
    <message>
        <source>Picture %1:</source>
        <translation>படம் %1:</translation>
    </message>
    <message>
        <source>No writing was found.</source>
        <translation>எழுத்து எதுவும் கிடைக்கவில்லை.</translation>
    </message>
    <message>
        <source>The writing is too small. Take the picture from closer, so that the page fills it.</source>
        <translation>எழுத்து மிகச் சிறியது. பக்கம் படத்தை நிரப்பும்படி அருகிலிருந்து படம் எடுங்கள்.</translation>
    </message>
    <message>
        <source>The writing is blurred. Take the picture in more light, hold still, and tap the page to focus.</source>
        <translation>எழுத்து மங்கலாக உள்ளது. நல்ல வெளிச்சத்தில், அசையாமல், பக்கத்தைத் தொட்டுக் குவியப்படுத்திப் படம் எடுங்கள்.</translation>
    </message>
    <message>
        <source>Cancelled: %1 of %2 pages were added.</source>
        <translation>ரத்துசெய்யப்பட்டது: %2 பக்கங்களில் %1 சேர்க்கப்பட்டன.</translation>
    </message>
</context>
<context>
    <name>QFileDialog</name>
    <message>
        <source>Look in:</source>
        <translation>இடம்:</translation>
    </message>
    <message>
        <source>File &amp;name:</source>
        <translation>கோப்புப் பெயர்:</translation>
    </message>
    <message>
        <source>Files of type:</source>
        <translation>வகை:</translation>
    </message>
    <message>
        <source>Directory:</source>
        <translation>கோப்புறை:</translation>
    </message>
    <message>
        <source>Directories</source>
        <translation>கோப்புறைகள்</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>திற</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>சேமி</translation>
    </message>
    <message>
        <source>&amp;Choose</source>
        <translation>தேர்ந்தெடு</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>முந்தையது</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>முன்செல்</translation>
    </message>
    <message>
        <source>Parent Directory</source>
        <translation>மேல் கோப்புறை</translation>
    </message>
    <message>
        <source>Create New Folder</source>
        <translation>புதிய கோப்புறையை உருவாக்கு</translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation>புதிய கோப்புறை</translation>
    </message>
    <message>
        <source>&amp;New Folder</source>
        <translation>புதிய கோப்புறை</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>பெயரை மாற்று</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>நீக்கு</translation>
    </message>
    <message>
        <source>Show &amp;hidden files</source>
        <translation>மறைந்த கோப்புகளைக் காட்டு</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>கோப்புகள்</translation>
    </message>
    <message>
        <source>Recent Places</source>
        <translation>அண்மை இடங்கள்</translation>
    </message>
    <message>
        <source>%1 already exists.
Do you want to replace it?</source>
        <translation>%1 ஏற்கெனவே உள்ளது.
அதை மாற்றவா?</translation>
    </message>
    <message>
        <source>%1
File not found.
Please verify the correct file name was given.</source>
        <translation>%1
கோப்பு இல்லை.
பெயர் சரியா என்று பாருங்கள்.</translation>
    </message>
</context>
<context>
    <name>QFileSystemModel</name>
    <message>
        <source>Name</source>
        <translation>பெயர்</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>அளவு</translation>
    </message>
    <message>
        <source>Date Modified</source>
        <translation>மாற்றிய நாள்</translation>
    </message>
    <message>
        <source>Computer</source>
        <translation>கணினி</translation>
    </message>
</context>
<context>
    <name>QLineEdit</name>
    <message>
        <source>&amp;Undo</source>
        <translation>செயல்நீக்கு</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>மீண்டும் செய்</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>வெட்டு</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>நகலெடு</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>ஒட்டு</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>நீக்கு</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>எல்லாம் தேர்ந்தெடு</translation>
    </message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>OK</source>
        <translation>சரி</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>கைவிடு</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>திற</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>சேமி</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>மூடு</translation>
    </message>
    <message>
        <source>&amp;Yes</source>
        <translation>ஆம்</translation>
    </message>
    <message>
        <source>&amp;No</source>
        <translation>இல்லை</translation>
    </message>
</context>
<context>
    <name>QPrintDialog</name>
    <message>
        <source>Print</source>
        <translation>அச்சிடு</translation>
    </message>
    <message>
        <source>&amp;Print</source>
        <translation>அச்சிடு</translation>
    </message>
    <message>
        <source>&amp;Options &gt;&gt;</source>
        <translation>விருப்பங்கள் &gt;&gt;</translation>
    </message>
    <message>
        <source>&amp;Options &lt;&lt;</source>
        <translation>விருப்பங்கள் &lt;&lt;</translation>
    </message>
    <message>
        <source>Print to File (PDF)</source>
        <translation>கோப்பாக அச்சிடு (PDF)</translation>
    </message>
</context>
<context>
    <name>QPrintPreviewDialog</name>
    <message>
        <source>Print Preview</source>
        <translation>அச்சு முன்தோற்றம்</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>அச்சிடு</translation>
    </message>
    <message>
        <source>Page setup</source>
        <translation>பக்க அமைப்பு</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>அடுத்த பக்கம்</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>முந்தைய பக்கம்</translation>
    </message>
    <message>
        <source>First page</source>
        <translation>முதல் பக்கம்</translation>
    </message>
    <message>
        <source>Last page</source>
        <translation>கடைசிப் பக்கம்</translation>
    </message>
    <message>
        <source>Fit width</source>
        <translation>அகலத்துக்குப் பொருத்து</translation>
    </message>
    <message>
        <source>Fit page</source>
        <translation>பக்கத்துக்குப் பொருத்து</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>பெரிதாக்கு</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>சிறிதாக்கு</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>நெடுக்கு</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>கிடை</translation>
    </message>
</context>
<context>
    <name>QPrintWidget</name>
    <message>
        <source>Printer</source>
        <translation>அச்சுப்பொறி</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>பெயர்:</translation>
    </message>
    <message>
        <source>P&amp;roperties</source>
        <translation>பண்புகள்</translation>
    </message>
    <message>
        <source>Location:</source>
        <translation>இடம்:</translation>
    </message>
    <message>
        <source>Type:</source>
        <translation>வகை:</translation>
    </message>
    <message>
        <source>Output &amp;file:</source>
        <translation>கோப்பு:</translation>
    </message>
</context>
<context>
    <name>RecoveryOffer</name>
    <message>
        <source>Looking for unsaved work…</source>
        <translation>சேமிக்கப்படாத வேலை தேடப்படுகிறது…</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>பெயரிடாதது</translation>
    </message>
    <message>
        <source>Olai stopped before this page was saved: %1 (words: %2).</source>
        <translation>இந்தப் பக்கம் சேமிக்கப்படும் முன் ஓலை நின்றுவிட்டது: %1 (சொற்கள்: %2).</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>மீட்டெடு</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>சேமிக்க வேண்டாம்</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>பிறகு</translation>
    </message>
    <message>
        <source>The note&apos;s other pages (%2) are not to be found in %1. If that is on a drive that is away, plug it in and try again.</source>
        <translation>குறிப்பின் மற்ற பக்கங்கள் (%2) %1 இல் கிடைக்கவில்லை. அது கழற்றப்பட்ட சேமிப்பகத்தில் இருந்தால், அதை இணைத்து மீண்டும் முயலுங்கள்.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>மீண்டும் முயல்</translation>
    </message>
    <message>
        <source>Recover as a new note</source>
        <translation>புதிய குறிப்பாக மீட்டெடு</translation>
    </message>
</context>
<context>
    <name>Settings</name>
    <message>
        <source>Your settings cannot be saved.</source>
        <translation>உங்கள் அமைப்புகளைச் சேமிக்க முடியவில்லை.</translation>
    </message>
</context>
<context>
    <name>olai::ui::CandidateBar</name>
    <message>
        <source>Candidates</source>
        <translation>பரிந்துரைகள்</translation>
    </message>
    <message>
        <source>Candidate %1: %2</source>
        <translation>பரிந்துரை %1: %2</translation>
    </message>
    <message>
        <source>Symbol %1: %2</source>
        <translation>குறியீடு %1: %2</translation>
    </message>
    <message>
        <source>Alternative %1: %2</source>
        <translation>மாற்று %1: %2</translation>
    </message>
    <message>
        <source>Completion %1: %2</source>
        <translation>சொல் நிறைவு %1: %2</translation>
    </message>
</context>
<context>
    <name>olai::ui::Canvas</name>
    <message>
        <source>Writing page</source>
        <translation>எழுதும் பக்கம்</translation>
    </message>
</context>
<context>
    <name>olai::ui::ChoiceRow</name>
    <message>
        <source>More</source>
        <translation>மேலும்</translation>
    </message>
</context>
<context>
    <name>olai::ui::CorrectingPanel</name>
    <message>
        <source>Letter %1: %2</source>
        <translation>எழுத்து %1: %2</translation>
    </message>
    <message>
        <source>In its place, %1: %2</source>
        <translation>அதற்குப் பதிலாக, %1: %2</translation>
    </message>
    <message>
        <source>Correcting a word</source>
        <translation>சொல்லைத் திருத்துதல்</translation>
    </message>
    <message>
        <source>The word as it was written</source>
        <translation>எழுதியபடியே உள்ள சொல்</translation>
    </message>
    <message>
        <source>None here</source>
        <translation>இங்கு இல்லை</translation>
    </message>
    <message>
        <source>Tap the first wrong letter. The rest is then read again.</source>
        <translation>முதல் தவறான எழுத்தைத் தட்டுங்கள். மீதி மீண்டும் படிக்கப்படும்.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>மூடு</translation>
    </message>
    <message>
        <source>Candidate %1: %2</source>
        <translation>பரிந்துரை %1: %2</translation>
    </message>
    <message>
        <source>Write its first letters again here, or all of it</source>
        <translation>முதல் எழுத்துகளையோ முழுச் சொல்லையோ இங்கே மீண்டும் எழுதுங்கள்</translation>
    </message>
    <message>
        <source>Or type them: vanakk, nuzh…</source>
        <translation>அல்லது தட்டச்சிடுங்கள்: vanakk, nuzh…</translation>
    </message>
    <message>
        <source>Its first letters, in its script or by their sound</source>
        <translation>முதல் எழுத்துகள், அதன் எழுத்திலோ ஒலிப்படியோ</translation>
    </message>
    <message>
        <source>Take back a letter or a stroke</source>
        <translation>ஓர் எழுத்தையோ கீற்றையோ நீக்கு</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>எழுத்துகள்</translation>
    </message>
    <message>
        <source>Latin letters</source>
        <translation>ஆங்கில எழுத்துகள்</translation>
    </message>
    <message>
        <source>Tap a word to correct it.</source>
        <translation>திருத்த வேண்டிய சொல்லைத் தட்டுங்கள்.</translation>
    </message>
    <message>
        <source>One is missing</source>
        <translation>ஒன்று விடுபட்டது</translation>
    </message>
</context>
<context>
    <name>olai::ui::DocumentStore</name>
    <message>
        <source>it is open in another window of Olai</source>
        <translation>இது ஓலையின் மற்றொரு சாளரத்தில் திறந்துள்ளது</translation>
    </message>
    <message>
        <source>Your writing cannot be kept safe against a crash. Save it soon.</source>
        <translation>செயலி திடீரென நின்றால் உங்கள் எழுத்தை மீட்க முடியாது. விரைவில் சேமியுங்கள்.</translation>
    </message>
</context>
<context>
    <name>olai::ui::EditMenu</name>
    <message>
        <source>&amp;Edit</source>
        <translation>திருத்து (&amp;E)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>செயல்தவிர்</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>மீண்டும் செய்</translation>
    </message>
    <message>
        <source>Previous word</source>
        <translation>முந்தைய சொல்</translation>
    </message>
    <message>
        <source>Next word</source>
        <translation>அடுத்த சொல்</translation>
    </message>
    <message>
        <source>Split or join</source>
        <translation>பிரி / இணை</translation>
    </message>
    <message>
        <source>Split the symbol in two</source>
        <translation>குறியீட்டை இரண்டாகப் பிரி</translation>
    </message>
    <message>
        <source>Join the symbol with the next</source>
        <translation>குறியீட்டை அடுத்ததுடன் இணை</translation>
    </message>
    <message>
        <source>Split the word (before the symbol, or at its widest gap)</source>
        <translation>சொல்லைப் பிரி (குறியீட்டுக்கு முன், அல்லது பெரிய இடைவெளியில்)</translation>
    </message>
    <message>
        <source>Join the word with the next</source>
        <translation>சொல்லை அடுத்த சொல்லுடன் இணை</translation>
    </message>
    <message>
        <source>There is nothing to split or join here.</source>
        <translation>இங்கே பிரிக்கவோ இணைக்கவோ எதுவும் இல்லை.</translation>
    </message>
</context>
<context>
    <name>olai::ui::ExportDialog</name>
    <message>
        <source>The pages as they look</source>
        <translation>பக்கங்கள் உள்ளபடியே</translation>
    </message>
    <message>
        <source>The text, typeset</source>
        <translation>அச்சு வடிவில் உரை</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>வலைப்பக்கம்</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>வெறும் உரை</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>படம்</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>வரைதல்</translation>
    </message>
    <message>
        <source>Table of words</source>
        <translation>சொற்களின் அட்டவணை</translation>
    </message>
    <message>
        <source>Words and their places</source>
        <translation>சொற்களும் அவற்றின் இடங்களும்</translation>
    </message>
    <message>
        <source>Export or print</source>
        <translation>ஏற்றுமதி அல்லது அச்சு</translation>
    </message>
    <message>
        <source>This page</source>
        <translation>இந்தப் பக்கம்</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>வடிவம்</translation>
    </message>
    <message>
        <source>First page</source>
        <translation>முதல் பக்கம்</translation>
    </message>
    <message>
        <source>Last page</source>
        <translation>கடைசிப் பக்கம்</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>ஏற்றுமதி…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>அச்சிடு…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>கைவிடு</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>பக்கங்கள்</translation>
    </message>
    <message>
        <source>The pages, with photos flat and cleaned</source>
        <translation>பக்கங்கள், படங்களைச் சமன்செய்து தூய்மையாக்கி</translation>
    </message>
</context>
<context>
    <name>olai::ui::FieldPens</name>
    <message>
        <source>Write it with the pen</source>
        <translation>பேனாவால் எழுது</translation>
    </message>
</context>
<context>
    <name>olai::ui::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>கோப்பு (&amp;F)</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>திற…</translation>
    </message>
    <message>
        <source>Open recent</source>
        <translation>அண்மைக் கோப்புகள்</translation>
    </message>
    <message>
        <source>Open the example page</source>
        <translation>மாதிரிப் பக்கத்தைத் திற</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>சேமி</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>வேறு பெயரில் சேமி…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>வெளியேறு</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>அண்மைக் கோப்புகள் இல்லை</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>ஏற்றுமதி…</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>குறிப்புகள்</translation>
    </message>
    <message>
        <source>Ink and pictures</source>
        <translation>கையெழுத்தும் படங்களும்</translation>
    </message>
    <message>
        <source>Add photos…</source>
        <translation>புகைப்படங்களைச் சேர்…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>படங்கள்</translation>
    </message>
    <message>
        <source>Open the example photo</source>
        <translation>எடுத்துக்காட்டுப் புகைப்படத்தைத் திற</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>ஏற்றுமதி</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>அச்சிடு…</translation>
    </message>
    <message>
        <source>New note</source>
        <translation>புதிய குறிப்பு</translation>
    </message>
    <message>
        <source>Add photos</source>
        <translation>படங்களைச் சேர்</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>பெயரை மாற்று…</translation>
    </message>
</context>
<context>
    <name>olai::ui::FindBar</name>
    <message>
        <source>Find in this note</source>
        <translation>இந்தக் குறிப்பில் தேடு</translation>
    </message>
    <message>
        <source>Previous hit</source>
        <translation>முந்தைய இடம்</translation>
    </message>
    <message>
        <source>Next hit</source>
        <translation>அடுத்த இடம்</translation>
    </message>
    <message>
        <source>All notes</source>
        <translation>எல்லாக் குறிப்புகளும்</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>மூடு</translation>
    </message>
    <message>
        <source>No hits</source>
        <translation>கிடைக்கவில்லை</translation>
    </message>
    <message>
        <source>%1, perhaps</source>
        <translation>%1, இருக்கலாம்</translation>
    </message>
</context>
<context>
    <name>olai::ui::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>உதவி (&amp;H)</translation>
    </message>
    <message>
        <source>Gestures</source>
        <translation>சைகைகள்</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>கையேடு</translation>
    </message>
    <message>
        <source>About Olai</source>
        <translation>ஓலை பற்றி</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>மூடு</translation>
    </message>
    <message>
        <source>To delete a word, cross it out.</source>
        <translation>சொல்லை நீக்க, அதை அடித்துவிடுங்கள்.</translation>
    </message>
    <message>
        <source>To split a word, draw an upright line through it.</source>
        <translation>சொல்லைப் பிரிக்க, அதன் ஊடே நெடுக்காக ஒரு கோடு இடுங்கள்.</translation>
    </message>
    <message>
        <source>To join two words, draw an arc under their gap.</source>
        <translation>இரு சொற்களை இணைக்க, இடைவெளியின் கீழே ஒரு வளைவு இடுங்கள்.</translation>
    </message>
    <message>
        <source>To make room, draw a tall L between two words.</source>
        <translation>இடம் உண்டாக்க, இரு சொற்களுக்கு இடையே உயரமான L வரையுங்கள்.</translation>
    </message>
    <message>
        <source>Tap a word to see its candidates, and tap it again for one symbol&apos;s alternatives.</source>
        <translation>பரிந்துரைகளைக் காணச் சொல்லைத் தொடுங்கள். ஓர் எழுத்தின் மாற்றுகளுக்கு மீண்டும் தொடுங்கள்.</translation>
    </message>
    <message>
        <source>To paste, hold the pen still on the page for a second.</source>
        <translation>ஒட்டுவதற்கு, பேனாவைப் பக்கத்தில் ஒரு நொடி அசையாமல் வையுங்கள்.</translation>
    </message>
    <message>
        <source>Olai works offline. Its source is under the MIT licence, and this program under the GPL 3. Its models are for research use only. The Tamil translation of this interface is model-written.</source>
        <translation>ஓலைக்கு இணையம் தேவையில்லை. இதன் மூல நிரல் MIT உரிமத்திலும், இந்தச் செயலி GPL 3 உரிமத்திலும் உள்ளன. இதன் மாதிரிகள் ஆய்வுப் பயன்பாட்டுக்கு மட்டுமே. இந்தத் தமிழ் மொழிபெயர்ப்பு ஒரு மொழி மாதிரியால் எழுதப்பட்டது.</translation>
    </message>
</context>
<context>
    <name>olai::ui::HintBar</name>
    <message>
        <source>Hint</source>
        <translation>உதவிக்குறிப்பு</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>மறை</translation>
    </message>
</context>
<context>
    <name>olai::ui::Inspector</name>
    <message>
        <source>Inspector</source>
        <translation>ஆய்வி</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>படிநிலைகள்</translation>
    </message>
    <message>
        <source>may be two symbols, as b_max is %1</source>
        <translation>b_max %1 என்பதால் இரு குறியீடுகளாக இருக்கலாம்</translation>
    </message>
    <message>
        <source>may be two symbols, as v_max is %1</source>
        <translation>v_max %1 என்பதால் இரு குறியீடுகளாக இருக்கலாம்</translation>
    </message>
    <message>
        <source>may be a fragment, with %1 dominant points</source>
        <translation>%1 முதன்மைப் புள்ளிகளே உள்ளதால் ஒரு துண்டாக இருக்கலாம்</translation>
    </message>
    <message>
        <source>may be a fragment, %1 above the base characters&apos; middle</source>
        <translation>அடி எழுத்துகளின் நடுவுக்கு %1 மேலே உள்ளதால் ஒரு துண்டாக இருக்கலாம்</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>மாற்றப்படவில்லை</translation>
    </message>
    <message>
        <source>kept, as d_max is past the symbol&apos;s limit</source>
        <translation>d_max குறியீட்டின் வரம்பை மீறுவதால் மாற்றப்படவில்லை</translation>
    </message>
    <message>
        <source>split, as the parts are likelier</source>
        <translation>பகுதிகளுக்கு வாய்ப்பு அதிகம் என்பதால் பிரிக்கப்பட்டது</translation>
    </message>
    <message>
        <source>split, as it has too many dominant points for its symbol</source>
        <translation>முதன்மைப் புள்ளிகள் மிகுதியாக உள்ளதால் பிரிக்கப்பட்டது</translation>
    </message>
    <message>
        <source>split, as its gap is past the symbol&apos;s limit</source>
        <translation>இடைவெளி குறியீட்டின் வரம்பை மீறுவதால் பிரிக்கப்பட்டது</translation>
    </message>
    <message>
        <source>merged with its neighbour</source>
        <translation>அருகிலுள்ளதுடன் இணைக்கப்பட்டது</translation>
    </message>
    <message>
        <source>Strokes %1: %2. Apart %3, together %4: %5.</source>
        <translation>கீற்றுகள் %1: %2. தனித்தனியே %3, சேர்ந்து %4: %5.</translation>
    </message>
    <message>
        <source>Select a word to see how it was read.</source>
        <translation>ஒரு சொல் எப்படிப் படிக்கப்பட்டது என்று பார்க்க அதைத் தேர்ந்தெடுங்கள்.</translation>
    </message>
    <message>
        <source>ottu</source>
        <translation>ஒத்து</translation>
    </message>
    <message>
        <source>padam</source>
        <translation>பாதம்</translation>
    </message>
    <message>
        <source>dot</source>
        <translation>புள்ளி</translation>
    </message>
    <message>
        <source>First groups, by overlap (colours): %1</source>
        <translation>மேற்பொருந்தலின்படி முதல் தொகுதிகள் (நிறங்கள்): %1</translation>
    </message>
    <message>
        <source>Dominant points (dots): %1</source>
        <translation>முதன்மைப் புள்ளிகள்: %1</translation>
    </message>
    <message>
        <source>The expert for %1 and %2 looked at the shaded stretch and chose %3 (%4).</source>
        <translation>%1, %2 ஆகியவற்றுக்கான வல்லுநர் நிழலிட்ட பகுதியைப் பார்த்துத் தேர்ந்தெடுத்தது: %3 (%4).</translation>
    </message>
    <message>
        <source>Choose the papers&apos; engine to see attention feedback and the experts at work.</source>
        <translation>கவனப் பின்னூட்டத்தையும் வல்லுநர்களையும் காண ஆய்வுக் கட்டுரைகளின் பொறியைத் தேர்ந்தெடுங்கள்.</translation>
    </message>
</context>
<context>
    <name>olai::ui::Learner</name>
    <message>
        <source>What Olai learnt of your handwriting cannot be read. The file is left as it is; erase the profile to start afresh.</source>
        <translation>உங்கள் கையெழுத்தைப் பற்றி ஓலை கற்றதைப் படிக்க முடியவில்லை. கோப்பு அப்படியே உள்ளது; புதிதாகத் தொடங்க, கற்றதை அழியுங்கள்.</translation>
    </message>
    <message>
        <source>What Olai learns cannot be saved.</source>
        <translation>ஓலை கற்பதைச் சேமிக்க முடியவில்லை.</translation>
    </message>
</context>
<context>
    <name>olai::ui::LibraryView</name>
    <message>
        <source>Back</source>
        <translation>முந்தையது</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>கோப்புறைகள்</translation>
    </message>
    <message>
        <source>New folder…</source>
        <translation>புதிய கோப்புறை…</translation>
    </message>
    <message>
        <source>Find in all notes</source>
        <translation>எல்லாக் குறிப்புகளிலும் தேடு</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>வரிசை</translation>
    </message>
    <message>
        <source>Newest first</source>
        <translation>புதியவை முதலில்</translation>
    </message>
    <message>
        <source>Oldest first</source>
        <translation>பழையவை முதலில்</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>பெயர் வரிசை</translation>
    </message>
    <message>
        <source>All notes</source>
        <translation>எல்லாக் குறிப்புகளும்</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>அண்மையவை</translation>
    </message>
    <message>
        <source>Bin</source>
        <translation>குப்பைத்தொட்டி</translation>
    </message>
    <message>
        <source>The bin is empty.</source>
        <translation>குப்பைத்தொட்டி காலியாக உள்ளது.</translation>
    </message>
    <message>
        <source>There are no notes here yet. A new note saves itself as you write.</source>
        <translation>இங்கே இன்னும் குறிப்புகள் இல்லை. புதிய குறிப்பு நீங்கள் எழுதும்போதே சேமிக்கப்படும்.</translation>
    </message>
</context>
<context>
    <name>olai::ui::MainWindow</name>
    <message>
        <source>The text is on the clipboard.</source>
        <translation>உரை நகலெடுக்கப்பட்டது.</translation>
    </message>
    <message>
        <source>There is no text yet.</source>
        <translation>இன்னும் உரை இல்லை.</translation>
    </message>
    <message>
        <source>Text in Latin letters (ISO 15919)</source>
        <translation>இலத்தீன் எழுத்துகளில் உரை (ISO 15919)</translation>
    </message>
    <message>
        <source>Write ஶ்ரீ for ஸ்ரீ</source>
        <translation>ஸ்ரீ என்பதை ஶ்ரீ என எழுது</translation>
    </message>
    <message>
        <source>&amp;Learning</source>
        <translation>கற்றல் (&amp;L)</translation>
    </message>
    <message>
        <source>Teach my handwriting…</source>
        <translation>என் கையெழுத்தைக் கற்பி…</translation>
    </message>
    <message>
        <source>What Olai has learnt…</source>
        <translation>ஓலை கற்றவை…</translation>
    </message>
    <message>
        <source>Learn from my corrections</source>
        <translation>என் திருத்தங்களிலிருந்து கற்றுக்கொள்</translation>
    </message>
    <message>
        <source>Olai has gone back to its default way of reading.</source>
        <translation>ஓலை தன் இயல்பான படிக்கும் முறைக்குத் திரும்பியுள்ளது.</translation>
    </message>
    <message>
        <source>You can write and save, but nothing will be read.</source>
        <translation>எழுதலாம், சேமிக்கலாம்; ஆனால் எதுவும் படிக்கப்படாது.</translation>
    </message>
    <message>
        <source>The file has changed…</source>
        <translation>கோப்பு மாறியுள்ளது…</translation>
    </message>
    <message>
        <source>Join the lines of a paragraph</source>
        <translation>பத்தியின் வரிகளை இணை</translation>
    </message>
    <message>
        <source>Read the page again</source>
        <translation>பக்கத்தை மீண்டும் படி</translation>
    </message>
    <message>
        <source>Learn my hand as I write</source>
        <translation>நான் எழுதும்போதே என் கையெழுத்தைக் கற்றுக்கொள்</translation>
    </message>
    <message>
        <source>The page lay at an angle, so it was turned upright. Undo turns it back.</source>
        <translation>பக்கம் சாய்ந்திருந்ததால் நேராகத் திருப்பப்பட்டது. செயல்தவிர்த்தால் பழையபடி ஆகும்.</translation>
    </message>
    <message>
        <source>This writing lies at an angle, and cannot be read so.</source>
        <translation>இந்த எழுத்து சாய்ந்திருப்பதால் இப்படியே படிக்க முடியாது.</translation>
    </message>
    <message>
        <source>Turn it upright</source>
        <translation>நேராகத் திருப்பு</translation>
    </message>
    <message>
        <source>This looks like %1.</source>
        <translation>இது %1 போலத் தெரிகிறது.</translation>
    </message>
    <message>
        <source>Read it as %1</source>
        <translation>%1 எழுத்தாகப் படி</translation>
    </message>
    <message>
        <source>Cross a word out to delete it. Tap a word to correct it.</source>
        <translation>சொல்லை நீக்க அதை அடியுங்கள். திருத்த அதைத் தொடுங்கள்.</translation>
    </message>
    <message>
        <source>All gestures</source>
        <translation>எல்லாச் சைகைகளும்</translation>
    </message>
    <message>
        <source>Write in %1 here with a pen, a finger or the mouse, or drop photos of paper.</source>
        <translation>பேனா, விரல் அல்லது சுட்டியால் இங்கே %1 எழுதுங்கள்; அல்லது தாளின் புகைப்படங்களை இழுத்து விடுங்கள்.</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>விருப்பங்கள்</translation>
    </message>
    <message>
        <source>Named notes save themselves</source>
        <translation>பெயருள்ள குறிப்புகளைத் தானாகச் சேமி</translation>
    </message>
    <message>
        <source>Start with the last note</source>
        <translation>கடைசிக் குறிப்புடன் தொடங்கு</translation>
    </message>
    <message>
        <source>Export as UNIPEN…</source>
        <translation>UNIPEN ஆக ஏற்றுமதி…</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>தேடு</translation>
    </message>
    <message>
        <source>Copy the text of all pages</source>
        <translation>எல்லாப் பக்கங்களின் உரையையும் நகலெடு</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>உரை</translation>
    </message>
    <message>
        <source>Recovering the note…</source>
        <translation>குறிப்பு மீட்கப்படுகிறது…</translation>
    </message>
    <message>
        <source>Olai has learnt more of this hand. Words that it now reads otherwise have a green line: %1</source>
        <translation>ஓலை இந்தக் கையெழுத்தை மேலும் கற்றது. இப்போது வேறாகப் படிக்கும் சொற்களுக்குப் பச்சைக் கோடு உண்டு: %1</translation>
    </message>
    <message>
        <source>Learning this hand…</source>
        <translation>கையெழுத்தைக் கற்கிறது…</translation>
    </message>
    <message>
        <source>New notes go into the library</source>
        <translation>புதிய குறிப்புகளை நூலகத்தில் வை</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>பட்டி</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>எழுத்துமுறை</translation>
    </message>
</context>
<context>
    <name>olai::ui::NoteCards</name>
    <message>
        <source>Notes</source>
        <translation>குறிப்புகள்</translation>
    </message>
    <message>
        <source>today</source>
        <translation>இன்று</translation>
    </message>
    <message>
        <source>1 page</source>
        <translation>1 பக்கம்</translation>
    </message>
    <message>
        <source>%1 pages</source>
        <translation>%1 பக்கங்கள்</translation>
    </message>
</context>
<context>
    <name>olai::ui::NoteExporter</name>
    <message>
        <source>Preparing the pages…</source>
        <translation>பக்கங்கள் தயாராகின்றன…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 சேமிக்கப்பட்டது</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>ஏற்றுமதி…</translation>
    </message>
    <message>
        <source>There is no text yet.</source>
        <translation>இன்னும் உரை இல்லை.</translation>
    </message>
    <message>
        <source>The text is on the clipboard.</source>
        <translation>உரை நகலெடுக்கப்பட்டது.</translation>
    </message>
    <message>
        <source>%1 has gone or changed, so the note&apos;s own pictures were used.</source>
        <translation>%1 இப்போது இல்லை அல்லது மாறிவிட்டது; அதனால் குறிப்பிலுள்ள படங்களே பயன்படுத்தப்பட்டன.</translation>
    </message>
</context>
<context>
    <name>olai::ui::NoteKeeper</name>
    <message>
        <source>Put it back</source>
        <translation>மீட்டெடு</translation>
    </message>
    <message>
        <source>Delete it for good…</source>
        <translation>நிரந்தரமாக நீக்கு…</translation>
    </message>
    <message>
        <source>Delete %1 for good? This cannot be undone.</source>
        <translation>%1 என்பதை நிரந்தரமாக நீக்கவா? இதைத் திரும்பப் பெற முடியாது.</translation>
    </message>
    <message>
        <source>Take it off this list</source>
        <translation>இப்பட்டியலிலிருந்து எடு</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>பெயரை மாற்று…</translation>
    </message>
    <message>
        <source>Move to</source>
        <translation>இடம் மாற்று</translation>
    </message>
    <message>
        <source>The library, in no folder</source>
        <translation>நூலகம், கோப்புறையின்றி</translation>
    </message>
    <message>
        <source>A new folder…</source>
        <translation>புதிய கோப்புறை…</translation>
    </message>
    <message>
        <source>New folder</source>
        <translation>புதிய கோப்புறை</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>படி எடு</translation>
    </message>
    <message>
        <source>Move to the bin</source>
        <translation>தொட்டியில் போடு</translation>
    </message>
    <message>
        <source>Empty the bin…</source>
        <translation>தொட்டியைக் காலியாக்கு…</translation>
    </message>
    <message>
        <source>Delete everything in the bin for good? This cannot be undone.</source>
        <translation>குப்பைத்தொட்டியில் உள்ள எல்லாவற்றையும் நிரந்தரமாக நீக்கவா? இதைத் திரும்பப் பெற முடியாது.</translation>
    </message>
    <message>
        <source>New folder…</source>
        <translation>புதிய கோப்புறை…</translation>
    </message>
    <message>
        <source>Use another folder as the library…</source>
        <translation>வேறு கோப்புறையை நூலகமாக்கு…</translation>
    </message>
    <message>
        <source>The folder of your notes</source>
        <translation>உங்கள் குறிப்புகளின் கோப்புறை</translation>
    </message>
    <message>
        <source>Rename this folder…</source>
        <translation>கோப்புறைப் பெயரை மாற்று…</translation>
    </message>
    <message>
        <source>Move this folder to the bin</source>
        <translation>கோப்புறையைத் தொட்டியில் போடு</translation>
    </message>
    <message>
        <source>The name of the note</source>
        <translation>குறிப்பின் பெயர்</translation>
    </message>
    <message>
        <source>it is open in another window of Olai</source>
        <translation>இது ஓலையின் மற்றொரு சாளரத்தில் திறந்துள்ளது</translation>
    </message>
    <message>
        <source>%1 is in the bin, from where you can put it back.</source>
        <translation>%1 குப்பைத்தொட்டியில் உள்ளது. அங்கிருந்து அதை மீட்கலாம்.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>நீக்கு</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>கைவிடு</translation>
    </message>
</context>
<context>
    <name>olai::ui::NoteOpener</name>
    <message>
        <source>%1 is open in another window.</source>
        <translation>%1 மற்றொரு சாளரத்தில் திறந்துள்ளது.</translation>
    </message>
    <message>
        <source>Opening the note…</source>
        <translation>குறிப்பு திறக்கப்படுகிறது…</translation>
    </message>
    <message>
        <source>This file holds no pen strokes.</source>
        <translation>இந்தக் கோப்பில் பேனாக் கீற்றுகள் இல்லை.</translation>
    </message>
    <message>
        <source>Passed over: %1.</source>
        <translation>தவிர்க்கப்பட்டவை: %1.</translation>
    </message>
</context>
<context>
    <name>olai::ui::NoteSaver</name>
    <message>
        <source>Saving the note…</source>
        <translation>குறிப்பு சேமிக்கப்படுகிறது…</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>வேறு பெயரில் சேமி…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 சேமிக்கப்பட்டது</translation>
    </message>
    <message>
        <source>%1 has been changed by another window or program. Reloading it drops what is unsaved here, and replacing it drops those changes.</source>
        <translation>%1 கோப்பை வேறொரு சாளரமோ செயலியோ மாற்றியுள்ளது. மீண்டும் ஏற்றினால் இங்கே சேமிக்காதவை அழியும்; அதன்மேல் சேமித்தால் அந்த மாற்றங்கள் அழியும்.</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>நகலாகச் சேமி</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>மீண்டும் ஏற்று</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>மாற்று</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>கைவிடு</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>%1: மாற்றங்களைச் சேமிக்கவா?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>சேமி</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>சேமிக்க வேண்டாம்</translation>
    </message>
</context>
<context>
    <name>olai::ui::NoteSearch</name>
    <message>
        <source>Hits</source>
        <translation>கிடைத்தவை</translation>
    </message>
    <message>
        <source>Folders…</source>
        <translation>கோப்புறைகள்…</translation>
    </message>
    <message>
        <source>Also search a folder of ink and photos…</source>
        <translation>கையெழுத்தும் படங்களும் உள்ள கோப்புறையிலும் தேடு…</translation>
    </message>
    <message>
        <source>Stop searching %1</source>
        <translation>%1 இல் இனித் தேடாதே</translation>
    </message>
    <message>
        <source>%1, page %2</source>
        <translation>%1, பக்கம் %2</translation>
    </message>
    <message>
        <source>Perhaps; read as %1</source>
        <translation>இருக்கலாம்; படித்தது: %1</translation>
    </message>
    <message>
        <source>Reading file %1 of %2…</source>
        <translation>%2 கோப்புகளில் %1 ஆவது படிக்கப்படுகிறது…</translation>
    </message>
    <message>
        <source>Hits: %1. Files searched: %2.</source>
        <translation>கிடைத்தவை: %1. தேடிய கோப்புகள்: %2.</translation>
    </message>
</context>
<context>
    <name>olai::ui::Pad</name>
    <message>
        <source>Olai pad</source>
        <translation>ஓலைப் பலகை</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>துடை</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>நகலெடு</translation>
    </message>
    <message>
        <source>Write here, and the text goes where the cursor is.</source>
        <translation>இங்கே எழுதுங்கள்; உரை நிலைகாட்டி இருக்கும் இடத்துக்குச் செல்லும்.</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>எழுத்துமுறை</translation>
    </message>
    <message>
        <source>How the text is delivered</source>
        <translation>உரை அனுப்பப்படும் வழி</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>சுருக்கு</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>மூடு</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>எழுத்துகள்</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>இடைவெளி</translation>
    </message>
    <message>
        <source>Backspace</source>
        <translation>பின்னழி</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>புதிய வரி</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>அனுப்பு</translation>
    </message>
    <message>
        <source>Latin letters</source>
        <translation>ஆங்கில எழுத்துகள்</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>இடது</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>மேலே</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>கீழே</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>வலது</translation>
    </message>
    <message>
        <source>Delete a word</source>
        <translation>ஒரு சொல்லை அழி</translation>
    </message>
    <message>
        <source>Space first</source>
        <translation>முதலில் இடைவெளி</translation>
    </message>
    <message>
        <source>No space first</source>
        <translation>இடைவெளி இன்றி</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>திருத்து…</translation>
    </message>
</context>
<context>
    <name>olai::ui::PadMenu</name>
    <message>
        <source>Settings</source>
        <translation>அமைப்புகள்</translation>
    </message>
    <message>
        <source>Send after a pause</source>
        <translation>சற்று நிறுத்தியதும் அனுப்பு</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>குறுகியது</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>நடுத்தரம்</translation>
    </message>
    <message>
        <source>Long</source>
        <translation>நீண்டது</translation>
    </message>
    <message>
        <source>Only when I tap</source>
        <translation>நான் தட்டும்போது மட்டும்</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>இடம்</translation>
    </message>
    <message>
        <source>Floating</source>
        <translation>மிதக்கட்டும்</translation>
    </message>
    <message>
        <source>At the top</source>
        <translation>மேலே</translation>
    </message>
    <message>
        <source>At the bottom</source>
        <translation>கீழே</translation>
    </message>
    <message>
        <source>Start with the session</source>
        <translation>உள்நுழையும்போது தொடங்கு</translation>
    </message>
    <message>
        <source>Learn even where a password field cannot be told</source>
        <translation>கடவுச்சொல் புலமா என்று தெரியாத இடத்திலும் கற்றுக்கொள்</translation>
    </message>
</context>
<context>
    <name>olai::ui::PadWriter</name>
    <message>
        <source>Not sure. Tap the right word.</source>
        <translation>உறுதியில்லை. சரியான சொல்லைத் தட்டுங்கள்.</translation>
    </message>
    <message>
        <source>This desktop lets Olai type nowhere, so the text is on the clipboard. Paste it.</source>
        <translation>இந்தக் கணினியில் ஓலையால் தட்டச்சு செய்ய முடியாததால் உரை நகலெடுக்கப்பட்டது. அதை ஒட்டுங்கள்.</translation>
    </message>
    <message>
        <source>No program is waiting for text, so it stays here. Click where it should go, then tap Send.</source>
        <translation>உரையைப் பெற எந்தச் செயலியும் இல்லாததால் அது இங்கேயே உள்ளது. சேர வேண்டிய இடத்தைச் சொடுக்கி, அனுப்பு என்பதைத் தட்டுங்கள்.</translation>
    </message>
    <message>
        <source>This field takes only digits.</source>
        <translation>இந்தப் புலம் எண்களை மட்டுமே ஏற்கும்.</translation>
    </message>
    <message>
        <source>The input method has gone or does not answer, so the text stays here.</source>
        <translation>உள்ளீட்டு முறை பதிலளிக்காததால் உரை இங்கேயே உள்ளது.</translation>
    </message>
    <message>
        <source>This desktop lets Olai press no keys.</source>
        <translation>இந்தக் கணினியில் ஓலையால் விசைகளை அழுத்த முடியாது.</translation>
    </message>
    <message>
        <source>The cursor has moved, so the word was left as it is.</source>
        <translation>நிலைகாட்டி நகர்ந்ததால் சொல் மாற்றப்படவில்லை.</translation>
    </message>
    <message>
        <source>This program&apos;s text cannot be changed safely. Use Backspace.</source>
        <translation>இந்தச் செயலியின் உரையைப் பாதுகாப்பாக மாற்ற முடியாது. பின்னழி விசையைப் பயன்படுத்துங்கள்.</translation>
    </message>
    <message>
        <source>The text is on the clipboard.</source>
        <translation>உரை நகலெடுக்கப்பட்டது.</translation>
    </message>
    <message>
        <source>By the clipboard</source>
        <translation>நகலகம் வழியே</translation>
    </message>
    <message>
        <source>As key presses</source>
        <translation>விசை அழுத்தங்களாக</translation>
    </message>
    <message>
        <source>As text</source>
        <translation>உரையாக</translation>
    </message>
    <message>
        <source>The cursor has moved since you began, so the text stays here. Tap Send to put it where the cursor is now.</source>
        <translation>நீங்கள் தொடங்கிய பின் சுட்டி நகர்ந்ததால் உரை இங்கேயே உள்ளது. சுட்டி இப்போது உள்ள இடத்தில் சேர்க்க, அனுப்பு என்பதைத் தட்டுங்கள்.</translation>
    </message>
    <message>
        <source>A menu is open or the screen is locked, so the text stays here.</source>
        <translation>ஒரு பட்டியல் திறந்துள்ளது அல்லது திரை பூட்டப்பட்டுள்ளது; அதனால் உரை இங்கேயே உள்ளது.</translation>
    </message>
    <message>
        <source>A key such as Shift or Ctrl is held, so the text stays here. Let go, then tap Send.</source>
        <translation>Shift, Ctrl போன்ற ஒரு விசை அழுத்தப்பட்டுள்ளதால் உரை இங்கேயே உள்ளது. அதை விட்டுவிட்டு, அனுப்பு என்பதைத் தட்டுங்கள்.</translation>
    </message>
    <message>
        <source>Olai&apos;s own page takes no typing, so the text stays here. Click in another program, then tap Send.</source>
        <translation>ஓலையின் பக்கத்தில் தட்டச்சு செய்ய முடியாததால் உரை இங்கேயே உள்ளது. வேறு செயலியில் சொடுக்கி, அனுப்பு என்பதைத் தட்டுங்கள்.</translation>
    </message>
    <message>
        <source>Olai cannot reach a text field, so the text stays here. If the cursor is in one, tap Copy and paste it.</source>
        <translation>உரைப் புலத்தை ஓலையால் அடைய முடியவில்லை; உரை இங்கேயே இருக்கும். சுட்டி ஒரு புலத்தில் இருந்தால், நகலெடுத்து ஒட்டுங்கள்.</translation>
    </message>
    <message>
        <source>This may be a password, so it goes only to the field that you wrote it for. Click there and tap Send, or tap Clear.</source>
        <translation>இது கடவுச்சொல்லாக இருக்கலாம்; எந்தப் புலத்துக்காக எழுதினீர்களோ அதற்கு மட்டுமே செல்லும். அங்கே சொடுக்கி அனுப்புங்கள், அல்லது அழியுங்கள்.</translation>
    </message>
    <message>
        <source>The clipboard did not take the text, so it stays here. Under Wayland, Olai needs the package wl-clipboard to copy.</source>
        <translation>உரையை நகலெடுக்க முடியவில்லை; அது இங்கேயே இருக்கும். Wayland-இல் நகலெடுக்க ஓலைக்கு wl-clipboard தொகுப்பு வேண்டும்.</translation>
    </message>
</context>
<context>
    <name>olai::ui::PageList</name>
    <message>
        <source>Pages</source>
        <translation>பக்கங்கள்</translation>
    </message>
</context>
<context>
    <name>olai::ui::PageMenu</name>
    <message>
        <source>&amp;Page</source>
        <translation>பக்கம் (&amp;P)</translation>
    </message>
    <message>
        <source>Add a page</source>
        <translation>பக்கம் சேர்</translation>
    </message>
    <message>
        <source>Delete the page</source>
        <translation>பக்கத்தை நீக்கு</translation>
    </message>
    <message>
        <source>Move it earlier</source>
        <translation>முன்னே நகர்த்து</translation>
    </message>
    <message>
        <source>Move it later</source>
        <translation>பின்னே நகர்த்து</translation>
    </message>
    <message>
        <source>Turn the page to the right</source>
        <translation>பக்கத்தை வலப்புறம் சுழற்று</translation>
    </message>
    <message>
        <source>Adjust the photo&apos;s corners…</source>
        <translation>புகைப்படத்தின் மூலைகளைச் சரிசெய்…</translation>
    </message>
    <message>
        <source>Endless</source>
        <translation>முடிவற்றது</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>நீளம்</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>முந்தைய பக்கம்</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>அடுத்த பக்கம்</translation>
    </message>
    <message>
        <source>Go to page…</source>
        <translation>பக்கத்துக்குச் செல்…</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>உருட்டு</translation>
    </message>
    <message>
        <source>Up a screen</source>
        <translation>ஒரு திரை மேலே</translation>
    </message>
    <message>
        <source>Down a screen</source>
        <translation>ஒரு திரை கீழே</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>தொடக்கத்துக்கு</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>முடிவுக்கு</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>பக்கம்</translation>
    </message>
    <message>
        <source>Reading the photo…</source>
        <translation>புகைப்படம் படிக்கப்படுகிறது…</translation>
    </message>
</context>
<context>
    <name>olai::ui::PenMenu</name>
    <message>
        <source>Plain</source>
        <translation>இயல்பு</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>நீலம்</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>சிவப்பு</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>பச்சை</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>செம்மஞ்சள்</translation>
    </message>
    <message>
        <source>Violet</source>
        <translation>ஊதா</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>கருவிகள் (&amp;T)</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>பேனா</translation>
    </message>
    <message>
        <source>Highlighter</source>
        <translation>ஒளிர்மை</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>வரைதல்</translation>
    </message>
    <message>
        <source>Eraser</source>
        <translation>அழிப்பான்</translation>
    </message>
    <message>
        <source>Lasso</source>
        <translation>வளையம்</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>மெல்லியது</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>நடுத்தரம்</translation>
    </message>
    <message>
        <source>Broad</source>
        <translation>தடித்தது</translation>
    </message>
    <message>
        <source>Make room</source>
        <translation>இடம் உண்டாக்கு</translation>
    </message>
    <message>
        <source>Colour and width</source>
        <translation>நிறமும் தடிமனும்</translation>
    </message>
</context>
<context>
    <name>olai::ui::PenStrips</name>
    <message>
        <source>Write here.</source>
        <translation>இங்கே எழுதுங்கள்.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>துடை</translation>
    </message>
</context>
<context>
    <name>olai::ui::ProfileDialog</name>
    <message>
        <source>What Olai has learnt</source>
        <translation>ஓலை கற்றவை</translation>
    </message>
    <message>
        <source>Your words</source>
        <translation>உங்கள் சொற்கள்</translation>
    </message>
    <message>
        <source>Forget selected</source>
        <translation>தேர்ந்தவற்றை மற</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>ஏற்றுமதி…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>இறக்குமதி…</translation>
    </message>
    <message>
        <source>Erase all…</source>
        <translation>அனைத்தையும் அழி…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>மூடு</translation>
    </message>
    <message>
        <source>Olai profile</source>
        <translation>ஓலை கற்றவை</translation>
    </message>
    <message>
        <source>Letters as UNIPEN</source>
        <translation>UNIPEN வடிவில் எழுத்துகள்</translation>
    </message>
    <message>
        <source>Erase all the letters and words that Olai has learnt from you?</source>
        <translation>உங்களிடமிருந்து ஓலை கற்ற எல்லா எழுத்துகளையும் சொற்களையும் அழிக்கவா?</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>அழி</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>கைவிடு</translation>
    </message>
    <message>
        <source>Your handwriting</source>
        <translation>உங்கள் கையெழுத்து</translation>
    </message>
    <message>
        <source>%1 (as read)</source>
        <translation>%1 (படித்தபடி)</translation>
    </message>
</context>
<context>
    <name>olai::ui::Proofreader</name>
    <message>
        <source>Choose a candidate</source>
        <translation>பரிந்துரையைத் தேர்ந்தெடு</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>திருத்து…</translation>
    </message>
    <message>
        <source>Next doubtful word</source>
        <translation>அடுத்த ஐயமுள்ள சொல்</translation>
    </message>
    <message>
        <source>Back to the word before</source>
        <translation>முந்தைய சொல்லுக்குத் திரும்பு</translation>
    </message>
    <message>
        <source>It is right</source>
        <translation>இது சரி</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>அடுத்து</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>முந்தையது</translation>
    </message>
    <message>
        <source>Nothing to check</source>
        <translation>சரிபார்க்க ஏதுமில்லை</translation>
    </message>
    <message>
        <source>To check: %1</source>
        <translation>சரிபார்க்க: %1</translation>
    </message>
    <message>
        <source>No word is left to check so far. Some pages are still being read.</source>
        <translation>இதுவரை சரிபார்க்க வேறு சொல் இல்லை. சில பக்கங்கள் இன்னும் படிக்கப்படுகின்றன.</translation>
    </message>
    <message>
        <source>No word is left to check.</source>
        <translation>சரிபார்க்க வேறு சொல் இல்லை.</translation>
    </message>
    <message>
        <source>Other words that are read as %1: %2</source>
        <translation>%1 எனப் படிக்கப்பட்ட பிற சொற்கள்: %2</translation>
    </message>
    <message>
        <source>Make them %1</source>
        <translation>அவற்றை %1 ஆக்கு</translation>
    </message>
</context>
<context>
    <name>olai::ui::ReadingMenu</name>
    <message>
        <source>&amp;Reading</source>
        <translation>படித்தல் (&amp;R)</translation>
    </message>
    <message>
        <source>Any words</source>
        <translation>எந்தச் சொல்லும்</translation>
    </message>
    <message>
        <source>Only words from a list…</source>
        <translation>பட்டியலிலுள்ள சொற்கள் மட்டும்…</translation>
    </message>
    <message>
        <source>Only digits</source>
        <translation>எண்கள் மட்டும்</translation>
    </message>
    <message>
        <source>List: %1</source>
        <translation>பட்டியல்: %1</translation>
    </message>
    <message>
        <source>Not the default engine</source>
        <translation>இயல்புநிலைப் பொறி அல்ல</translation>
    </message>
    <message>
        <source>A list with one word on each line</source>
        <translation>வரிக்கு ஒரு சொல் கொண்ட பட்டியல்</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>உரை</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>பொறி</translation>
    </message>
    <message>
        <source>Default (most accurate)</source>
        <translation>இயல்புநிலை (மிகத் துல்லியமானது)</translation>
    </message>
    <message>
        <source>The papers&apos; engine</source>
        <translation>ஆய்வுக் கட்டுரைகளின் பொறி</translation>
    </message>
    <message>
        <source>HMM over a word list</source>
        <translation>சொற்பட்டியலுடன் HMM</translation>
    </message>
    <message>
        <source>Segmenter</source>
        <translation>பிரிப்பான்</translation>
    </message>
    <message>
        <source>Lattice</source>
        <translation>பின்னல்</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>மேற்பொருந்தல்</translation>
    </message>
    <message>
        <source>Attention feedback</source>
        <translation>கவனப் பின்னூட்டம்</translation>
    </message>
    <message>
        <source>Classifier</source>
        <translation>வகைப்படுத்தி</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>நரம்பணு வலை</translation>
    </message>
    <message>
        <source>Language model</source>
        <translation>மொழி மாதிரி</translation>
    </message>
    <message>
        <source>N-gram</source>
        <translation>N-கிராம்</translation>
    </message>
    <message>
        <source>None</source>
        <translation>எதுவுமில்லை</translation>
    </message>
    <message>
        <source>Unigram</source>
        <translation>யூனிகிராம்</translation>
    </message>
    <message>
        <source>Biclass</source>
        <translation>பைகிளாஸ்</translation>
    </message>
    <message>
        <source>Bigram</source>
        <translation>பைகிராம்</translation>
    </message>
    <message>
        <source>Prefix tree</source>
        <translation>முன்னொட்டு மரம்</translation>
    </message>
    <message>
        <source>Experts</source>
        <translation>வல்லுநர்கள்</translation>
    </message>
    <message>
        <source>English words among them</source>
        <translation>இடையே ஆங்கிலச் சொற்களும்</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>மேம்பட்டவை</translation>
    </message>
</context>
<context>
    <name>olai::ui::RegionLayer</name>
    <message>
        <source>Regions</source>
        <translation>பகுதிகள்</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>அட்டவணை</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>படம்</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>விடப்பட்டது</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>உரை</translation>
    </message>
</context>
<context>
    <name>olai::ui::RegionMenu</name>
    <message>
        <source>Regions</source>
        <translation>பகுதிகள்</translation>
    </message>
    <message>
        <source>This region</source>
        <translation>இந்தப் பகுதி</translation>
    </message>
    <message>
        <source>Show and change the regions</source>
        <translation>பகுதிகளைக் காட்டு, மாற்று</translation>
    </message>
    <message>
        <source>Let Olai find all the regions again</source>
        <translation>எல்லாப் பகுதிகளையும் ஓலை மீண்டும் கண்டறியட்டும்</translation>
    </message>
    <message>
        <source>Read it earlier</source>
        <translation>இதை முன்னால் படி</translation>
    </message>
    <message>
        <source>Read it later</source>
        <translation>இதைப் பின்னால் படி</translation>
    </message>
    <message>
        <source>Let Olai find it again</source>
        <translation>இதை ஓலை மீண்டும் கண்டறியட்டும்</translation>
    </message>
    <message>
        <source>Back to writing</source>
        <translation>எழுதத் திரும்பு</translation>
    </message>
    <message>
        <source>Tap a region to change it, or drag to draw one. Esc goes back to writing.</source>
        <translation>ஒரு பகுதியை மாற்ற அதைத் தட்டுங்கள்; புதியதை வரைய இழுங்கள். எழுதத் திரும்ப Esc அழுத்துங்கள்.</translation>
    </message>
    <message>
        <source>This page&apos;s text keeps the order that you gave it. Edit &gt; Structure can take it from the ink again.</source>
        <translation>இந்தப் பக்கத்தின் உரை நீங்கள் அமைத்த வரிசையிலேயே இருக்கும். திருத்து &gt; அமைப்பு வழியாக அதை மீண்டும் கையெழுத்திலிருந்து எடுக்கலாம்.</translation>
    </message>
</context>
<context>
    <name>olai::ui::Remarks</name>
    <message>
        <source>The ink has changed, so your correction %1 was dropped. Undo brings it back.</source>
        <translation>எழுத்து மாறியதால் உங்கள் திருத்தம் %1 நீக்கப்பட்டது. செயல்தவிர்த்தால் அது திரும்பும்.</translation>
    </message>
    <message>
        <source>Little of this is legible. It may be in a script that Olai does not know.</source>
        <translation>இதில் பெரும்பகுதியை வாசிக்க முடியவில்லை. இது ஓலைக்குத் தெரியாத எழுத்துமுறையாக இருக்கலாம்.</translation>
    </message>
    <message>
        <source>Words on this page that could not be read: %1. They are among those to check.</source>
        <translation>இப்பக்கத்தில் படிக்க முடியாத சொற்கள்: %1. அவை சரிபார்க்க வேண்டியவற்றில் உள்ளன.</translation>
    </message>
</context>
<context>
    <name>olai::ui::SelectionMenu</name>
    <message>
        <source>Cut</source>
        <translation>வெட்டு</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>நகலெடு</translation>
    </message>
    <message>
        <source>The selection is on the clipboard, as text and as a picture.</source>
        <translation>தேர்ந்தெடுத்தது உரையாகவும் படமாகவும் நகலெடுக்கப்பட்டது.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>ஒட்டு</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>நீக்கு</translation>
    </message>
    <message>
        <source>Recolour</source>
        <translation>நிறம் மாற்று</translation>
    </message>
    <message>
        <source>Text or drawing</source>
        <translation>உரையா, வரைபடமா</translation>
    </message>
    <message>
        <source>This is a drawing</source>
        <translation>இது வரைபடம்</translation>
    </message>
    <message>
        <source>This is text</source>
        <translation>இது உரை</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>மீண்டும் படி</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>தேர்வு</translation>
    </message>
    <message>
        <source>The clipboard holds no ink or picture.</source>
        <translation>ஒட்டுவதற்குக் கையெழுத்தோ படமோ இல்லை.</translation>
    </message>
</context>
<context>
    <name>olai::ui::Session</name>
    <message>
        <source>%1 is no letter: its sign cannot stand so. Undo takes it back.</source>
        <translation>%1 ஓர் எழுத்தல்ல: அதன் குறி இப்படி வராது. செயல்தவிர்த்தால் நீங்கும்.</translation>
    </message>
</context>
<context>
    <name>olai::ui::TeachDialog</name>
    <message>
        <source>Teach my handwriting</source>
        <translation>என் கையெழுத்தைக் கற்பி</translation>
    </message>
    <message>
        <source>Word list…</source>
        <translation>சொற்பட்டியல்…</translation>
    </message>
    <message>
        <source>Words to write</source>
        <translation>எழுத வேண்டிய சொற்கள்</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>உரை</translation>
    </message>
    <message>
        <source>Save as UNIPEN…</source>
        <translation>UNIPEN ஆகச் சேமி…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>துடை</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>முந்தையது</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>அடுத்தது</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>முடி</translation>
    </message>
    <message>
        <source>%1 of %2. Write it as you usually do, or leave the box empty to skip it.</source>
        <translation>%1 / %2. வழக்கம்போல் எழுதுங்கள்; தவிர்க்க வேண்டுமானால் பெட்டியைக் காலியாக விடுங்கள்.</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>எழுத்துகள்</translation>
    </message>
    <message>
        <source>Learnt: %1</source>
        <translation>கற்றது: %1</translation>
    </message>
    <message>
        <source>Not learnt, since the writing does not seem to say it: %1. Go back to write it again.</source>
        <translation>எழுதியது பொருந்தாததால் கற்கவில்லை: %1. பின்சென்று மீண்டும் எழுதுங்கள்.</translation>
    </message>
</context>
<context>
    <name>olai::ui::TeachReport</name>
    <message>
        <source>Learning your handwriting…</source>
        <translation>உங்கள் கையெழுத்து கற்கப்படுகிறது…</translation>
    </message>
    <message>
        <source>What was taught</source>
        <translation>கற்பித்தவை</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>மூடு</translation>
    </message>
    <message>
        <source>Not learnt, since the writing does not seem to say it: %1</source>
        <translation>எழுதியது பொருந்தாததால் கற்கவில்லை: %1</translation>
    </message>
    <message>
        <source>%1 is learnt, but still reads as %2. Teach it once more.</source>
        <translation>%1 கற்கப்பட்டது; ஆனால் இன்னும் %2 என்றே படிக்கப்படுகிறது. மீண்டும் கற்பியுங்கள்.</translation>
    </message>
    <message>
        <source>%1 read as %2, and now reads right.</source>
        <translation>%1 முன்பு %2 எனப் படிக்கப்பட்டது; இப்போது சரியாகப் படிக்கப்படுகிறது.</translation>
    </message>
    <message>
        <source>Learnt, and read right as before: %1</source>
        <translation>கற்றவை, முன்போலவே சரியாகப் படிக்கப்படுபவை: %1</translation>
    </message>
    <message>
        <source>Words and letters learnt: %1. Read right before: %2. Read right now: %3.</source>
        <translation>கற்ற சொற்களும் எழுத்துகளும்: %1. முன்பு சரியாகப் படித்தவை: %2. இப்போது: %3.</translation>
    </message>
</context>
<context>
    <name>olai::ui::TopBar</name>
    <message>
        <source>Tools</source>
        <translation>கருவிகள்</translation>
    </message>
</context>
<context>
    <name>olai::ui::TranscriptMenu</name>
    <message>
        <source>Structure</source>
        <translation>அமைப்பு</translation>
    </message>
    <message>
        <source>Paragraph</source>
        <translation>பத்தி</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>தலைப்பு</translation>
    </message>
    <message>
        <source>Verse</source>
        <translation>செய்யுள்</translation>
    </message>
    <message>
        <source>List</source>
        <translation>பட்டியல்</translation>
    </message>
    <message>
        <source>Numbered list</source>
        <translation>எண்ணிட்ட பட்டியல்</translation>
    </message>
    <message>
        <source>List to tick off</source>
        <translation>சரிபார்ப்புப் பட்டியல்</translation>
    </message>
    <message>
        <source>Start a new line here</source>
        <translation>இங்கே புதிய வரியைத் தொடங்கு</translation>
    </message>
    <message>
        <source>Join with the line before</source>
        <translation>முந்தைய வரியுடன் இணை</translation>
    </message>
    <message>
        <source>Go on from the page before</source>
        <translation>முந்தைய பக்கத்திலிருந்து தொடர்</translation>
    </message>
    <message>
        <source>Take the page&apos;s text from its ink again</source>
        <translation>பக்கத்தின் உரையை மீண்டும் கையெழுத்திலிருந்து எடு</translation>
    </message>
    <message>
        <source>Cut the text</source>
        <translation>உரையை வெட்டு</translation>
    </message>
    <message>
        <source>Copy the text</source>
        <translation>உரையை நகலெடு</translation>
    </message>
    <message>
        <source>Paste text</source>
        <translation>உரையை ஒட்டு</translation>
    </message>
    <message>
        <source>Delete the text, and keep its ink</source>
        <translation>கையெழுத்தை வைத்துக்கொண்டு உரையை நீக்கு</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>அனைத்தையும் தேர்ந்தெடு</translation>
    </message>
</context>
<context>
    <name>olai::ui::TranscriptView</name>
    <message>
        <source>Transcript</source>
        <translation>உரை</translation>
    </message>
    <message>
        <source>The text appears here.</source>
        <translation>உரை இங்கே தோன்றும்.</translation>
    </message>
    <message>
        <source>The page&apos;s text follows its ink again. Undo brings back your own.</source>
        <translation>பக்கத்தின் உரை மீண்டும் கையெழுத்தைப் பின்பற்றுகிறது. செயல்தவிர்த்தால் உங்கள் உரை திரும்பும்.</translation>
    </message>
    <message>
        <source>goes on in page %1</source>
        <translation>பக்கம் %1-இல் தொடர்கிறது</translation>
    </message>
    <message>
        <source>page %1</source>
        <translation>பக்கம் %1</translation>
    </message>
</context>
<context>
    <name>olai::ui::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>பார்வை (&amp;V)</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>பெரிதாக்கு</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>சிறிதாக்கு</translation>
    </message>
    <message>
        <source>Actual size</source>
        <translation>இயல்பான அளவு</translation>
    </message>
    <message>
        <source>Ruling</source>
        <translation>கோடுகள்</translation>
    </message>
    <message>
        <source>Narrow</source>
        <translation>நெருக்கம்</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>நடுத்தரம்</translation>
    </message>
    <message>
        <source>Wide</source>
        <translation>அகலம்</translation>
    </message>
    <message>
        <source>Very wide</source>
        <translation>மிக அகலம்</translation>
    </message>
    <message>
        <source>None</source>
        <translation>எதுவுமில்லை</translation>
    </message>
    <message>
        <source>Colour and label the symbols</source>
        <translation>குறியீடுகளுக்கு நிறமும் பெயரும் இடு</translation>
    </message>
    <message>
        <source>Label every word</source>
        <translation>எல்லாச் சொற்களுக்கும் பெயரிடு</translation>
    </message>
    <message>
        <source>Pad</source>
        <translation>பலகை</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>தோற்றம்</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>கணினியின் அமைப்புப்படி</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>வெளிர்</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>இருள்</translation>
    </message>
    <message>
        <source>The language changes when Olai next starts.</source>
        <translation>ஓலை அடுத்த முறை தொடங்கும்போது மொழி மாறும்.</translation>
    </message>
    <message>
        <source>Pen and hand</source>
        <translation>பேனாவும் கையும்</translation>
    </message>
    <message>
        <source>A finger draws until a stylus has been seen</source>
        <translation>பேனாவைப் பயன்படுத்தும்வரை விரல் எழுதும்</translation>
    </message>
    <message>
        <source>A finger draws</source>
        <translation>விரல் எழுதும்</translation>
    </message>
    <message>
        <source>A finger scrolls</source>
        <translation>விரல் பக்கத்தை நகர்த்தும்</translation>
    </message>
    <message>
        <source>The barrel button erases</source>
        <translation>பேனாப் பொத்தான் அழிக்கும்</translation>
    </message>
    <message>
        <source>The barrel button lassoes</source>
        <translation>பேனாப் பொத்தான் வளைத்துத் தேர்ந்தெடுக்கும்</translation>
    </message>
    <message>
        <source>Left-handed layout</source>
        <translation>இடக்கை அமைப்பு</translation>
    </message>
    <message>
        <source>Show photos under their ink</source>
        <translation>கையெழுத்தின் கீழே புகைப்படத்தைக் காட்டு</translation>
    </message>
    <message>
        <source>Show the groups of strokes</source>
        <translation>கோடுகளின் குழுக்களைக் காட்டு</translation>
    </message>
</context>
<context>
    <name>olai::ui::WritingBox</name>
    <message>
        <source>Writing box</source>
        <translation>எழுதும் பெட்டி</translation>
    </message>
</context>
</TS>
