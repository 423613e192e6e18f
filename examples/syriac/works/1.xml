<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:srophe="https://srophe.app" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title level="a">Life of Nuhrita</title>
      </titleStmt>
      <publicationStmt>
        <publisher>teigraph examples</publisher>
        <idno type="URI">https://example.org/syriac/work/1/tei</idno>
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
      <bibl xml:id="work-1">
        <title xml:lang="en" srophe:tags="#syriaca-headword" source="#bib1-1">Life of Nuhrita</title>
        <title xml:lang="syr">ܬܫܥܝܬܐ ܕܢܘܗܪܝܬܐ</title>
        <author ref="https://example.org/syriac/person/2" source="#bib1-1">Shemʿon of Beth Warde</author>
        <editor role="attributed" ref="https://example.org/syriac/person/1">Yuḥanon bar Zmirta</editor>
        <note type="incipit"><quote xml:lang="syr">ܐܝܬ ܗܘܬ ܐܢܬܬܐ ܚܕܐ ܒܒܝܬ ܘܪ̈ܕܐ</quote></note>
        <idno type="URI">https://example.org/syriac/work/1</idno>
        <note type="MSS"><bibl xml:id="bib1-2">ms Beth Warde, Monastery Library, 7, f. 12-31</bibl></note>
        <note type="editions"><bibl xml:id="bib1-3" corresp="#bib1-2"><title level="m">A Handlist of Imagined Hymns</title><ptr target="https://example.org/syriac/bibl/1"/><citedRange unit="p">41-58</citedRange></bibl></note>
        <bibl xml:id="bib1-1">
          <title level="m">A Handlist of Imagined Hymns</title>
          <ptr target="https://example.org/syriac/bibl/1"/>
          <citedRange unit="p">40</citedRange>
        </bibl>
        <listRelation>
          <relation name="syriaca:commemorated" active="https://example.org/syriac/work/1" passive="https://example.org/syriac/person/3" source="#bib1-1"/>
        </listRelation>
      </bibl>
    </body>
  </text>
</TEI>
