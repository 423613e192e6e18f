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
            <idno ana="hc:Shelfmark">Cod. 52</idno>
            <idno ana="hc:EditorialSiglum">B</idno>
          </msIdentifier>
          <history>
            <origin>
              <origDate notBefore="1410" notAfter="1435">1410–1435</origDate>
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
      <graphic url="https://example.org/mill/B/1r"/>
    </surface>
  </facsimile>
  <text xml:lang="gmh">
    <body>
      <pb n="1r" facs="#p1"/>
      <lg>
        <l xml:id="l_1" n="1" hei:altN="1"><w xml:id="w_1_1">ein</w><c> </c><w xml:id="w_1_2"><choice><orig>mulner</orig><reg>müllner</reg></choice></w><c> </c><w xml:id="w_1_3">ſaz</w><c> </c><w xml:id="w_1_4">an</w><c> </c><w xml:id="w_1_5">einem</w><c> </c><w xml:id="w_1_6">bach</w></l>
        <l xml:id="l_2" n="2" hei:altN="2"><w xml:id="w_2_1">der</w><c> </c><w xml:id="w_2_2">nie</w><c> </c><w xml:id="w_2_3">daz</w><c> </c><w xml:id="w_2_4">wazzer</w><c> </c><w xml:id="w_2_5">rinnen</w><c> </c><w xml:id="w_2_6">ſach</w></l>
        <l xml:id="l_4" n="4" hei:altN="3"><w xml:id="w_4_1"><choice><orig>vnd</orig><reg>und</reg></choice></w><c> </c><w xml:id="w_4_2">das</w><c> </c><w xml:id="w_4_3">was</w><c> </c><w xml:id="w_4_4">gar</w><c> </c><w xml:id="w_4_5">ſin</w><c> </c><w xml:id="w_4_6">wille</w></l>
      </lg>
    </body>
  </text>
</TEI>
