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
            <idno ana="hc:Shelfmark">Cod. 59</idno>
            <idno ana="hc:EditorialSiglum">A</idno>
          </msIdentifier>
          <history>
            <origin>
              <origDate notBefore="1320" notAfter="1345">1320–1345</origDate>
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
      <graphic url="https://example.org/mill/A/1r"/>
    </surface>
  </facsimile>
  <text xml:lang="gmh">
    <body>
      <pb n="1r" facs="#p1"/>
      <lg>
        <l xml:id="l_1" n="1" hei:altN="1"><w xml:id="w_1_1">ein</w><c> </c><w xml:id="w_1_2"><choice><orig>muͤller</orig><reg>müller</reg></choice></w><c> </c><w xml:id="w_1_3">ſaz</w><c> </c><w xml:id="w_1_4">bi</w><c> </c><w xml:id="w_1_5">einem</w><c> </c><w xml:id="w_1_6">bach</w></l>
        <l xml:id="l_2" n="2" hei:altN="2"><w xml:id="w_2_1">der</w><c> </c><w xml:id="w_2_2">nie</w><c> </c><w xml:id="w_2_3"><choice><orig>daz</orig><reg>das</reg></choice></w><c> </c><w xml:id="w_2_4">wazzer</w><c> </c><w xml:id="w_2_5">vliezen</w><c> </c><w xml:id="w_2_6">ſach</w></l>
        <l xml:id="l_3" n="3" hei:altN="3"><w xml:id="w_3_1">er</w><c> </c><w xml:id="w_3_2">wande</w><c> </c><w xml:id="w_3_3">ez</w><c> </c><w xml:id="w_3_4">ſtuende</w><c> </c><w xml:id="w_3_5">ſtille</w></l>
        <l xml:id="l_4" n="4" hei:altN="4"><w xml:id="w_4_1"><choice><orig>vn̄</orig><reg>und</reg></choice></w><c> </c><w xml:id="w_4_2">daz</w><c> </c><w xml:id="w_4_3">was</w><c> </c><w xml:id="w_4_4">ouch</w><c> </c><w xml:id="w_4_5">ſin</w><c> </c><w xml:id="w_4_6">wille</w></l>
      </lg>
    </body>
  </text>
</TEI>
