<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title type="desc">
          <title type="titleTranscription" xml:lang="ota-Latn">Semāʿī “Daġlar başı dumanlı”</title>
          <note type="makamTranscription" xml:lang="ota-Latn">Hüsēyni</note>
          <note type="usulStandardized"><supplied reason="provided-by-editor" cert="1" resp="#ED">Aksak semâî</supplied></note>
          <note type="genreTranscription" xml:lang="ota-Latn"><ref target="genreGlossary#semai">Semāʿī</ref></note>
          <note type="bahir" corresp="#hezec1"><supplied reason="provided-by-editor" cert="1" resp="#ED">Hezec</supplied></note>
        </title>
        <author role="composer" cert="1" resp="#ED"><persName ref="https://example.org/mecmua/person/3">Kemânî Zemzem Ağa</persName></author>
        <author role="lyricist" cert="1" resp="#ED"><persName ref="https://example.org/syriac/person/1">Nağmeci Yuhanna</persName></author>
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
            <idno>KD3</idno>
          </msIdentifier>
          <msContents>
            <msItem n="7">
              <locus>p. 21</locus>
              <incipit xml:lang="ota-Latn">Daġlar başı dumanlı yolum ince uzundur</incipit>
            </msItem>
          </msContents>
        </msDesc>
      </div>
      <div type="blockLyricsTranscription" xml:lang="ota-Latn">
        <head><anchor xml:id="h1s"/>Semāʿī Hüsēyni<anchor xml:id="h1e"/></head>
        <lg n="1" decls="#hezec1" rhyme="a-a">
          <l n="1"><seg type="vocal" ana="mainPartLyrics">Daġlar başı dumanlı yolum ince uzundur</seg></l>
          <l n="2"><seg type="vocal" ana="mainPartLyrics">Bir ses gelür ıraḳdan o ses ḫaylı ḥazindür</seg></l>
          <l n="3"><seg type="vocal" ana="terennüm">yel lel li yel lel li ten nen ni cānım</seg> <stage type="repetition" ana="mükerrer"><seg type="instruction">mükerrer</seg></stage></l>
        </lg>
      </div>
    </body>
    <back>
      <div type="readings"/>
    </back>
  </text>
</TEI>
