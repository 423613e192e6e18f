<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title type="desc">
          <title type="titleTranscription" xml:lang="ota-Latn">Semāʿī “Ḳar yaġar ṭam”</title>
          <note type="makamTranscription" xml:lang="ota-Latn">Segāh</note>
          <note type="usulStandardized"><supplied reason="provided-by-editor" cert="1" resp="#ED">Aksak semâî</supplied></note>
          <note type="genreTranscription" xml:lang="ota-Latn"><ref target="genreGlossary#semai">Semāʿī</ref></note>
          <note type="bahir" corresp="#remel1"><supplied reason="provided-by-editor" cert="1" resp="#ED">Remel</supplied></note>
        </title>
        <author role="composer" cert="1" resp="#ED"><persName ref="https://example.org/mecmua/person/3">Kemânî Zemzem Ağa</persName></author>
        <author role="lyricist" cert="1" resp="#ED"><persName>Anonymous</persName></author>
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
          <witness xml:id="GM1">
            <idno type="CMO">GM1</idno>
            <biblFull>
              <fileDesc>
                <titleStmt>
                  <title type="main">Gülistân Mecmûası</title>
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
                <idno>Y. 101</idno>
              </msIdentifier>
              <history>
                <p>Origination: <geogName>İstanbul</geogName> <date calendar="#hijri" datingMethod="#hijri" when-custom="1240">AH 1240</date></p>
              </history>
            </msDesc>
          </witness>
        </listWit>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <variantEncoding method="double-end-point" location="external"/>
      <metDecl xml:id="vezin" type="met">
        <metSym xml:id="remel1" value="Remel 1">-u--|-u--|-u--|-u-|</metSym>
      </metDecl>
    </encodingDesc>
  </teiHeader>
  <text>
    <body>
      <div type="newPieceStart">
        <msDesc>
          <msIdentifier>
            <idno>SM2</idno>
          </msIdentifier>
          <msContents>
            <msItem n="19">
              <locus>p. 57</locus>
              <incipit xml:lang="ota-Latn">Ḳar yaġar ṭam üstine mangal başında söz uzar</incipit>
            </msItem>
          </msContents>
        </msDesc>
      </div>
      <div type="blockLyricsTranscription" xml:lang="ota-Latn">
        <head><anchor xml:id="h1s"/>Semāʿī Segāh<anchor xml:id="h1e"/></head>
        <lg n="1" decls="#remel1" rhyme="a-a">
          <l n="1"><seg type="vocal" ana="mainPartLyrics">Ḳar yaġar ṭam üstine <anchor xml:id="a1s"/>mangal<anchor xml:id="a1e"/> başında söz uzar</seg></l>
          <l n="2"><seg type="vocal" ana="mainPartLyrics">Kestāneler çatlar iken ḳış içinde yaz uzar</seg></l>
          <l n="3"><seg type="vocal" ana="terennüm">yel lel li yel lel li ten nen ni cānım</seg> <stage type="repetition" ana="mükerrer"><seg type="instruction">mükerrer</seg></stage></l>
        </lg>
      </div>
    </body>
    <back>
      <div type="provenance">
        <app from="#h1s" to="#h1e">
          <lem>Semāʿī Segāh</lem>
          <note>The lyrics appear in <ref target="#GM1">GM1</ref>, page 144.</note>
        </app>
      </div>
      <div type="readings">
        <app from="#a1s" to="#a1e">
          <lem>mangal</lem>
          <rdg wit="#GM1" type="orthographic-variant">manḳal <ref target="#GM1">GM1</ref></rdg>
        </app>
      </div>
    </back>
  </text>
</TEI>
