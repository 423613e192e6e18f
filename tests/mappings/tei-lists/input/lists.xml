<!-- Invented. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
<fileDesc>
<titleStmt><title>Invented</title></titleStmt>
<sourceDesc><p>Invented.</p></sourceDesc>
</fileDesc>
</teiHeader>
<text>
<body>
<listPerson><person xml:id="ada"><persName>Ada Null</persName><birth><placeName ref="#town"/></birth>
<affiliation ref="#guild"/><idno type="URI">https://en.wikipedia.org/wiki/Example</idno></person>
<person xml:id="bo"><persName>Bo Void</persName></person></listPerson>
<listOrg><org xml:id="guild"><orgName>The Guild</orgName></org></listOrg>
<listPlace><place xml:id="town"><placeName>Nowhere</placeName><location><geo>48,2 16,4</geo></location></place></listPlace>
<listBibl><bibl xml:id="diary">A Diary</bibl></listBibl>
<listRelation><relation ref="https://example.org/knows" mutual="#ada #bo" source="#diary"/></listRelation></body>
</text>
</TEI>
