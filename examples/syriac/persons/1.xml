<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:srophe="https://srophe.app" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title level="a">Yuḥanon bar Zmirta</title>
      </titleStmt>
      <publicationStmt>
        <publisher>teigraph examples</publisher>
        <idno type="URI">https://example.org/syriac/person/1/tei</idno>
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
          <persName xml:lang="en" srophe:tags="#syriaca-headword" source="#bib1-1">Yuḥanon bar Zmirta</persName>
          <persName xml:lang="syr" srophe:tags="#syriaca-headword" source="#bib1-1">ܝܘܚܢܢ ܒܪ ܙܡܝܪܬܐ</persName>
          <note type="abstract">Deacon and poet, who wrote in Syriac and in Turkish.</note>
          <idno type="URI">https://example.org/syriac/person/1</idno>
          <idno type="URI">https://example.org/authority/201</idno>
          <birth>
            <date when="1790">1790</date>
          </birth>
          <death>
            <date when="1862">1862</date>
            <placeName ref="https://example.org/syriac/place/1">Beth Warde</placeName>
          </death>
          <bibl xml:id="bib1-1">
            <title level="m">A Handlist of Imagined Hymns</title>
            <ptr target="https://example.org/syriac/bibl/1"/>
            <citedRange unit="p">10</citedRange>
          </bibl>
        </person>
      </listPerson>
    </body>
  </text>
</TEI>
