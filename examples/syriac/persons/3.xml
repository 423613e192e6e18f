<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:srophe="https://srophe.app" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title level="a">Nuhrita the Weaver</title>
      </titleStmt>
      <publicationStmt>
        <publisher>teigraph examples</publisher>
        <idno type="URI">https://example.org/syriac/person/3/tei</idno>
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
        <person ana="#syriaca-saint">
          <persName xml:lang="en" srophe:tags="#syriaca-headword" source="#bib3-1">Nuhrita the Weaver</persName>
          <persName xml:lang="syr" srophe:tags="#syriaca-headword" source="#bib3-1">ܢܘܗܪܝܬܐ</persName>
          <note type="abstract">Ascetic, remembered as a saint.</note>
          <idno type="URI">https://example.org/syriac/person/3</idno>
          <birth>
            <date when="0412">412</date>
          </birth>
          <death>
            <date when="0470">470</date>
            <placeName ref="https://example.org/syriac/place/1">Beth Warde</placeName>
          </death>
          <bibl xml:id="bib3-1">
            <title level="m">A Handlist of Imagined Hymns</title>
            <ptr target="https://example.org/syriac/bibl/1"/>
            <citedRange unit="p">30</citedRange>
          </bibl>
        </person>
      </listPerson>
    </body>
  </text>
</TEI>
