<!-- Invented. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
<fileDesc>
<titleStmt><title>
<title type="transcriptionLatin">Kâr</title><note type="genre">Kâr</note>
<note type="poeticForm"/><note type="meter"><supplied reason="" cert=""/></note><note type=""/>
<note type="makamTranscription">Segah</note><note type="makamStandardized">Rast</note>
<note type="usulTranscription"><ref target="usulGlossary.xml#cenber">Çember</ref></note></title>
<respStmt><resp key="ged">General Editor</resp><name>Example Editor</name></respStmt></titleStmt>
<sourceDesc><listWit><witness xml:id="X"><idno type="CMO">X</idno></witness></listWit></sourceDesc>
</fileDesc>
</teiHeader>
<text>
<body><div type="pieceNewStart"/>
<div type="blockLyricsReconstructed"><l n="1" real="-u-"><anchor xml:id="a"/>bir<anchor xml:id="b"/> söz</l></div></body>
<back><div type="annotation"><app from="#a" to="#b"><lem>bir</lem>
<note type="divan-variant">her <ref target="https://example.org/zotero/items/AB12">Divan</ref></note></app></div></back>
</text>
</TEI>
