<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Der stille Müller: synoptic map</title>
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
    <encodingDesc>
      <listPrefixDef>
        <prefixDef ident="hc" matchPattern="(.+)" replacementPattern="https://lod.ub.uni-heidelberg.de/ontologies/heieditions/hc/current/$1"/>
        <prefixDef ident="a" matchPattern="(.+)" replacementPattern="texts/A.xml#$1" ana="hc:SynopticTextPrefixDefinition"/>
        <prefixDef ident="b" matchPattern="(.+)" replacementPattern="texts/B.xml#$1" ana="hc:SynopticTextPrefixDefinition"/>
        <prefixDef ident="c" matchPattern="(.+)" replacementPattern="texts/C.xml#$1" ana="hc:SynopticTextPrefixDefinition"/>
      </listPrefixDef>
    </encodingDesc>
  </teiHeader>
  <standOff>
    <linkGrp>
      <link n="1" target="a:l_1 b:l_1 c:l_1"/>
      <link n="2" target="a:l_2 b:l_2"/>
      <link n="3" target="a:l_3 c:l_3"/>
      <link n="4" target="a:l_4 b:l_4 c:l_4"/>
    </linkGrp>
  </standOff>
</TEI>
