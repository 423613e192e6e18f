<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title type="desc">
          <title type="titleTranscription" xml:lang="ota-Latn">Şarḳı “Pencereñde bir fenerdir”</title>
          <note type="makamTranscription" xml:lang="ota-Latn">Saba</note>
          <note type="usulStandardized"><supplied reason="provided-by-editor" cert="1" resp="#ED">Düyek</supplied></note>
          <note type="genreTranscription" xml:lang="ota-Latn"><ref target="genreGlossary#sarki">Şarḳı</ref></note>
          <note type="bahir" corresp="#remel1"><supplied reason="provided-by-editor" cert="1" resp="#ED">Remel</supplied></note>
        </title>
        <author role="composer" cert="1" resp="#ED"><persName ref="https://example.org/mecmua/person/4">Neyzen Şebnem Dede</persName></author>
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
            <msItem n="3">
              <locus>p. 9</locus>
              <incipit xml:lang="ota-Latn">Pencereñde bir fenerdir bekleyen her gėce</incipit>
            </msItem>
          </msContents>
        </msDesc>
      </div>
      <div type="blockLyricsTranscription" xml:lang="ota-Latn">
        <head><anchor xml:id="h1s"/>Şarḳı Saba<anchor xml:id="h1e"/></head>
        <lg n="1" decls="#remel1" rhyme="a-a">
          <l n="1"><seg type="vocal" ana="mainPartLyrics">Pencereñde bir fenerdir <anchor xml:id="a1s"/>bekleyen<anchor xml:id="a1e"/> her gėce</seg></l>
          <l n="2"><seg type="vocal" ana="mainPartLyrics">Yollarıñda bir ḫaberdir söylenen hep gizlice</seg></l>
        </lg>
      </div>
    </body>
    <back>
      <div type="provenance">
        <app from="#h1s" to="#h1e">
          <lem>Şarḳı Saba</lem>
          <note>The lyrics appear in <ref target="#NB">NB</ref>, page 32.</note>
        </app>
      </div>
      <div type="readings">
        <app from="#a1s" to="#a1e">
          <lem>bekleyen</lem>
          <rdg wit="#NB" type="orthographic-variant">bekliyen <ref target="#NB">NB</ref></rdg>
        </app>
      </div>
    </back>
  </text>
</TEI>
