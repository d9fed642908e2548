<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.olai.Olai</id>
  <name>Olai</name>
  <name xml:lang="ta">ஓலை</name>
  <summary>Turn Tamil and Kannada handwriting into text</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>MIT AND GPL-3.0-only AND LicenseRef-proprietary</project_license>
  <description>
    <p>
      Olai reads Tamil and Kannada as you write them with a pen, a finger or a mouse, and needs no
      network. It reads photos of paper too, and finds words in all your notes. English words may
      stand among them. Correct a word with one tap, then export the
      text, or write straight into any other program with the pad.
    </p>
    <p>The source is under the MIT licence, and the built program under the GPL 3. Its models are for research use only.</p>
  </description>
  <launchable type="desktop-id">org.olai.Olai.desktop</launchable>
  <provides>
    <binary>olai</binary>
    <binary>olai-cli</binary>
    <mediatype>application/inkml+xml</mediatype>
    <mediatype>application/x-unipen</mediatype>
  </provides>
  <supports>
    <control>tablet</control>
    <control>touch</control>
    <control>pointing</control>
  </supports>
  <content_rating type="oars-1.1"/>
</component>
