<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/inkml+xml">
    <comment>InkML handwriting</comment>
    <sub-class-of type="application/xml"/>
    <root-XML namespaceURI="http://www.w3.org/2003/InkML" localName="ink"/>
    <glob pattern="*.inkml"/>
  </mime-type>
  <mime-type type="application/x-unipen">
    <comment>UNIPEN handwriting</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.unp"/>
    <glob pattern="*.unipen"/>
  </mime-type>
  <mime-type type="application/x-xopp">
    <comment>Xournal++ notebook</comment>
    <glob pattern="*.xopp"/>
  </mime-type>
  <mime-type type="application/x-xojpp">
    <comment>Xournal notebook</comment>
    <glob pattern="*.xoj"/>
  </mime-type>
</mime-info>
