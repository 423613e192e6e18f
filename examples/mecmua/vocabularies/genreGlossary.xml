<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Glossary of genres</title>
      </titleStmt>
      <publicationStmt>
        <publisher>teigraph examples</publisher>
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
      <entry xml:id="beste">
        <form>
          <orth xml:lang="tr">Beste</orth>
        </form>
        <sense n="1">
          <def xml:lang="en">A stately vocal piece in a long usûl, with a terennüm after its verses.</def>
        </sense>
      </entry>
      <entry xml:id="semai">
        <form>
          <orth xml:lang="tr">Semâî</orth>
        </form>
        <sense n="1">
          <def xml:lang="en">A vocal piece in one of the semâî usûls, sung late in a suite.</def>
        </sense>
      </entry>
      <entry xml:id="sarki">
        <form>
          <orth xml:lang="tr">Şarkı</orth>
        </form>
        <sense n="1">
          <def xml:lang="en">A short strophic song in a small usûl.</def>
        </sense>
      </entry>
      <entry xml:id="ilahi">
        <form>
          <orth xml:lang="tr">İlâhî</orth>
        </form>
        <sense n="1">
          <def xml:lang="en">A devotional hymn.</def>
        </sense>
      </entry>
      <entry xml:id="kar">
        <form>
          <orth xml:lang="tr">Kâr</orth>
        </form>
        <sense n="1">
          <def xml:lang="en">A long vocal piece that opens with its terennüm.</def>
        </sense>
      </entry>
    </body>
  </text>
</TEI>
