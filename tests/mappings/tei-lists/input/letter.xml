<!-- Invented. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
<fileDesc>
<titleStmt><title>A Letter</title><funder>A Fund</funder>
<respStmt><resp key="trc">Transcriber</resp><persName>Cy Zero</persName></respStmt></titleStmt>
<publicationStmt><pubPlace>online</pubPlace><availability><licence>https://example.org/licence</licence></availability></publicationStmt>
<sourceDesc><p>Invented.</p></sourceDesc>
</fileDesc>
<profileDesc><langUsage><language ident="de"/></langUsage><textClass><keywords><term>travel</term></keywords></textClass></profileDesc>
</teiHeader>
<text>
<body><p><persName ref="lists.xml#ada">She</persName> left <placeName key="town">town</placeName>.</p></body>
</text>
</TEI>
