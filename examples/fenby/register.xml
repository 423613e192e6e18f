<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, places, sources and words do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Persons, places and events of Fenby</title>
      </titleStmt>
      <publicationStmt>
        <publisher>teigraph examples</publisher>
        <availability><licence target="https://creativecommons.org/publicdomain/zero/1.0/">CC0</licence></availability>
      </publicationStmt>
      <sourceDesc><p>Born digital.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <listPerson>
        <person xml:id="quill">
          <persName>Ada Quillfeather</persName>
          <birth when="1790"/>
          <death when="1861"/>
          <occupation from="1815" to="1822">schoolmistress</occupation>
          <occupation from="1823">novelist</occupation>
          <residence from="1815" to="1830"><placeName key="fenby">Fenby</placeName></residence>
        </person>
        <person xml:id="reed">
          <persName>Tobias Reedwhistle</persName>
          <occupation>printer</occupation>
          <affiliation from="1820" role="treasurer"><orgName>Fenby Reading Circle</orgName></affiliation>
        </person>
        <person xml:id="sedge"><persName>Marian Sedgeholm</persName></person>
        <person xml:id="osric"><persName>Osric of Oxmere</persName></person>
      </listPerson>
      <listPlace>
        <place xml:id="fenby"><placeName>Fenby</placeName><location><geo>52.62 0.05</geo></location></place>
        <place xml:id="oxmere">
          <placeName>Oxmere</placeName>
          <location><geo>53.12 -0.35</geo></location>
        </place>
      </listPlace>
      <listEvent>
        <event when="1824-11-19" type="flood">
          <label>The great flood</label>
          <placeName key="fenby">Fenby</placeName>
        </event>
      </listEvent>
    </body>
  </text>
</TEI>
