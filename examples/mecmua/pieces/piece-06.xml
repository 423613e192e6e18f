<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title type="desc">
          <title type="titleTranscription" xml:lang="ota-Latn">Beste “Ṭaş evleriñ damında”</title>
          <note type="makamTranscription" xml:lang="ota-Latn">Ḥicāz</note>
          <note type="usulStandardized"><supplied reason="provided-by-editor" cert="1" resp="#ED">Çenber</supplied></note>
          <note type="genreTranscription" xml:lang="ota-Latn"><ref target="genreGlossary#beste">Beste</ref></note>
          <note type="bahir" corresp="#muzari1"><supplied reason="provided-by-editor" cert="1" resp="#ED">Muzâri</supplied></note>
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
        <metSym xml:id="muzari1" value="Muzâri 1">--u|-u-u|u--u|-u-|</metSym>
      </metDecl>
    </encodingDesc>
  </teiHeader>
  <text>
    <body>
      <div type="newPieceStart">
        <msDesc>
          <msIdentifier>
            <idno>GM1</idno>
          </msIdentifier>
          <msContents>
            <msItem n="6">
              <locus>p. 18</locus>
              <incipit xml:lang="ota-Latn">Ṭaş evleriñ damında yıldız ṣayar göñül</incipit>
            </msItem>
          </msContents>
        </msDesc>
      </div>
      <div type="blockLyricsTranscription" xml:lang="ota-Latn">
        <head><anchor xml:id="h1s"/>Beste Ḥicāz<anchor xml:id="h1e"/></head>
        <lg n="1" decls="#muzari1" rhyme="a-a">
          <l n="1"><seg type="vocal" ana="mainPartLyrics">Ṭaş evleriñ damında <anchor xml:id="a1s"/>yıldız<anchor xml:id="a1e"/> ṣayar göñül</seg></l>
          <l n="2"><seg type="vocal" ana="mainPartLyrics">Her bir ṣabāḥ bir özge <anchor xml:id="a2s"/>ḫayāle<anchor xml:id="a2e"/> uyar göñül</seg></l>
          <l n="3"><seg type="vocal" ana="terennüm">yel lel li yel lel li ten nen ni cānım</seg> <stage type="repetition" ana="mükerrer"><seg type="instruction">mükerrer</seg></stage></l>
        </lg>
      </div>
    </body>
    <back>
      <div type="provenance">
        <app from="#h1s" to="#h1e">
          <lem>Beste Ḥicāz</lem>
          <note>The lyrics appear in <ref target="#KD3">KD3</ref>, page 53 and <ref target="#SM2">SM2</ref>, page 64.</note>
        </app>
      </div>
      <div type="readings">
        <app from="#a1s" to="#a1e">
          <lem>yıldız</lem>
          <rdg wit="#KD3 #SM2" type="variant-reading">ılduz <ref target="#KD3">KD3</ref>, <ref target="#SM2">SM2</ref></rdg>
        </app>
        <app from="#a2s" to="#a2e">
          <lem>ḫayāle</lem>
          <rdg wit="#SM2" type="variant-reading">viṣāle <ref target="#SM2">SM2</ref></rdg>
        </app>
      </div>
    </back>
  </text>
</TEI>
