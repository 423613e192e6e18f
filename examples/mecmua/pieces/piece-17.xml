<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title type="desc">
          <title type="titleTranscription" xml:lang="ota-Latn">Semāʿī “Üç kerre dedim”</title>
          <note type="makamTranscription" xml:lang="ota-Latn">Nihavend</note>
          <note type="usulStandardized"><supplied reason="provided-by-editor" cert="1" resp="#ED">Yürük semâî</supplied></note>
          <note type="genreTranscription" xml:lang="ota-Latn"><ref target="genreGlossary#semai">Semāʿī</ref></note>
          <note type="bahir" corresp="#hezec1"><supplied reason="provided-by-editor" cert="1" resp="#ED">Hezec</supplied></note>
        </title>
        <author role="composer" cert="1" resp="#ED"><persName ref="https://example.org/mecmua/person/5">Bülbülzâde Ḥāfıẓ Râgıb</persName></author>
        <author role="lyricist" cert="0" resp="#ED"><persName ref="https://example.org/mecmua/person/1">Hayâlîzâde Nesîm Efendi</persName></author>
        <author role="lyricist" cert="1" resp="#ED"><persName ref="https://example.org/authority/202">Güllüceli Şemun</persName></author>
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
          <witness xml:id="SM2">
            <idno type="CMO">SM2</idno>
            <biblFull>
              <fileDesc>
                <titleStmt>
                  <title type="main">Sâhil Mecmûası</title>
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
                <idno>Y. 202</idno>
              </msIdentifier>
              <history>
                <p>Origination: <geogName>İstanbul</geogName> <date calendar="#hijri" datingMethod="#hijri" when-custom="1300">AH 1300</date></p>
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
            <msItem n="17">
              <locus>p. 51</locus>
              <incipit xml:lang="ota-Latn">Üç kerre dedim ben saña ey şūḫ-ı cihān gel</incipit>
            </msItem>
          </msContents>
        </msDesc>
      </div>
      <div type="blockLyricsTranscription" xml:lang="ota-Latn">
        <head><anchor xml:id="h1s"/>Semāʿī Nihavend<anchor xml:id="h1e"/></head>
        <lg n="1" decls="#hezec1" rhyme="a-a">
          <l n="1"><seg type="vocal" ana="mainPartLyrics">Üç kerre dedim ben saña <anchor xml:id="a1s"/>ey<anchor xml:id="a1e"/> şūḫ-ı cihān gel</seg></l>
          <l n="2"><seg type="vocal" ana="mainPartLyrics">Dördünciye ḥācet ḳomadan ḥaydi hemān gel</seg></l>
          <l n="3"><seg type="vocal" ana="terennüm">yel lel li yel lel li ten nen ni cānım</seg> <stage type="repetition" ana="mükerrer"><seg type="instruction">mükerrer</seg></stage></l>
        </lg>
      </div>
    </body>
    <back>
      <div type="provenance">
        <app from="#h1s" to="#h1e">
          <lem>Semāʿī Nihavend</lem>
          <note>The lyrics appear in <ref target="#SM2">SM2</ref>, page 130.</note>
        </app>
      </div>
      <div type="readings">
        <app from="#a1s" to="#a1e">
          <lem>ey</lem>
          <rdg wit="#SM2" type="variant-reading">ay <ref target="#SM2">SM2</ref></rdg>
        </app>
      </div>
    </back>
  </text>
</TEI>
