<!-- Invented. -->
<teiCorpus xmlns="http://www.tei-c.org/ns/1.0" xmlns:xi="http://www.w3.org/2001/XInclude">
<teiHeader><fileDesc><titleStmt><title>All</title></titleStmt></fileDesc></teiHeader>
<xi:include href="first.xml"/>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
<fileDesc>
<titleStmt><title>Second</title></titleStmt>
<sourceDesc><p>Invented.</p></sourceDesc>
</fileDesc>
</teiHeader>
<text>
<body><l>second line</l></body>
</text>
</TEI>
</teiCorpus>
