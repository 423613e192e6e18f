<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title type="desc">
          <title type="titleTranscription" xml:lang="ota-Latn">Şarḳı “Vapur düdügi çaldı”</title>
          <note type="makamTranscription" xml:lang="ota-Latn">Nihāvent</note>
          <note type="usulStandardized"><supplied reason="provided-by-editor" cert="1" resp="#ED">Aksak</supplied></note>
          <note type="genreTranscription" xml:lang="ota-Latn"><ref target="genreGlossary#sarki">Şarḳı</ref></note>
          <note type="bahir" corresp="#hezec1"><supplied reason="provided-by-editor" cert="1" resp="#ED">Hezec</supplied></note>
        </title>
        <author role="composer" cert="1" resp="#ED"><persName>Tanbûrî Perîzâd</persName></author>
        <author role="lyricist" cert="1" resp="#ED"><persName ref="https://example.org/mecmua/person/2">Gülbahçeli Mihrî Hanım</persName></author>
        <editor corresp="#ED">Example Editor</editor>
      </titleStmt>
      <editionStmt>
        <edition>First edition</edition>
        <respStmt>
          <resp key="edt">Editor</resp>
          <name xml:id="ED">
            <persName>Example Editor</persName>
          </name>
        </respStmt>
      </editionStmt>
      <publicationStmt>
        <publisher>teigraph examples</publisher>
        <date>2026</date>
        <availability>
          <licence target="https://creativecommons.org/publicdomain/zero/1.0/">CC0</licence>
        </availability>
      </publicationStmt>
      <sourceDesc>
        <listWit>
          <witness xml:id="NB">
            <idno type="CMO">NB</idno>
            <biblFull>
              <fileDesc>
                <titleStmt>
                  <title type="main">Nevbahâr</title>
                </titleStmt>
                <publicationStmt>
                  <publisher>Hayâl Matbaası</publisher>
                  <date calendar="#rumi">31 Mart 1325</date>
                </publicationStmt>
              </fileDesc>
            </biblFull>
          </witness>
          <witness xml:id="KD3">
            <idno type="CMO">KD3</idno>
            <biblFull>
              <fileDesc>
                <titleStmt>
                  <title type="main">Kandil Defteri</title>
                </titleStmt>
                <publicationStmt>
                  <ab/>
                </publicationStmt>
              </fileDesc>
            </biblFull>
            <msDesc>
              <msIdentifier>
                <settlement>İstanbul</settlement>
                <repository>Hayâl Kütüphanesi</repository>
                <idno>Y. 303</idno>
              </msIdentifier>
              <history>
                <p>Origination: <geogName>İstanbul</geogName> <date notBefore="1840" notAfter="1870">Middle of the 19th century</date></p>
              </history>
            </msDesc>
          </witness>
        </listWit>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <variantEncoding method="double-end-point" location="external"/>
      <metDecl xml:id="vezin" type="met">
        <metSym xml:id="hezec1" value="Hezec 1">--u|u--u|u--u|u--|</metSym>
      </metDecl>
    </encodingDesc>
  </teiHeader>
  <text>
    <body>
      <div type="newPieceStart">
        <msDesc>
          <msIdentifier>
            <idno>NB</idno>
          </msIdentifier>
          <msContents>
            <msItem n="16">
              <locus>p. 48</locus>
              <incipit xml:lang="ota-Latn">Vapur düdügi çaldı ada ḳaldı geride</incipit>
            </msItem>
          </msContents>
        </msDesc>
      </div>
      <div type="blockLyricsTranscription" xml:lang="ota-Latn">
        <head><anchor xml:id="h1s"/>Şarḳı Nihāvend<anchor xml:id="h1e"/></head>
        <lg n="1" decls="#hezec1" rhyme="a-a">
          <l n="1"><seg type="vocal" ana="mainPartLyrics">Vapur düdügi çaldı <anchor xml:id="a1s"/>ada<anchor xml:id="a1e"/> ḳaldı geride</seg></l>
          <l n="2"><seg type="vocal" ana="mainPartLyrics">Bir şemsiye bir de ṣarı gül var ileride</seg></l>
        </lg>
      </div>
    </body>
    <back>
      <div type="provenance">
        <app from="#h1s" to="#h1e">
          <lem>Şarḳı Nihāvend</lem>
          <note>The lyrics appear in <ref target="#KD3">KD3</ref>, page 123.</note>
        </app>
      </div>
      <div type="readings">
        <app from="#a1s" to="#a1e">
          <lem>ada</lem>
          <rdg wit="#KD3" type="orthographic-variant">aṭa <ref target="#KD3">KD3</ref></rdg>
        </app>
      </div>
    </back>
  </text>
</TEI>
