<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Der stille Müller: apparatus</title>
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
    <listApp>
      <app loc="2" corresp="a:range(w_2_5, w_2_6)">
        <lem wit="#a" corresp="a:range(w_2_5, w_2_6)"/>
        <rdg wit="#b" corresp="b:range(w_2_5, w_2_6)"/>
      </app>
    </listApp>
  </standOff>
</TEI>
