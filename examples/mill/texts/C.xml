<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:hei="https://digi.ub.uni-heidelberg.de/schema/tei/heiEDITIONS">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title ana="hc:MainTitle">Der stille Müller</title>
        <author><persName>Wernher von Nirgendau</persName></author>
      </titleStmt>
      <publicationStmt>
        <publisher>teigraph examples</publisher>
        <availability>
          <licence target="https://creativecommons.org/publicdomain/zero/1.0/">CC0</licence>
        </availability>
      </publicationStmt>
      <sourceDesc>
        <msDesc>
          <msIdentifier>
            <repository>Stiftsbibliothek Nirgendau</repository>
            <idno ana="hc:Shelfmark">Cod. 0</idno>
            <idno ana="hc:EditorialSiglum">C</idno>
          </msIdentifier>
          <history>
            <origin>
              <origDate notBefore="1455" notAfter="1480">1455–1480</origDate>
            </origin>
          </history>
        </msDesc>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <listPrefixDef>
        <prefixDef ident="hc" matchPattern="(.+)" replacementPattern="https://lod.ub.uni-heidelberg.de/ontologies/heieditions/hc/current/$1"/>
      </listPrefixDef>
    </encodingDesc>
  </teiHeader>
  <facsimile>
    <surface xml:id="p1" n="1r" ana="hc:Page">
      <graphic url="https://example.org/mill/C/1r"/>
    </surface>
  </facsimile>
  <text xml:lang="gmh">
    <body>
      <pb n="1r" facs="#p1"/>
      <lg>
        <l xml:id="l_1" n="1" hei:altN="1"><w xml:id="w_1_1">ein</w><c> </c><w xml:id="w_1_2">müller</w><c> </c><w xml:id="w_1_3">sass</w><c> </c><w xml:id="w_1_4">by</w><c> </c><w xml:id="w_1_5">einem</w><c> </c><w xml:id="w_1_6">bach</w></l>
        <l xml:id="l_3" n="3" hei:altN="2"><w xml:id="w_3_1">er</w><c> </c><w xml:id="w_3_2">wond</w><c> </c><w xml:id="w_3_3">es</w><c> </c><w xml:id="w_3_4">stuend</w><c> </c><w xml:id="w_3_5">gar</w><c> </c><w xml:id="w_3_6">stille</w></l>
        <l xml:id="l_4" n="4a" hei:altN="3"><w xml:id="w_4_1">das</w><c> </c><w xml:id="w_4_2">was</w><c> </c><w xml:id="w_4_3">ouch</w><c> </c><w xml:id="w_4_4">wol</w><c> </c><w xml:id="w_4_5">sin</w><c> </c><w xml:id="w_4_6">wille</w></l>
      </lg>
    </body>
  </text>
</TEI>
