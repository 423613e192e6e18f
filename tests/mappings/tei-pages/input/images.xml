<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc><titleStmt><title>Key List</title></titleStmt><sourceDesc><p>Invented.</p></sourceDesc></fileDesc>
    <encodingDesc><listPrefixDef>
      <prefixDef ident="scan" matchPattern="(.+)" replacementPattern="https://images.example.org/scans/$1.jpg"/>
    </listPrefixDef></encodingDesc>
  </teiHeader>
  <facsimile xml:base="https://images.example.org/keys/">
    <surface xml:id="facs_190"><graphic url="190.jpg"/></surface>
    <surface xml:id="opening"><graphic url="opening.jpg"/></surface>
    <surface xml:id="sheet"><graphic url="sheet.jpg"/><zone xml:id="left" ulx="0" uly="0" lrx="50" lry="80"/></surface>
    <graphic n="7r" url="7r.jpg"/>
    <graphic n="ruler" url="ruler.jpg"/>
  </facsimile>
  <text><body>
    <pb n="1" facs="#facs_190"/><p>Seven keys hang here.</p>
    <pb n="2" facs="#opening"/><pb n="3" facs="#opening"/>
    <pb n="4" facs="#left"/>
    <pb n="5" facs="scan:5"/><pb n="6" facs="six.jpg"/><pb n="5" facs="scan:5"/><p>One is bent.</p>
    <pb n="7r"/>
    <pb n="7v"/><p>One is lost.</p>
  </body></text>
</TEI>
