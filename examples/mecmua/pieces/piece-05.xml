<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title type="desc">
          <title type="titleTranscription" xml:lang="ota-Latn">Şarḳı “Köprüden geçdim ṣuya”</title>
          <note type="makamTranscription" xml:lang="ota-Latn">Hicaz</note>
          <note type="usulStandardized"><supplied reason="provided-by-editor" cert="1" resp="#ED">Aksak</supplied></note>
          <note type="genreTranscription" xml:lang="ota-Latn"><ref target="genreGlossary#sarki">Şarḳı</ref></note>
          <note type="bahir" corresp="#remel1"><supplied reason="provided-by-editor" cert="1" resp="#ED">Remel</supplied></note>
        </title>
        <author role="composer" cert="1" resp="#ED"><persName ref="https://example.org/mecmua/person/5">Bülbülzâde Ḥāfıẓ Râgıb</persName></author>
        <author role="lyricist" cert="0.5" resp="#ED"><persName ref="https://example.org/mecmua/person/1">Hayâlîzâde Nesîm Efendi</persName></author>
        <author role="lyricist" cert="0.5" resp="#ED"><persName ref="https://example.org/mecmua/person/2">Gülbahçeli Mihrî Hanım</persName></author>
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
            <idno>KD3</idno>
          </msIdentifier>
          <msContents>
            <msItem n="5">
              <locus>p. 15</locus>
              <incipit xml:lang="ota-Latn">Köprüden geçdim ṣuya düşdi elimden mendilim</incipit>
            </msItem>
          </msContents>
        </msDesc>
      </div>
      <div type="blockLyricsTranscription" xml:lang="ota-Latn">
        <head><anchor xml:id="h1s"/>Şarḳı Hicaz<anchor xml:id="h1e"/></head>
        <lg n="1" decls="#remel1" rhyme="a-a">
          <l n="1"><seg type="vocal" ana="mainPartLyrics">Köprüden geçdim ṣuya <anchor xml:id="a1s"/>düşdi<anchor xml:id="a1e"/> elimden mendilim</seg></l>
          <l n="2"><seg type="vocal" ana="mainPartLyrics">Aldı gitdi dalġalar ḳaldı kenārda bu dilim</seg></l>
        </lg>
      </div>
    </body>
    <back>
      <div type="provenance">
        <app from="#h1s" to="#h1e">
          <lem>Şarḳı Hicaz</lem>
          <note>The lyrics appear in <ref target="#NB">NB</ref>, page 46.</note>
        </app>
      </div>
      <div type="readings">
        <app from="#a1s" to="#a1e">
          <lem>düşdi</lem>
          <rdg wit="#NB" type="orthographic-variant">düşti <ref target="#NB">NB</ref></rdg>
        </app>
      </div>
    </back>
  </text>
</TEI>
