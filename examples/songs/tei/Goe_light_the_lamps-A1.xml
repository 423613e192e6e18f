<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:xi="http://www.w3.org/2001/XInclude">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title type="main">To the Lamplighter</title>
        <title type="first_line">Goe light the lamps</title>
      </titleStmt>
      <publicationStmt>
        <publisher>teigraph examples</publisher>
        <ab>In the encoding of Early Modern Songscapes.</ab>
        <availability>
          <licence target="https://creativecommons.org/publicdomain/zero/1.0/">CC0</licence>
        </availability>
      </publicationStmt>
      <sourceDesc>
        <bibl>
          <title>Ayres for an Empty Room</title>
          <author role="composer">Tobias Quillfeather</author>
          <author role="poet">Amabel Thornhollow</author>
          <date when="1655">1655</date>
          <biblScope>page 4</biblScope>
        </bibl>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text xml:lang="en">
    <body>
      <div>
        <notatedMusic>
          <xi:include href="../mei/Goe_light_the_lamps-A1.mei"/>
        </notatedMusic>
        <lg type="stanza">
          <l><seg xml:id="v1">Goe</seg> light the lamps along the quay,</l>
          <l>The tide is <seg xml:id="v2">slow</seg>, and so is she.</l>
        </lg>
      </div>
    </body>
  </text>
</TEI>
