<!-- Invented. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
<fileDesc>
<titleStmt><title>Invented</title></titleStmt>
<sourceDesc><p>Invented.</p></sourceDesc>
</fileDesc>
</teiHeader>
<text>
<body><entry xml:id="cenber"><form><orth>Çenber</orth></form>
<sense n="1"><def>A long cycle.</def><sense n="1a"><def>Of 24 beats.</def><bibl><ref target="https://example.org/book">A Book</ref></bibl></sense></sense></entry></body>
</text>
</TEI>
