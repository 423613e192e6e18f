<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:srophe="https://srophe.app" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title level="a">Beth Warde</title>
      </titleStmt>
      <publicationStmt>
        <publisher>teigraph examples</publisher>
        <idno type="URI">https://example.org/syriac/place/1/tei</idno>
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
      <listPlace>
        <place type="monastery">
          <placeName xml:lang="en" srophe:tags="#syriaca-headword">Beth Warde</placeName>
          <placeName xml:lang="syr" srophe:tags="#syriaca-headword">ܒܝܬ ܘܪ̈ܕܐ</placeName>
          <desc type="abstract">A monastery among rose gardens.</desc>
          <location>
            <geo>37.4 41.1</geo>
          </location>
          <idno type="URI">https://example.org/syriac/place/1</idno>
        </place>
      </listPlace>
    </body>
  </text>
</TEI>
