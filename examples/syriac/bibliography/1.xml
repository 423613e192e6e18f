<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:srophe="https://srophe.app" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title level="a">A Handlist of Imagined Hymns</title>
      </titleStmt>
      <publicationStmt>
        <publisher>teigraph examples</publisher>
        <idno type="URI">https://example.org/syriac/bibl/1/tei</idno>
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
      <biblStruct>
        <monogr>
          <title level="m" srophe:tags="#syriaca-headword">A Handlist of Imagined Hymns</title>
          <idno type="URI">https://example.org/syriac/bibl/1</idno>
          <imprint>
            <date>1931</date>
          </imprint>
        </monogr>
      </biblStruct>
    </body>
  </text>
</TEI>
