<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>A letter about a songbook</title>
        <author ref="#ottilie">Ottilie Wanderlust</author>
      </titleStmt>
      <publicationStmt>
        <publisher>teigraph examples</publisher>
        <availability>
          <licence target="https://creativecommons.org/publicdomain/zero/1.0/">CC0</licence>
        </availability>
      </publicationStmt>
      <sourceDesc>
        <listWit>
          <witness xml:id="Draft">The writer’s draft</witness>
          <witness xml:id="Sent">The letter as sent</witness>
        </listWit>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <standOff>
    <listPerson>
      <person xml:id="ottilie">
        <persName><forename>Ottilie</forename> <surname>Wanderlust</surname></persName>
        <birth when="1811-04-02"/>
        <occupation>traveller</occupation>
      </person>
    </listPerson>
  </standOff>
  <text>
    <body>
      <p>Yesterday <persName ref="https://example.org/mecmua/person/3">the fiddler Zemzem</persName> showed me a <app><lem wit="#Sent">splendid</lem><rdg wit="#Draft">tattered</rdg></app> book of songs.</p>
    </body>
  </text>
</TEI>
