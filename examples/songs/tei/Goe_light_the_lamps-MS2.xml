<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title type="main">Song</title>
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
          <title>A Lutenist’s Pocket Book</title>
          <author role="composer">Tobias Quillfeather</author>
          <author role="poet">Amabel Thornhollow</author>
          <date when="1648">1648</date>
          <biblScope>page 4</biblScope>
        </bibl>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text xml:lang="en">
    <body>
      <div>
        <lg type="stanza">
          <l><seg xml:id="v1">Go</seg> light the lamps along the quay,</l>
          <l>The tide is <seg xml:id="v2">late</seg>, and so is she.</l>
        </lg>
      </div>
    </body>
  </text>
</TEI>
