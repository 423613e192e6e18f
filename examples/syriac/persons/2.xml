<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:srophe="https://srophe.app" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title level="a">Shemʿon of Beth Warde</title>
      </titleStmt>
      <publicationStmt>
        <publisher>teigraph examples</publisher>
        <idno type="URI">https://example.org/syriac/person/2/tei</idno>
        <availability>
          <licence target="https://creativecommons.org/publicdomain/zero/1.0/">CC0</licence>
        </availability>
      </publicationStmt>
      <sourceDesc>
        <p>Invented.</p>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <listPerson>
        <person ana="#syriaca-author">
          <persName xml:lang="en" srophe:tags="#syriaca-headword" source="#bib2-1">Shemʿon of Beth Warde</persName>
          <persName xml:lang="syr" srophe:tags="#syriaca-headword" source="#bib2-1">ܫܶܡܥܽܘܢ ܕܒܶܝܬ ܘܰܪ̈ܕܶܐ</persName>
          <note type="abstract">Monk and scribe.</note>
          <idno type="URI">https://example.org/syriac/person/2</idno>
          <idno type="URI">https://example.org/authority/202</idno>
          <birth>
            <date when="1765">1765</date>
          </birth>
          <death>
            <date when="1831">1831</date>
            <placeName ref="https://example.org/syriac/place/1">Beth Warde</placeName>
          </death>
          <bibl xml:id="bib2-1">
            <title level="m">A Handlist of Imagined Hymns</title>
            <ptr target="https://example.org/syriac/bibl/1"/>
            <citedRange unit="p">20</citedRange>
          </bibl>
        </person>
      </listPerson>
    </body>
  </text>
</TEI>
