<!-- Invented. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
<fileDesc>
<titleStmt><title>First</title></titleStmt>
<sourceDesc><p>Invented.</p></sourceDesc>
</fileDesc>
</teiHeader>
<text>
<body><l>first line</l></body>
</text>
</TEI>
