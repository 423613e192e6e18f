<!-- Invented. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
<fileDesc>
<titleStmt><title>Invented</title></titleStmt>
<sourceDesc><p>Invented.</p></sourceDesc>
</fileDesc>
</teiHeader>
<text>
<body><bibl>
<title syriaca-tags="#syriaca-headword">A Letter</title>
<idno type="URI">https://example.org/work/9</idno>
<idno type="URI" subtype="deprecated">http://viaf.org/viaf/1</idno>
<author role="pseudo" ref="https://example.org/person/9">Nobody the Elder</author>
<bibl type="syriaca:DigitalCatalogue"><title level="a">MS 5</title><title level="m">A Catalogue</title>
<ptr target="https://example.org/manuscript/5"/><citedRange unit="folio">Foll. 3-4</citedRange></bibl>
</bibl></body>
</text>
</TEI>
