<!-- Invented. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
<fileDesc>
<titleStmt><title>Invented</title></titleStmt>
<sourceDesc><p>Invented.</p></sourceDesc>
</fileDesc><encodingDesc><classDecl><taxonomy xml:id="t"><category xml:id="hymns"><catDesc>Hymns</catDesc></category></taxonomy></classDecl></encodingDesc>
<profileDesc><textClass><catRef target="#hymns"/></textClass></profileDesc>
</teiHeader>
<text>
<body><p/></body>
</text>
</TEI>
