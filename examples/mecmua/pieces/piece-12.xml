<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title type="desc">
          <title type="titleTranscription" xml:lang="ota-Latn">Şarḳı “Bir güvercin ḳondı”</title>
          <note type="makamTranscription" xml:lang="ota-Latn">ʿUşşāḳ</note>
          <note type="usulStandardized"><supplied reason="provided-by-editor" cert="1" resp="#ED">Aksak</supplied></note>
          <note type="genreTranscription" xml:lang="ota-Latn"><ref target="genreGlossary#sarki">Şarḳı</ref></note>
          <note type="bahir" corresp="#remel1"><supplied reason="provided-by-editor" cert="1" resp="#ED">Remel</supplied></note>
        </title>
        <author role="composer" cert="1" resp="#ED"><persName>Tanburi Perizat</persName></author>
        <author role="lyricist" cert="1" resp="#ED"><persName ref="https://example.org/mecmua/person/1">Hayâlîzâde Nesîm Efendi</persName></author>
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
            <msItem n="12">
              <locus>p. 36</locus>
              <incipit xml:lang="ota-Latn">Bir güvercin ḳondı aḳşam üstü eski ḳubbeye</incipit>
            </msItem>
          </msContents>
        </msDesc>
      </div>
      <div type="blockLyricsTranscription" xml:lang="ota-Latn">
        <head><anchor xml:id="h1s"/>Şarḳı ʿUşşāḳ<anchor xml:id="h1e"/></head>
        <lg n="1" decls="#remel1" rhyme="a-a">
          <l n="1"><seg type="vocal" ana="mainPartLyrics">Bir güvercin ḳondı aḳşam üstü eski ḳubbeye</seg></l>
          <l n="2"><seg type="vocal" ana="mainPartLyrics">Ben de ḳondum sessiz ėdüb kendimi bir köşeye</seg></l>
        </lg>
      </div>
    </body>
    <back>
      <div type="readings"/>
    </back>
  </text>
</TEI>
