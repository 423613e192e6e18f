<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Collation of <title>Goe light the lamps</title></title>
      </titleStmt>
      <publicationStmt>
        <publisher>teigraph examples</publisher>
        <ab>In the encoding of Early Modern Songscapes.</ab>
        <availability>
          <licence target="https://creativecommons.org/publicdomain/zero/1.0/">CC0</licence>
        </availability>
      </publicationStmt>
      <sourceDesc>
        <listWit>
          <witness xml:id="A1"/>
          <witness xml:id="MS2"/>
        </listWit>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <div>
        <app type="spelling">
          <rdg wit="#A1"><ptr target="TEI-A1.xml#v1"/></rdg>
          <rdg wit="#MS2"><ptr target="TEI-MS2.xml#v1"/></rdg>
        </app>
        <app type="substantive">
          <rdg wit="#A1"><ptr target="TEI-A1.xml#v2"/></rdg>
          <rdg wit="#MS2"><ptr target="TEI-MS2.xml#v2"/></rdg>
        </app>
      </div>
    </body>
  </text>
</TEI>
