<!-- Invented. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
<fileDesc>
<titleStmt><title>Invented</title></titleStmt>
<sourceDesc><msDesc><msIdentifier><repository>Hill Library</repository><idno>MS 1</idno></msIdentifier>
<msPart><msIdentifier><idno>MS 1, part A</idno></msIdentifier><msContents><msItem><locus from="1r" to="4v"/><author>Ada Null</author>
<title ref="https://example.org/work/dawn">Dawn Hymn</title><incipit>In the morning</incipit></msItem></msContents>
<history><origin><origDate notAfter="0900"/></origin></history></msPart></msDesc></sourceDesc>
</fileDesc><encodingDesc><classDecl><taxonomy xml:id="t"><category xml:id="hymns"><catDesc>Hymns</catDesc></category></taxonomy></classDecl></encodingDesc>
<profileDesc><textClass><catRef target="#hymns"/></textClass></profileDesc>
</teiHeader>
<text>
<body><p/></body>
</text>
</TEI>
